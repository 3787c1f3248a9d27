using Turnwise.Messages;

namespace Turnwise.Planning.Lists;

/// <summary>Makes one name of those that differ only in letter case or spacing. The first spelling stands.</summary>
internal sealed class Spellings
{
    private readonly Dictionary<string, string> _typed = [],
        _folded = new(StringComparer.OrdinalIgnoreCase);

    /// <summary>The spellings that were taken for another.</summary>
    public IEnumerable<string> Merged =>
        _typed
            .Where(name => name.Key != name.Value)
            .Select(name => $"{Phrases.Quote(name.Key)} as {Phrases.Quote(name.Value)}");

    public bool HasMerged => _typed.Count > _folded.Count;

    /// <summary>Names that differ only in punctuation, character width or how an accent is encoded. They stay apart, but the user should know.</summary>
    public List<string> Lookalikes()
    {
        bool accents = _folded.Keys.Any(name => name.Any(IsAccent));
        var seen = new Dictionary<string, string>();
        List<string> pairs = [];
        foreach (string name in _folded.Values)
        {
            string outline = Header.Fold(
                !accents
                    ? name
                    : string.Concat(
                        name.Where(
                            (c, i) => c is < '\u00c0' or > '\u036f' && !(i + 1 < name.Length && IsAccent(name[i + 1]))
                        )
                    )
            );
            if (outline.Length > 2 && !seen.TryAdd(outline, name))
            {
                pairs.Add($"{Phrases.Quote(seen[outline])} beside {Phrases.Quote(name)}");
            }
        }

        return pairs;
    }

    public string Add(ReadOnlySpan<char> text)
    {
        if (!_typed.GetAlternateLookup<ReadOnlySpan<char>>().TryGetValue(text, out string? name))
        {
            string typed = text.ToString();
            name = _typed[typed] = _folded.TryAdd(Fold(typed), typed) ? typed : _folded[Fold(typed)];
        }

        return name;
    }

    /// <summary>The list's spelling of a name, or the name itself where the list lacks it.</summary>
    public string Of(string name) => _folded.GetValueOrDefault(Fold(name), name);

    private static bool IsAccent(char c) => c is >= '\u0300' and <= '\u036f';

    private static string Fold(string name) =>
        string.Join(' ', name.Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries));
}
