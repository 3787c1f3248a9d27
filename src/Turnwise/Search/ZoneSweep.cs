using Turnwise.Numbers;

namespace Turnwise.Search;

/// <summary>
/// The front of any number of agents, by rising cost of the first. The bounds of the other agents that no known point
/// dominates form a set of zones (Klamroth, Lacour and Vanderpooten 2015 call them local upper bounds). The least
/// point of all zones is the next front point, and it splits each zone that holds it.
/// </summary>
internal static class ZoneSweep<T>
    where T : struct, IInteger<T>
{
    /// <summary>
    /// Finds the least costs in agent order within <paramref name="high"/>, none of whose first is below
    /// <paramref name="firstAtLeast"/>; null if there are none. Returns false when it cannot tell in time.
    /// </summary>
    public delegate bool LeastPoint(T[] high, T firstAtLeast, out T[]? point);

    /// <summary>Gives each point to <paramref name="keep"/> until that returns false. True if the front is complete.</summary>
    public static bool Run(T[] low, T[] high, LeastPoint least, Func<T[], bool> keep)
    {
        List<Zone> zones = [];
        if (!Open(high, low[0]))
        {
            return false;
        }

        while (zones.Count > 0)
        {
            T[] point = zones[0].Point;
            zones.ForEach(zone => point = zone.Point.AsSpan().SequenceCompareTo(point) < 0 ? zone.Point : point);
            if (!keep(point))
            {
                return false;
            }

            List<Zone> split = zones.FindAll(zone => Dominance<T>.Holds(zone.High, point));
            zones.RemoveAll(zone => Dominance<T>.Holds(zone.High, point));
            for (int agent = 1; agent < point.Length; agent++)
            {
                if (point[agent] == low[agent])
                {
                    continue;
                }

                // A part can lie only inside a part cut on the same agent, or inside a zone that ends at the cut.
                List<T[]> parts = split.ConvertAll(zone => Cut(zone.High, agent, point[agent] - T.One));
                List<T[]> wider =
                [
                    .. zones.Where(zone => zone.High[agent] == point[agent] - T.One).Select(zone => zone.High),
                ];
                for (int i = 0; i < parts.Count; i++)
                {
                    T[] part = parts[i];
                    if (
                        !wider.Exists(other => Dominance<T>.Holds(other, part))
                        && parts.FindIndex(i + 1, other => Dominance<T>.Holds(other, part)) < 0
                    )
                    {
                        wider.Add(part);
                        if (!Open(part, split[i].Point[0]))
                        {
                            return false;
                        }
                    }
                }
            }
        }

        return true;

        bool Open(T[] bounds, T firstAtLeast)
        {
            bool known = least(bounds, firstAtLeast, out T[]? point);
            if (known && point is not null)
            {
                zones.Add(new Zone(bounds, point));
            }

            return known;
        }
    }

    private static T[] Cut(T[] bounds, int agent, T bound)
    {
        T[] cut = [.. bounds];
        cut[agent] = bound;
        return cut;
    }

    private sealed record Zone(T[] High, T[] Point);
}
