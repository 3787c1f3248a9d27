using Turnwise.Formats.Words;

namespace Turnwise.Formats.Cells;

/// <summary>A unit of time, with the words that people write for it.</summary>
internal sealed class TimeUnit
{
    public static readonly TimeUnit Second = new("seconds", "s", 1, "unit.second");
    public static readonly TimeUnit Minute = new("minutes", "min", 60, "unit.minute");
    public static readonly TimeUnit Hour = new("hours", "h", 3600, "unit.hour");
    public static readonly TimeUnit Day = new("days", "d", 86_400, "unit.day");

    public static readonly TimeUnit[] All = [Second, Minute, Hour, Day];

    private readonly string _vocabularyKey;

    private TimeUnit(string name, string symbol, long seconds, string vocabularyKey)
    {
        Name = name;
        Symbol = symbol;
        Seconds = seconds;
        _vocabularyKey = vocabularyKey;
    }

    public string Name { get; }

    public string Symbol { get; }

    public long Seconds { get; }

    /// <summary>In lower case.</summary>
    public string[] Words => field ??= LoadWords();

    private static Dictionary<string, TimeUnit> UnitByWord => field ??= IndexWords();

    /// <summary>The unit that a word names, in any letter case.</summary>
    public static TimeUnit? Find(ReadOnlySpan<char> word)
    {
        if (word.IsEmpty)
        {
            return null;
        }

        UnitByWord.GetAlternateLookup<ReadOnlySpan<char>>().TryGetValue(word, out TimeUnit? unit);
        return unit;
    }

    private static Dictionary<string, TimeUnit> IndexWords()
    {
        Dictionary<string, TimeUnit> units = new(StringComparer.OrdinalIgnoreCase);
        foreach (TimeUnit unit in All)
        {
            foreach (string word in unit.Words)
            {
                units[word] = unit;
            }
        }

        return units;
    }

    private string[] LoadWords() => [.. Vocabulary.Words(_vocabularyKey).ConvertAll(word => word.ToLowerInvariant())];
}
