namespace Turnwise.Formats.Output;

/// <summary>
/// A cell to write: text, a number or a date. A cell that was read from a table has its text as typed as well.
/// </summary>
/// <param name="Text">The text.</param>
/// <param name="Number">The number, which wins over the text.</param>
/// <param name="Date">The date, which wins over the text in a format that has dates.</param>
/// <param name="HasTime">Whether the date has a time of day.</param>
internal readonly record struct OutputCell(
    string? Text = null,
    Rational? Number = null,
    DateTime? Date = null,
    bool HasTime = true
)
{
    public static OutputCell Empty => default;

    public static OutputCell Of(string? text) => new(Text: text);

    public static OutputCell Of(Rational? number) => new(Number: number);

    public static OutputCell Of(DateTime date) => new(Date: date);

    public static OutputCell OfDay(DateTime day) => new(Date: day, HasTime: false);
}
