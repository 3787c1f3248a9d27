namespace Turnwise.Benchmarks.Sets;

/// <summary>A table of the optimal or best known value of each list of a set.</summary>
internal static class PublishedValues
{
    /// <summary>The lists of a file with the columns instance and value.</summary>
    public static NamedList[] Lists(string path, Func<string, Problem> readProblem)
    {
        IEnumerable<string[]> rows = File.ReadLines(path).Skip(1).Select(line => line.Split(','));
        return [.. rows.Select(row => new NamedList(row[0], readProblem(row[0]), WholeNumbers.Read(row[1]).Single()))];
    }
}
