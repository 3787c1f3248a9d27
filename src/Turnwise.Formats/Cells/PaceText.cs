using System.Globalization;
using System.Text.RegularExpressions;

namespace Turnwise.Formats.Cells;

/// <summary>
/// Reads the unit of a pace in a header or a cell: <c>pcs/h</c>, <c>Pieces per hour</c>, <c>s/pc</c>.
/// </summary>
internal static partial class PaceText
{
    private const int MaxLength = 200;
    private const string Slash = "/";
    private const string Metre = "m";

    private static readonly string[] PerWords = WordText.FoldedWords("per");
    private static readonly string[] PieceWords = WordText.FoldedWords("piece");

    // As in "Speed (1000 pcs/h)". Any other number before the unit is a part of the name.
    private static readonly string[] Multiples = ["100", "1000", "10000"];

    private static readonly UnitWords[] PerUnitWords =
    [
        new(TimeUnit.Hour, WordText.FoldedWords("per.hour")),
        new(TimeUnit.Minute, WordText.FoldedWords("per.minute")),
        new(TimeUnit.Day, WordText.FoldedWords("per.day")),
    ];

    // A column's cells nearly always end alike.
    private static Suffix? _lastSuffix;

    /// <summary>The number in "200 pcs/h" or "600 pcs", and any pace after it. Any other cell stays as it is.</summary>
    public static ReadOnlySpan<char> Amount(ReadOnlySpan<char> cell, out Pace? pace)
    {
        pace = null;
        int length = 0;
        while (length < cell.Length && !char.IsLetter(cell[length]) && WideCharacters.Narrow(cell[length]) != '/')
        {
            length++;
        }

        if (length == 0 || length == cell.Length)
        {
            return cell;
        }

        Suffix suffix = ReadSuffix(cell[length..]);
        pace = suffix.Pace;
        return pace is not null || suffix.IsPieceWord ? cell[..length].TrimEnd() : cell;
    }

    /// <summary>Null where the text names no time, on either side of its "per".</summary>
    public static Pace? Read(string text)
    {
        string[] words = Words(text);
        for (int per = 0; per < words.Length; per++)
        {
            if (IsPer(words[per]) && Read(words[..per], words[(per + 1)..]) is { } pace)
            {
                return pace;
            }
        }

        UnitWords? joined = Array.Find(PerUnitWords, known => words.Any(known.IsIn));
        return joined is null ? null : new Pace(PaceKind.Rate, joined.Unit, Scale: 1);
    }

    /// <summary>
    /// Reads a header that is known to be of a time, as "Cycle time / s" and "Time per 100 (min)" are.
    /// </summary>
    public static Pace? ReadTimePerPiece(string header, TimeUnit? statedUnit)
    {
        if (Read(header) is { Kind: PaceKind.TimePerPiece } pace)
        {
            return pace;
        }

        string[] words = Words(header);
        if ((statedUnit ?? TimeUnit.Find(words.LastOrDefault())) is not { } unit)
        {
            return null;
        }

        int per = Array.FindIndex(words, IsPer);
        long pieces = per < 0 ? 1 : Count(words.ElementAtOrDefault(per + 1)) ?? 1;
        return new Pace(PaceKind.TimePerPiece, unit, (Rational)1 / pieces);
    }

    /// <summary>Whether the text is a unit such as pcs or pcs/h, and no more.</summary>
    public static bool IsUnit(string text) =>
        PieceWords.Contains(WordText.Fold(text)) || (Words(text) is [_, Slash, _] && Read(text) is not null);

    /// <summary>Whether the text says "per" something, be that known or not.</summary>
    public static bool HasPer(string text) => Words(text).SkipLast(1).Any(IsPer);

    private static Suffix ReadSuffix(ReadOnlySpan<char> text)
    {
        if (_lastSuffix is { } last && text.SequenceEqual(last.Text))
        {
            return last;
        }

        string unit = text.ToString();
        var suffix = new Suffix(unit, Read(unit), PieceWords.Contains(WordText.Fold(unit)));
        _lastSuffix = suffix;
        return suffix;
    }

    private static Pace? Read(string[] above, string[] below)
    {
        long? count = Count(below.FirstOrDefault());
        string? wordBelow = below.ElementAtOrDefault(count is null ? 0 : 1);
        TimeUnit? unitAbove = TimeUnit.Find(above.LastOrDefault());
        bool isPerMetre = wordBelow == Metre && unitAbove is not null;
        if (TimeUnit.Find(wordBelow) is { } unitBelow && !isPerMetre)
        {
            long pieces = Count(above.TakeLast(2).FirstOrDefault(Multiples.Contains)) ?? 1;
            return new Pace(PaceKind.Rate, unitBelow, (Rational)(count ?? 1) / pieces);
        }

        // Metres per shift are not minutes for a piece.
        bool isLength = above is [.., Metre];
        return unitAbove is null || isLength || below.Length == 0
            ? null
            : new Pace(PaceKind.TimePerPiece, unitAbove, (Rational)1 / (count ?? 1));
    }

    private static bool IsPer(string word) => word == Slash || PerWords.Contains(WordText.Fold(word));

    private static long? Count(string? word)
    {
        DecimalMark mark = word is [.., '.', _, _, _] or [.., ',', _] or [.., ',', _, _]
            ? DecimalMark.Comma
            : DecimalMark.Point;
        return NumberText.TryRead(word, mark, out Rational number) && number.IsLong(out long count) && count > 0
            ? count
            : null;
    }

    private static string[] Words(string text)
    {
        string narrow = string.Concat(text.Take(MaxLength).Select(WideCharacters.Narrow));
        return [.. Word().Matches(narrow).Select(match => match.Value)];
    }

    // A slash, a number, or a word, which in camel case ends before a capital.
    [GeneratedRegex(@"/|[0-9]+(?:[., ][0-9]+)*|\p{Lu}?\p{Ll}[\p{Ll}\p{Mn}]*|\p{Lu}+(?!\p{Ll})|\p{L}+")]
    private static partial Regex Word();

    private sealed record Suffix(string Text, Pace? Pace, bool IsPieceWord);

    private sealed record UnitWords(TimeUnit Unit, string[] Words)
    {
        // East Asian headers have no spaces to find a word by.
        public bool IsIn(string word)
        {
            string folded = WordText.Fold(word);
            return Words.Any(known =>
                char.GetUnicodeCategory(known[0]) == UnicodeCategory.OtherLetter
                    ? folded.Contains(known, StringComparison.Ordinal)
                    : folded == known
            );
        }
    }
}
