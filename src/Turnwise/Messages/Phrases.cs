using System.Globalization;

namespace Turnwise.Messages;

/// <summary>The pieces that messages are made of.</summary>
internal static class Phrases
{
    private const int MaxQuotedLength = 60;
    private const int MaxNamesOffered = 12;

    /// <summary>A user's text in quotes, cut short where it would bury the message.</summary>
    public static string Quote(string? text) => $"\"{Shorten(text ?? "", MaxQuotedLength)}\"";

    /// <summary>The text in at most that many characters, of which the last is an ellipsis if any is lost.</summary>
    public static string Shorten(string text, int most)
    {
        if (text.Length <= most)
        {
            return text;
        }

        int kept = most - 1;
        bool splitsSurrogatePair = char.IsHighSurrogate(text[kept - 1]);
        if (splitsSurrogatePair)
        {
            kept--;
        }

        return string.Concat(text.AsSpan(0, kept), "…");
    }

    /// <summary>"12,000".</summary>
    public static string Number(long count) => count.ToString("N0", CultureInfo.InvariantCulture);

    /// <summary>"1 job", or "12,000 jobs".</summary>
    public static string Count(long count, string noun) => count == 1 ? $"1 {noun}" : $"{Number(count)} {noun}s";

    /// <summary>"a, b and c", or "a, b and 12 more".</summary>
    public static string List(IEnumerable<string> items, int most = 8, string last = "and")
    {
        List<string> shown = [];
        long omitted = 0;
        foreach (string item in items)
        {
            if (shown.Count < most)
            {
                shown.Add(item);
            }
            else
            {
                omitted++;
            }
        }

        if (omitted > 0)
        {
            shown.Add($"{Number(omitted)} more");
        }

        if (shown.Count < 2)
        {
            return string.Concat(shown);
        }

        string allButLast = string.Join(", ", shown[..^1]);
        return $"{allButLast} {last} {shown[^1]}";
    }

    /// <summary>A sentence, with a leading space, that offers the nearest known name or else lists them.</summary>
    public static string Suggest(string name, IReadOnlyCollection<string> known)
    {
        if (Nearest(name, known) is { } nearest)
        {
            return DidYouMean(nearest);
        }

        string choices = List(known.Select(Quote), MaxNamesOffered, "or");
        return $" Expected {choices}.";
    }

    /// <summary>A sentence, with a leading space, that offers a name; nothing where there is none.</summary>
    public static string DidYouMean(string? nearest) => nearest is null ? "" : $" Did you mean {Quote(nearest)}?";

    /// <summary>The known name that was most likely meant, or null where none is near.</summary>
    public static string? Nearest(string name, IEnumerable<string> known) => NearestName.Find(name, known);
}
