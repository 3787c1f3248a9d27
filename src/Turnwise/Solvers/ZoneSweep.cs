using Turnwise.Numbers;

namespace Turnwise.Solvers;

/// <summary>What a search of one zone found.</summary>
/// <param name="IsDecided">False where time ran out first.</param>
/// <param name="Point">The zone's least costs in agent order. Null where no plan lies in it.</param>
internal readonly record struct ZoneResult<T>(bool IsDecided, T[]? Point = null);

/// <summary>
/// The front of any number of agents, by rising cost of the first. The bounds that no known point dominates form a set
/// of zones, each given by a local upper bound (Klamroth, Lacour and Vanderpooten 2015). The least point of all zones
/// is the next front point, and it splits each zone that holds it. Used for one agent or more than two, and for hard
/// problems.
/// </summary>
/// <param name="box">Where to look.</param>
/// <param name="searchZone">
/// Searches within some bounds, knowing that the first agent's cost there is at least some value.
/// </param>
internal sealed class ZoneSweep<T>(CostBox<T> box, Func<T[], T, ZoneResult<T>> searchZone)
    where T : struct, IInteger<T>
{
    private readonly List<Zone> _zones = [];

    /// <summary>
    /// Gives each point to <paramref name="keep"/> until that returns false. True if the front is complete.
    /// </summary>
    public bool Run(Func<T[], bool> keep)
    {
        if (!TryOpen(box.High, box.Low[0]))
        {
            return false;
        }

        while (_zones.Count > 0)
        {
            T[] point = LeastPoint();
            if (!keep(point) || !TrySplitAt(point))
            {
                return false;
            }
        }

        return true;
    }

    private static T[] WithBound(T[] bounds, int agent, T bound)
    {
        T[] changed = [.. bounds];
        changed[agent] = bound;
        return changed;
    }

    private T[] LeastPoint()
    {
        T[] least = _zones[0].Point;
        foreach (Zone zone in _zones)
        {
            if (zone.Point.AsSpan().SequenceCompareTo(least) < 0)
            {
                least = zone.Point;
            }
        }

        return least;
    }

    /// <summary>
    /// Every later point is below this one for some agent other than the first. False where time ran out.
    /// </summary>
    private bool TrySplitAt(T[] point)
    {
        List<Zone> holding = _zones.FindAll(zone => Dominance<T>.IsWithin(point, zone.High));
        _zones.RemoveAll(zone => Dominance<T>.IsWithin(point, zone.High));
        for (int agent = 1; agent < point.Length; agent++)
        {
            if (point[agent] > box.Low[agent] && !TryCut(holding, agent, point[agent] - T.One))
            {
                return false;
            }
        }

        return true;
    }

    /// <summary>Opens the part of each zone that keeps a bound, unless it lies inside another.</summary>
    private bool TryCut(List<Zone> zones, int agent, T bound)
    {
        // A part can lie only inside another part of this cut, or inside a zone that ends at the cut.
        List<T[]> parts = zones.ConvertAll(zone => WithBound(zone.High, agent, bound));
        List<T[]> covering = [.. _zones.Select(zone => zone.High).Where(high => high[agent] == bound)];
        for (int i = 0; i < parts.Count; i++)
        {
            T[] part = parts[i];
            Predicate<T[]> covers = other => Dominance<T>.IsWithin(part, other);
            if (covering.Exists(covers) || parts.FindIndex(i + 1, covers) >= 0)
            {
                continue;
            }

            covering.Add(part);
            if (!TryOpen(part, zones[i].Point[0]))
            {
                return false;
            }
        }

        return true;
    }

    private bool TryOpen(T[] high, T firstAtLeast)
    {
        ZoneResult<T> result = searchZone(high, firstAtLeast);
        if (result is { IsDecided: true, Point: { } point })
        {
            _zones.Add(new Zone(high, point));
        }

        return result.IsDecided;
    }

    private sealed record Zone(T[] High, T[] Point);
}
