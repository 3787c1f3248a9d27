using Turnwise.Problems;

namespace Turnwise.Explaining;

/// <summary>
/// The least time from each family to each other, by way of any others (Floyd and Warshall). A job that is left out of
/// a conflict may have bridged a long changeover or a forbidden one.
/// </summary>
internal sealed class ChangeoverShortcuts
{
    // The work is cubic in the number of families. With more, the times stay as they are and no change is forbidden.
    private const int MaxFamilies = 100;

    public ChangeoverShortcuts(ChangeoverTimes stated)
    {
        string[] names = stated.Families.Names;
        if (names.Length > MaxFamilies)
        {
            return;
        }

        Rational?[][] times = ShortestPaths(stated);
        Times = [];
        for (int from = 0; from < names.Length; from++)
        {
            for (int to = 0; to < stated.Families.CountOfJobs; to++)
            {
                if (times[from][to] is { } time)
                {
                    Times[(names[from], names[to])] = time;
                }
                else
                {
                    Forbidden.Add((names[from], names[to]));
                }
            }
        }
    }

    /// <summary>Null where there are too many families.</summary>
    public Dictionary<(string From, string To), Rational>? Times { get; }

    /// <summary>The changes for which there is no way round.</summary>
    public List<(string From, string To)> Forbidden { get; } = [];

    /// <summary>Null for a change that cannot be made.</summary>
    private static Rational?[][] ShortestPaths(ChangeoverTimes stated)
    {
        int[] families = [.. Enumerable.Range(0, stated.Families.Count)];
        Rational?[][] times = Array.ConvertAll(families, from =>
            Array.ConvertAll(families, to => stated.Forbids(from, to) ? null : (Rational?)stated.Between(from, to))
        );
        for (int via = 0; via < stated.Families.CountOfJobs; via++)
        {
            foreach (int from in families)
            {
                foreach (int to in families)
                {
                    if (times[from][via] + times[via][to] is { } detour && !(times[from][to] <= detour))
                    {
                        times[from][to] = detour;
                    }
                }
            }
        }

        return times;
    }
}
