namespace Turnwise.Benchmarks.Checking;

/// <summary>The changeover times of a problem, written apart from the library's own.</summary>
internal static class FamilyChanges
{
    public static bool IsChange(string? from, string? to) => from is not null && to is not null && from != to;

    public static long Time(Problem problem, string? from, string? to)
    {
        if (from is null || to is null || from == to)
        {
            return 0;
        }

        return WholeNumbers.Whole(problem.Changeovers.GetValueOrDefault((from, to), problem.Changeover));
    }
}
