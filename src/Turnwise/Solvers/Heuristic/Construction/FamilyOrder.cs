using Turnwise.Numbers;
using Turnwise.Timing;

namespace Turnwise.Solvers.Heuristic;

/// <summary>An order of the families that avoids forbidden changes where it can.</summary>
internal static class FamilyOrder<T>
    where T : struct, IInteger<T>
{
    // The work is quadratic in the number of families.
    private const int MaxFamilies = 3000;

    /// <summary>
    /// Always goes on to the family that the fewest others can still lead to (after Warnsdorff's rule), and among those
    /// to the nearest. That is exact where colours may only go from light to dark.
    /// </summary>
    /// <returns>By family, its place. Null where there are too many.</returns>
    public static int[]? Find(ChangeoverTable<T> table, int currentFamily)
    {
        int count = table.Times.Families.CountOfJobs;
        if (count > MaxFamilies)
        {
            return null;
        }

        List<int> open = [.. Enumerable.Range(0, count)];
        int[] waysIn = [.. open.Select(to => open.Count(from => from != to && !table.Forbids(from, to)))];
        var places = new int[count];
        for (int place = 0; place < count; place++)
        {
            int from = currentFamily;
            currentFamily = open.MinBy(to => (table.Forbids(from, to), waysIn[to], table.Between(from, to)));
            places[currentFamily] = place;
            open.Remove(currentFamily);
            foreach (int to in open)
            {
                waysIn[to] -= table.Forbids(currentFamily, to) ? 0 : 1;
            }
        }

        return places;
    }
}
