namespace Turnwise.Files.Lists;

/// <summary>Makes one name of those that differ only in letter case or spacing. The first spelling stands.</summary>
internal sealed class Spellings
{
    private readonly Dictionary<string, string> _typed = [], _folded = new(StringComparer.OrdinalIgnoreCase);

    /// <summary>The spellings that were taken for another.</summary>
    public IEnumerable<string> Merged => _typed.Where(name => name.Key != name.Value).Select(name => $"{Wording.Quote(name.Key)} as {Wording.Quote(name.Value)}");

    public bool HasMerged => _typed.Count > _folded.Count;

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

    private static string Fold(string name) => string.Join(' ', name.Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries));
}
