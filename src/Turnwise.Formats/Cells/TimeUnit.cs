namespace Turnwise.Formats.Cells;

/// <summary>A unit of time, with the words that people write for it.</summary>
internal sealed record TimeUnit(string Name, string Symbol, long Seconds, string[] Words)
{
    public static readonly TimeUnit Second = new(
        "seconds",
        "s",
        1,
        ["s", "sec", "secs", "second", "seconds", "sek", "秒", "秒钟"]
    );

    public static readonly TimeUnit Minute = new(
        "minutes",
        "min",
        60,
        ["m", "min", "mins", "minute", "minutes", "minuten", "分", "分钟", "分鐘"]
    );

    public static readonly TimeUnit Hour = new(
        "hours",
        "h",
        3600,
        ["h", "hr", "hrs", "hour", "hours", "std", "stunden", "时", "小时", "小時", "个小时"]
    );

    public static readonly TimeUnit Day = new("days", "d", 86_400, ["d", "day", "days", "tage", "天", "日"]);

    public static readonly TimeUnit[] All = [Second, Minute, Hour, Day];

    /// <summary>The unit that a word names, in any letter case.</summary>
    public static TimeUnit? Find(ReadOnlySpan<char> word)
    {
        foreach (TimeUnit unit in All)
        {
            foreach (string known in unit.Words)
            {
                if (word.Equals(known, StringComparison.OrdinalIgnoreCase))
                {
                    return unit;
                }
            }
        }

        return null;
    }
}
