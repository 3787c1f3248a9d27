namespace Turnwise.ReleaseComparison;

/// <summary>Prints the cases that differ, each with its command, and then a table of all.</summary>
/// <param name="comparisons">One for each case.</param>
/// <param name="corrections">The reason for each difference that is meant, by the case's name.</param>
/// <param name="workFolder">Holds the two builds and the cases' folders.</param>
internal sealed class Summary(
    IReadOnlyList<Comparison> comparisons,
    IReadOnlyDictionary<string, string> corrections,
    string workFolder
)
{
    private const int NameWidth = 18;
    private const int CountWidth = 11;

    public bool Passed => !comparisons.Any(Fails) && !NeedlessCorrections().Any();

    public void Print()
    {
        PrintCases("Worded differently", IsOnlyReworded, comparison => comparison.Rewording);
        PrintCases("Corrected on purpose", IsCorrected, comparison => corrections[comparison.Case.Name]);
        PrintCases("Different", Fails, comparison => comparison.Difference);
        foreach (string name in NeedlessCorrections())
        {
            Console.WriteLine($"\n{name} is listed as corrected, but does not differ.");
        }

        PrintTable();
        Console.WriteLine(Passed ? "\nThe results agree with the release." : "\nThe results differ from the release.");
    }

    private static bool IsOnlyReworded(Comparison comparison) =>
        comparison.Difference is null && comparison.Rewording is not null;

    private static void PrintRow(string name, params object[] cells)
    {
        IEnumerable<string> padded = cells.Select(cell => $"{cell}".PadLeft(CountWidth));
        Console.WriteLine(name.PadRight(NameWidth) + string.Concat(padded));
    }

    private bool Fails(Comparison comparison) => comparison.Difference is not null && !IsCorrected(comparison);

    private bool IsCorrected(Comparison comparison) =>
        comparison.Difference is not null && corrections.ContainsKey(comparison.Case.Name);

    private IEnumerable<string> NeedlessCorrections() =>
        corrections.Keys.Except(comparisons.Where(IsCorrected).Select(comparison => comparison.Case.Name));

    private void PrintCases(string title, Func<Comparison, bool> belongs, Func<Comparison, string?> describe)
    {
        Comparison[] listed = [.. comparisons.Where(belongs)];
        if (listed.Length > 0)
        {
            Console.WriteLine($"\n{title}. For the release, put \"released\" for \"current\" in a command.");
        }

        foreach (Comparison comparison in listed)
        {
            Case listedCase = comparison.Case;
            string folder = Path.GetRelativePath(".", Path.Combine(workFolder, "cases", listedCase.Name));
            Console.WriteLine($"\n  {listedCase.Name}: {describe(comparison)}");
            Console.WriteLine($"    (cd {folder} && {listedCase.CommandLine("../../current")})");
        }
    }

    private void PrintTable()
    {
        Console.WriteLine();
        PrintRow("", "Cases", "Exit 0", "Exit 1", "Exit 2", "Reworded", "Corrected", "Different");
        foreach (IGrouping<string, Comparison> group in comparisons.GroupBy(comparison => comparison.Case.Group))
        {
            PrintCounts(group.Key, [.. group]);
        }

        PrintCounts("All", comparisons);
    }

    private void PrintCounts(string name, IReadOnlyList<Comparison> group) =>
        PrintRow(
            name,
            group.Count,
            group.Count(comparison => comparison.ReleasedExitStatus == RunResult.Done),
            group.Count(comparison => comparison.ReleasedExitStatus == RunResult.NoSchedule),
            group.Count(comparison => comparison.ReleasedExitStatus == RunResult.BadInput),
            group.Count(IsOnlyReworded),
            group.Count(IsCorrected),
            group.Count(Fails)
        );
}
