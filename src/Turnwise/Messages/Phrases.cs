using System.Globalization;

namespace Turnwise.Messages;

/// <summary>The pieces that messages are made of.</summary>
internal static class Phrases
{
    /// <summary>A user's text in quotes, cut short where it would bury the message.</summary>
    public static string Quote(string? text) => $"\"{Shorten(text ?? "", 60)}\"";

    public static string Shorten(string text, int most) =>
        text.Length <= most
            ? text
            : string.Concat(text.AsSpan(0, char.IsHighSurrogate(text[most - 2]) ? most - 2 : most - 1), "…");

    public static string Number(long count) => count.ToString("N0", CultureInfo.InvariantCulture);

    public static string Count(long count, string noun) => $"{Number(count)} {noun}{(count == 1 ? "" : "s")}";

    /// <summary>"a, b and c", or "a, b and 12 more".</summary>
    public static string List(IEnumerable<string> items, int most = 8, string last = "and")
    {
        List<string> shown = [];
        long more = 0;
        foreach (string item in items)
        {
            if (shown.Count < most)
            {
                shown.Add(item);
            }
            else
            {
                more++;
            }
        }

        if (more > 0)
        {
            shown.Add($"{Number(more)} more");
        }

        return shown.Count < 2 ? string.Concat(shown) : $"{string.Join(", ", shown[..^1])} {last} {shown[^1]}";
    }

    /// <summary>A sentence, with a leading space, that offers the nearest known name or else lists them.</summary>
    public static string Suggest(string name, IReadOnlyCollection<string> known) =>
        Nearest(name, known) is { } nearest
            ? $" Did you mean {Quote(nearest)}?"
            : $" Expected {List(known.Select(Quote), 12, "or")}.";

    public static string? Nearest(string name, IEnumerable<string> known)
    {
        string typed = Shorten(name, 60).ToUpperInvariant();
        string? nearest = null;
        int least = Math.Max(1, (typed.Length + 1) / 3) + 1;
        foreach (string candidate in known.Take(100_000))
        {
            string upper = Shorten(candidate, 60).ToUpperInvariant();
            bool part =
                Math.Min(upper.Length, typed.Length) > 2
                && (
                    upper.StartsWith(typed, StringComparison.Ordinal)
                    || typed.StartsWith(upper, StringComparison.Ordinal)
                );
            int distance = Math.Min(
                Edits(typed, upper),
                part ? 1 + (Math.Abs(upper.Length - typed.Length) / 4) : int.MaxValue
            );
            if (distance < least && distance < Math.Max(typed.Length, upper.Length))
            {
                (nearest, least) = (candidate, distance);
            }
        }

        return nearest;
    }

    // Edit distance in which swapping two neighbours is one slip.
    private static int Edits(string from, string to)
    {
        var edits = new int[from.Length + 1, to.Length + 1];
        for (int i = 0; i <= from.Length; i++)
        {
            for (int j = 0; j <= to.Length; j++)
            {
                edits[i, j] =
                    i == 0 || j == 0
                        ? i + j
                        : Math.Min(
                            Math.Min(edits[i - 1, j], edits[i, j - 1]) + 1,
                            edits[i - 1, j - 1] + (from[i - 1] == to[j - 1] ? 0 : 1)
                        );
                if (i > 1 && j > 1 && from[i - 1] == to[j - 2] && from[i - 2] == to[j - 1])
                {
                    edits[i, j] = Math.Min(edits[i, j], edits[i - 2, j - 2] + 1);
                }
            }
        }

        return edits[from.Length, to.Length];
    }
}
