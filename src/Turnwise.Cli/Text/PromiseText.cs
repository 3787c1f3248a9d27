using Turnwise.Cli.Terminals;
using Turnwise.Planning.Views;
using static Turnwise.Cli.Text.ScheduleTables;
using static Turnwise.Formats.Output.DisplayText;

namespace Turnwise.Cli.Text;

/// <summary>
/// What one would say on the phone: the date that hurts nobody, the earlier ones, and who pays for each.
/// </summary>
internal sealed class PromiseText(ResultView view, PromiseView promise, ConsoleWriter writer)
{
    private const int MaxNewlyLate = 12;
    private const string Indent = "  ";

    private static readonly RowLimit PayerRows = new(MaxRows: 30, Noun: "agent", WayToAll: "--format json");

    private readonly TimeScale _scale = view.TimeScale;
    private readonly TimeText _times = new(view.TimeScale);
    private readonly OfferView? _harmless = promise.Offers.FirstOrDefault(offer => offer.Kind == OfferKind.Harmless);

    /// <summary>The first sentence.</summary>
    public string Answer
    {
        get
        {
            string order = ShortName(promise.Order.Id);
            Rational earliest = promise.Offers.Min(offer => offer.End);
            if (_harmless is null)
            {
                return $"{order} can be done {By(earliest)}, but no date was found that hurts nobody.";
            }

            string rest = earliest < _harmless.End ? $", and {By(earliest)} at the earliest" : "";
            return $"{order} can be done {By(_harmless.End)} without hurting anyone{rest}.";
        }
    }

    public void Write()
    {
        writer.Paragraph($"{view.ProblemSummary}.", style: TextStyle.Dim);
        string due = promise.Order.Due is { } time ? $"The order is due {DueAt(time)}. " : "";
        writer.Paragraph(due + promise.Baseline, style: TextStyle.Dim);

        OfferView[] noEarlier = [.. promise.Offers.Where(offer => offer != _harmless && offer.End >= _harmless?.End)];
        List<OfferView> untold = [.. promise.Offers.Except(noEarlier).OrderByDescending(offer => offer.End)];
        while (untold is [var offer, ..])
        {
            WriteOffer(offer, kinds: untold.Where(offer.ComesToTheSameAs).Select(alike => alike.KindName));
            untold.RemoveAll(offer.ComesToTheSameAs);
        }

        writer.Line();
        if (noEarlier.Length > 0)
        {
            string[] others = [.. noEarlier.Select(offer => $"{offer.KindName} ({Moment(offer.End)})")];
            writer.Paragraph($"No earlier than the harmless offer: {List(others, others.Length)}.");
        }

        foreach (MissingOfferView missing in promise.Missing.Where(IsWorthTelling))
        {
            writer.Paragraph($"There is no {missing.KindName} offer. {missing.Reason}");
        }

        WriteChoice();
    }

    private static string CostChange(PayerView payer) =>
        payer.Cost == payer.BaselineCost
            ? $"stays {Brief(payer.Cost)}"
            : $"from {Brief(payer.BaselineCost)} to {Brief(payer.Cost)}";

    private bool IsWorthTelling(MissingOfferView missing) =>
        missing.Kind != OfferKind.OnTime || promise.Order.Due is not null || promise.Chosen is null;

    private string Moment(Rational time) => _scale.HasDates ? _times.Moment(time) : $"time {Brief(time)}";

    private string By(Rational time) => $"by {Moment(time)}";

    private string DueAt(Rational time) => _scale.HasDates ? $"on {_times.Due(time)}" : $"at {Moment(time)}";

    private void WriteOffer(OfferView offer, IEnumerable<string> kinds)
    {
        writer.Heading($"By {Moment(offer.End)}{OwnDelay(offer)} ({string.Join(", ", kinds)})");
        writer.Paragraph(offer.Consequence, lead: Indent);
        if (offer.Bound is { } bound)
        {
            writer.Paragraph($"An earlier end was not ruled out, but none before {Moment(bound)}.", lead: Indent);
        }

        if (offer.NewlyLate.Count > 0)
        {
            IEnumerable<string> orders = offer.NewlyLate.Select(order =>
                $"{ShortName(order.Job.Id)} by {_scale.Delay(order.LateBy)}"
            );
            writer.Paragraph($"Newly late: {List(orders, MaxNewlyLate)}.", lead: Indent);
        }

        if (offer.Payers.Count > 0)
        {
            WritePayers(offer.Payers);
        }
    }

    private string OwnDelay(OfferView offer)
    {
        if (promise.Order.Due is null)
        {
            return "";
        }

        return offer.LateBy is { } delay ? $", late by {_scale.Delay(delay)}" : ", on time";
    }

    private void WritePayers(IReadOnlyList<PayerView> payers)
    {
        var table = new TextTable(
            new TextColumn($"{Indent}Who pays"),
            new TextColumn("Orders delayed", Alignment.Right),
            new TextColumn("Newly late", Alignment.Right, Importance.Useful),
            new TextColumn("Added delay, at most", Alignment.Right),
            new TextColumn("Cost", Importance: Importance.Useful)
        );
        PayerRows.AddRows(table, payers.Count, index =>
        {
            PayerView payer = payers[index];
            bool isDelayed = payer.DelayedOrders > 0;
            table.AddRow([
                Indent + ShortName(payer.Agent),
                isDelayed ? Number(payer.DelayedOrders) : "",
                payer.NewlyLateOrders > 0 ? Number(payer.NewlyLateOrders) : "",
                isDelayed ? _scale.Delay(payer.LargestAddedDelay) : "",
                CostChange(payer),
            ]);
        });
        table.Write(writer);
    }

    private void WriteChoice()
    {
        if (promise.Chosen is not { } chosen)
        {
            return;
        }

        if (promise.IsPlanAskedFor)
        {
            writer.Heading($"The plan of the {chosen.KindName} offer");
            writer.Paragraph(view.Overview ?? "");
        }
        else
        {
            string advice = $"-o FILE writes the plan of the {chosen.KindName} offer, and --offer KIND picks another.";
            writer.Paragraph(advice, style: TextStyle.Dim);
        }
    }
}
