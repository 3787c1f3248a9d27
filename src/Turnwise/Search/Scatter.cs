using Turnwise.Numbers;

namespace Turnwise.Search;

/// <summary>
/// Front points of many agents, drawn from all over the front. Each agent wishes for a random bound and gets as near to
/// it as the agents before it allow. Then all take up the room that is left, which makes the point nondominated.
/// </summary>
internal static class Scatter<T>
    where T : struct, IInteger<T>
{
    public static IEnumerable<T[]> Points(ExactSearch<T> search, T[] low, T[] high, Func<bool> stop)
    {
        var random = new Random(0);
        int[] agents = [.. Enumerable.Range(0, low.Length)];
        while (true)
        {
            // Modest wishes give compromises, and bold ones the extremes.
            double reach = Math.Pow(2, -6 * random.NextDouble());
            T[] wishes =

                [
                    .. low.Select(
                        (least, agent) => least + Integers.Fraction(high[agent] - least, reach * random.NextDouble())
                    ),
                ],
                point = [.. high];
            foreach (T[] floors in (T[][])[wishes, low])
            {
                random.Shuffle(agents);
                if (!Array.TrueForAll(agents, agent => !stop() && search.Tighten(floors, point, [agent])))
                {
                    yield break;
                }
            }

            yield return point;
        }
    }
}
