namespace Turnwise.Messages;

/// <summary>Finds the name that a user meant, for the "Did you mean" of a message about an unknown one.</summary>
internal static class NearestName
{
    // These two bound the work on a list with very long or very many names.
    private const int MaxComparedLength = 60;
    private const int MaxCandidates = 100_000;

    private const int CharactersPerAllowedEdit = 3;
    private const int MinPrefixLength = 3;
    private const int OmittedCharactersPerEdit = 4;

    /// <summary>The first of the nearest names, in any letter case, or null where none is near.</summary>
    public static string? Find(string name, IEnumerable<string> known)
    {
        string typed = Normalize(name);
        int allowedEdits = Math.Max(1, (typed.Length + 1) / CharactersPerAllowedEdit);
        string? nearest = null;
        int leastDistance = allowedEdits + 1;
        foreach (string candidate in known.Take(MaxCandidates))
        {
            string normalized = Normalize(candidate);
            int distance = Distance(typed, normalized);
            bool sharesSomething = distance < Math.Max(typed.Length, normalized.Length);
            if (distance < leastDistance && sharesSomething)
            {
                nearest = candidate;
                leastDistance = distance;
            }
        }

        return nearest;
    }

    private static string Normalize(string name) => Phrases.Shorten(name, MaxComparedLength).ToUpperInvariant();

    /// <summary>The edit distance, or less where one name is the other cut short.</summary>
    private static int Distance(string first, string second)
    {
        int edits = EditDistance(first, second);
        if (!OneStartsWithTheOther(first, second))
        {
            return edits;
        }

        int omitted = Math.Abs(first.Length - second.Length);
        return Math.Min(edits, 1 + (omitted / OmittedCharactersPerEdit));
    }

    private static bool OneStartsWithTheOther(string first, string second)
    {
        int shorter = Math.Min(first.Length, second.Length);
        return shorter >= MinPrefixLength && first.AsSpan(0, shorter).SequenceEqual(second.AsSpan(0, shorter));
    }

    /// <summary>
    /// The optimal string alignment distance, by Wagner and Fischer's dynamic programme: Levenshtein's distance, with
    /// a swap of two neighbours as one edit.
    /// </summary>
    private static int EditDistance(string from, string to)
    {
        // edits[i, j] is the distance from the first i characters of one text to the first j of the other.
        var edits = new int[from.Length + 1, to.Length + 1];
        for (int i = 0; i <= from.Length; i++)
        {
            edits[i, 0] = i;
        }

        for (int j = 0; j <= to.Length; j++)
        {
            edits[0, j] = j;
        }

        for (int i = 1; i <= from.Length; i++)
        {
            for (int j = 1; j <= to.Length; j++)
            {
                int byDeleting = edits[i - 1, j] + 1;
                int byInserting = edits[i, j - 1] + 1;
                int byReplacing = edits[i - 1, j - 1] + (from[i - 1] == to[j - 1] ? 0 : 1);
                edits[i, j] = Math.Min(Math.Min(byDeleting, byInserting), byReplacing);

                bool swapped = i > 1 && j > 1 && from[i - 1] == to[j - 2] && from[i - 2] == to[j - 1];
                if (swapped)
                {
                    edits[i, j] = Math.Min(edits[i, j], edits[i - 2, j - 2] + 1);
                }
            }
        }

        return edits[from.Length, to.Length];
    }
}
