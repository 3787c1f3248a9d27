using Turnwise.Formats.Cells;

namespace Turnwise.Planning.Reading.Columns;

/// <summary>A header with a remark in brackets.</summary>
/// <param name="Name">What comes before the bracket, as written.</param>
/// <param name="Remark">The rest, folded.</param>
internal sealed record BracketedHeader(string Name, string Remark)
{
    private const string OpeningBrackets = "([（";

    public TimeUnit? Unit => TimeUnit.Find(Remark);

    public static BracketedHeader? Of(string header)
    {
        int bracket = header.AsSpan().IndexOfAny(OpeningBrackets);
        return bracket <= 0 ? null : new BracketedHeader(header[..bracket], HeaderText.Fold(header.AsSpan(bracket)));
    }

    /// <summary>
    /// "Due (dd/mm/yyyy)" is a due date, but "Weight (kg)" is not a weight, nor is "Duration (weeks)" in a known unit,
    /// nor "Machine (h)" a machine.
    /// </summary>
    public bool ChangesSenseOf(Field field)
    {
        bool isInUnknownUnit =
            field.Kind == FieldKind.Duration && !field.IsPace && !KnownWords.ClockFormats.Contains(Remark);
        bool holdsTimes = field.IsOfRouting && Unit is not null;
        return field == Field.Weight || isInUnknownUnit || holdsTimes;
    }
}
