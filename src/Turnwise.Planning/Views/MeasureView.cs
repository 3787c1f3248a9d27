using Turnwise.Formats;
using Turnwise.Messages;
using Turnwise.Planning.Settings;

namespace Turnwise.Planning.Views;

/// <summary>What a further measure came to.</summary>
/// <param name="Name">As the setting has it, such as late-jobs.</param>
/// <param name="Value">A number of orders, or a time in the list's unit.</param>
/// <param name="IsProven">Whether no less is possible, given the costs and the earlier measures.</param>
/// <param name="Sentence">All of that, for people.</param>
internal sealed record MeasureView(string Name, Rational Value, bool IsProven, string Sentence)
{
    public static MeasureView[] Of(Solution? solution, TimeScale scale, Wording wording) =>
        [.. (solution?.Measures ?? []).Select(measure => Of(measure, scale, wording))];

    private static MeasureView Of(MeasureValue measure, TimeScale scale, Wording wording)
    {
        Message amount = Amount(measure, scale);
        Message sentence = measure.IsProven
            ? NextDayMessages.MeasureIsProven(amount)
            : NextDayMessages.MeasureIsNotProven(amount);
        return new MeasureView(
            ChoiceNames.Of(measure.Measure),
            measure.Value,
            measure.IsProven,
            wording.Word(sentence)
        );
    }

    private static Message Amount(MeasureValue measure, TimeScale scale) =>
        measure.Measure switch
        {
            Measure.LateJobs => NextDayMessages.SoManyLateOrders((long)measure.Value.Numerator),
            Measure.Moves => NextDayMessages.SoManyMovedOrders((long)measure.Value.Numerator),
            Measure.TotalTardiness => NextDayMessages.SoMuchTotalDelay(scale.Delay(measure.Value)),
            Measure.ChangeoverTime => NextDayMessages.SoMuchChangeoverTime(scale.Length(measure.Value)),
            _ => NextDayMessages.SuchAnEnd(scale.Moment(measure.Value)),
        };
}
