using Turnwise.Formats.Tables;

namespace Turnwise.Planning.Reading.Columns;

/// <summary>Tells from its cells alone what a column seems to hold, since no list of headers is complete.</summary>
internal static class ColumnSigns
{
    private static readonly char[] IdSeparators = [';', ',', '|'];
    private static readonly string[] MachineLetters = ["m", "l"];

    /// <summary>"Lathe 1", "CNC-02" and "Saw", or a series that has an M1 or an L1.</summary>
    public static bool NamesMachines(CellSample sample)
    {
        string[][] names = [.. sample.Values.Select(value => new HeaderWords(value).Words.ToArray())];
        bool isSeries =
            names.All(words => words is [var letter, [>= '0' and <= '9', ..], ..] && MachineLetters.Contains(letter))
            && names.Any(words => words is [_, "1" or "01", ..]);
        return isSeries || sample.Most(IsMachineName);
    }

    /// <summary>
    /// Whether rows share the names of a series, such as "Linka 1" and "Linka 2", in a word that no list has.
    /// </summary>
    public static bool NamesUnknownSeries(CellSample sample)
    {
        const int MinWordLength = 3;
        string[][] names = [.. sample.Values.Select(value => new HeaderWords(value).Words.ToArray())];
        if (names.Length == sample.Cells.Length || names[0] is not [{ Length: >= MinWordLength } word, _])
        {
            return false;
        }

        return names.All(words => words is [var first, [>= '0' and <= '9', ..]] && first == word)
            && names.Any(words => words is [_, "1" or "01"])
            && HeaderReader.Read(word) is { IsKnown: false, IsUnrelated: false };
    }

    /// <summary>Whether some rows name other jobs of the list, and some name none, as predecessors must.</summary>
    public static bool NamesOtherJobs(Table table, int column, int idColumn, IReadOnlyList<int> rows)
    {
        HashSet<string> named = [];
        bool hasBlanks = false;
        foreach (int row in CellSample.Spread(rows))
        {
            string[] ids = table
                .Text(row, column)
                .Split(IdSeparators, StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries);
            if (ids.Contains(table.Text(row, idColumn)))
            {
                return false;
            }

            hasBlanks |= ids is [] or ["-"];
            named.UnionWith(ids.Where(id => id != "-"));
        }

        // The look at every row is spared where the cells are not even as long as ids.
        HashSet<int> idLengths = [.. CellSample.Spread(rows).Select(row => table[row, idColumn].Length)];
        if (!hasBlanks || !named.Any(id => idLengths.Contains(id.Length)))
        {
            return false;
        }

        int count = named.Count;
        var unmatched = named.GetAlternateLookup<ReadOnlySpan<char>>();
        foreach (int row in rows)
        {
            unmatched.Remove(table[row, idColumn]);
        }

        return 2 * named.Count < count;
    }

    /// <summary>A kind of machine, with nothing else but numbers and short codes. "Saw blade" is a part.</summary>
    private static bool IsMachineName(string cell)
    {
        const int MaxCodeLength = 2;
        var words = new HeaderWords(cell);
        List<WordRun> kinds = [.. words.Find(HeaderVocabulary.MachineKinds)];
        IEnumerable<WordRun> codes = words
            .Words.Select((word, place) => new WordRun(place, 1, word))
            .Where(run =>
                CellSample.IsNumber(run.Text) || (run.Text.Length <= MaxCodeLength && run.Text.All(char.IsAscii))
            );
        return kinds.Count > 0 && words.IsCoveredBy([.. kinds, .. codes]);
    }
}
