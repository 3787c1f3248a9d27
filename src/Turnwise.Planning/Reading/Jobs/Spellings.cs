using System.Text;
using Turnwise.Planning.Reading.Columns;

namespace Turnwise.Planning.Reading.Jobs;

/// <summary>Two names that are much alike, in the order in which the list first has them.</summary>
internal readonly record struct NamePair(string Earlier, string Later);

/// <summary>Makes one name of those that differ only in letter case or spacing. The first spelling stands.</summary>
internal sealed class Spellings
{
    // Shorter outlines are alike by chance.
    private const int MinOutlineLength = 3;

    // The Latin letters with accents begin here, and end before the combining accents do.
    private const char FirstAccentedLetter = '\u00c0';
    private const char FirstCombiningAccent = '\u0300';
    private const char LastCombiningAccent = '\u036f';

    private readonly Dictionary<string, string> _nameBySpelling = [];
    private readonly Dictionary<string, string> _nameByWords = new(StringComparer.OrdinalIgnoreCase);

    /// <summary>The name that a cell stands for. A spelling that was seen before costs no new string.</summary>
    public string Add(ReadOnlySpan<char> cell)
    {
        if (_nameBySpelling.GetAlternateLookup<ReadOnlySpan<char>>().TryGetValue(cell, out string? known))
        {
            return known;
        }

        string spelling = cell.ToString();
        string words = SingleSpaced(spelling);
        _nameByWords.TryAdd(words, spelling);
        string name = _nameByWords[words];
        _nameBySpelling[spelling] = name;
        return name;
    }

    /// <summary>The list's spelling of a name, or the name itself where the list lacks it.</summary>
    public string Of(string name) => _nameByWords.GetValueOrDefault(SingleSpaced(name), name);

    /// <summary>The spellings that were taken for an earlier one.</summary>
    public IEnumerable<NamePair> Merged() =>
        _nameBySpelling
            .Where(entry => entry.Key != entry.Value)
            .Select(entry => new NamePair(Earlier: entry.Value, Later: entry.Key));

    /// <summary>
    /// Names that differ only in punctuation, character width or how an accent is encoded. They stay apart, but the
    /// user should know.
    /// </summary>
    public List<NamePair> Lookalikes()
    {
        bool hasCombiningAccents = _nameByWords.Keys.Any(name => name.Any(IsCombiningAccent));
        Dictionary<string, string> nameByOutline = [];
        List<NamePair> pairs = [];
        foreach (string name in _nameByWords.Values)
        {
            string outline = HeaderText.Fold(hasCombiningAccents ? WithoutAccentedLetters(name) : name);
            if (outline.Length >= MinOutlineLength && !nameByOutline.TryAdd(outline, name))
            {
                pairs.Add(new NamePair(nameByOutline[outline], name));
            }
        }

        return pairs;
    }

    /// <summary>Drops each letter with an accent, whether it is one character or two.</summary>
    private static string WithoutAccentedLetters(string name)
    {
        var kept = new StringBuilder();
        for (int i = 0; i < name.Length; i++)
        {
            bool isAccentOrHasOne = name[i] is >= FirstAccentedLetter and <= LastCombiningAccent;
            bool precedesAccent = i + 1 < name.Length && IsCombiningAccent(name[i + 1]);
            if (!isAccentOrHasOne && !precedesAccent)
            {
                kept.Append(name[i]);
            }
        }

        return kept.ToString();
    }

    private static bool IsCombiningAccent(char character) =>
        character is >= FirstCombiningAccent and <= LastCombiningAccent;

    private static string SingleSpaced(string name) =>
        string.Join(' ', name.Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries));
}
