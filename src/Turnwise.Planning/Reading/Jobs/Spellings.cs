using Turnwise.Formats.Cells;
using Turnwise.Planning.Reading.Columns;

namespace Turnwise.Planning.Reading.Jobs;

/// <summary>Two names that are much alike, in the order in which the list first has them.</summary>
internal readonly record struct NamePair(string Earlier, string Later);

/// <summary>
/// Makes one name of those that differ only in letter case, spacing, character width or how an accent is encoded. The
/// first spelling stands.
/// </summary>
internal sealed class Spellings
{
    // Shorter outlines are alike by chance.
    private const int MinOutlineLength = 3;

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
        string words = NameText.Standard(spelling);
        _nameByWords.TryAdd(words, spelling);
        string name = _nameByWords[words];
        _nameBySpelling[spelling] = name;
        return name;
    }

    public bool Contains(string name) => _nameByWords.ContainsKey(NameText.Standard(name));

    /// <summary>The list's spelling of a name, or the name itself where the list lacks it.</summary>
    public string Of(string name) => _nameByWords.GetValueOrDefault(NameText.Standard(name), name);

    /// <summary>The spellings that were taken for an earlier one.</summary>
    public IEnumerable<NamePair> Merged() =>
        _nameBySpelling
            .Where(entry => entry.Key != entry.Value)
            .Select(entry => new NamePair(Earlier: entry.Value, Later: entry.Key));

    /// <summary>Names that differ only in punctuation. They stay apart, but the user should know.</summary>
    public List<NamePair> Lookalikes()
    {
        Dictionary<string, string> nameByOutline = [];
        List<NamePair> pairs = [];
        foreach (string name in _nameByWords.Values)
        {
            string outline = HeaderText.Fold(name);
            if (outline.Length >= MinOutlineLength && !nameByOutline.TryAdd(outline, name))
            {
                pairs.Add(new NamePair(nameByOutline[outline], name));
            }
        }

        return pairs;
    }
}
