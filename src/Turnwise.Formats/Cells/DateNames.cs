namespace Turnwise.Formats.Cells;

/// <summary>The names of months and weekdays in all languages, whole or cut short.</summary>
internal static class DateNames
{
    public const int NoMonth = 0;

    private const int MonthsInYear = 12;
    private const int ShortestMonth = 3;

    private static readonly Dictionary<string, int> MonthByBeginning = IndexMonths();
    private static readonly string[] Weekdays = WordText.FoldedWords("weekday");

    /// <summary>From 1 to 12, or <see cref="NoMonth"/> where no month's name starts so, or two do.</summary>
    public static int Month(ReadOnlySpan<char> name) =>
        MonthByBeginning.GetValueOrDefault(WordText.Fold(name), NoMonth);

    public static bool IsWeekday(ReadOnlySpan<char> name)
    {
        string beginning = WordText.Fold(name);
        return Array.Exists(Weekdays, weekday => weekday.StartsWith(beginning, StringComparison.Ordinal));
    }

    private static Dictionary<string, int> IndexMonths()
    {
        Dictionary<string, int> months = [];
        for (int month = 1; month <= MonthsInYear; month++)
        {
            foreach (string name in WordText.FoldedWords($"month.{month}"))
            {
                for (int length = ShortestMonth; length <= name.Length; length++)
                {
                    string beginning = name[..length];
                    bool isShared = months.GetValueOrDefault(beginning, month) != month;
                    months[beginning] = isShared ? NoMonth : month;
                }
            }
        }

        return months;
    }
}
