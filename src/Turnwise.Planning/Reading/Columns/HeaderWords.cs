using System.Text.RegularExpressions;
using Turnwise.Formats.Cells;

namespace Turnwise.Planning.Reading.Columns;

/// <summary>Neighbouring words of a header, and their folded text.</summary>
internal sealed record WordRun(int Start, int Length, string Text)
{
    public int End => Start + Length;

    public bool Encloses(WordRun other) => Length > other.Length && Start <= other.Start && other.End <= End;
}

/// <summary>
/// A header as folded words: <c>stationName</c> has two. In scripts without spaces each character counts as a word.
/// </summary>
internal sealed partial class HeaderWords
{
    private const int MaxLength = 200;
    private const int MaxWords = 20;
    private const int MaxAbbreviationLength = 3;
    private const string Slash = "/";
    private const string Unspaced = @"\u3040-\u9FFF\uAC00-\uD7AF";

    private readonly List<string> _words = [];
    private readonly List<WordRun> _runs = [];
    private readonly int? _slash;

    public HeaderWords(string header)
    {
        foreach (Match word in Word().Matches(header[..Math.Min(header.Length, MaxLength)]).Take(MaxWords))
        {
            if (word.Value == Slash)
            {
                _slash ??= _words.Count;
            }
            else
            {
                _words.Add(WordText.Fold(word.Value));
            }
        }

        for (int start = 0; start < Count; start++)
        {
            string text = "";
            for (int end = start; end < Count; end++)
            {
                text += _words[end];
                _runs.Add(new WordRun(start, end - start + 1, text));
            }
        }
    }

    public int Count => _words.Count;

    public IReadOnlyList<string> Words => _words;

    /// <summary>The words that are units of time. A short one counts only at the end: "Min qty" has none.</summary>
    public IEnumerable<WordRun> Units =>
        _runs.Where(run => run.Length == 1 && IsUnit(run.Text) && !IsUnspaced(run.Text) && StandsAsUnit(run));

    public TimeUnit? Unit => TimeUnit.Find(Units.LastOrDefault()?.Text);

    /// <summary>The number of words before "per" or a slash. Null where there is neither.</summary>
    public int? PlaceOfPer => _slash ?? Find(HeaderVocabulary.Per).FirstOrDefault()?.Start;

    public bool HasSlash => _slash is not null;

    public static bool IsUnit(string word) => TimeUnit.Find(word) is not null;

    /// <summary>The runs that are among these words. A lone Latin letter is one only if it is all there is.</summary>
    public IEnumerable<WordRun> Find(ICollection<string> known) =>
        _runs.Where(run => known.Contains(run.Text) && (Count == 1 || run.Text is not [<= 'z']));

    public bool IsCoveredBy(List<WordRun> runs) =>
        Enumerable.Range(0, Count).All(word => runs.Exists(run => run.Start <= word && word < run.End));

    private static bool IsUnspaced(string word) => word is [>= '\u3040'];

    [GeneratedRegex(
        $@"/|[{Unspaced}]|\d+|\p{{Lu}}+(?![\p{{Ll}}\p{{M}}])|\p{{Lu}}?[\p{{Ll}}\p{{Lo}}\p{{M}}-[{Unspaced}]]+"
    )]
    private static partial Regex Word();

    private bool StandsAsUnit(WordRun run)
    {
        bool isLast = run.End == Count && (Count > 1 || run.Text.Length > 1);
        bool isBeforePer = run.End == PlaceOfPer;
        bool isPlain = run.Text is "hrs" || (run.Text.Length > MaxAbbreviationLength && run.Text is not "second");
        return isLast || isBeforePer || isPlain;
    }
}
