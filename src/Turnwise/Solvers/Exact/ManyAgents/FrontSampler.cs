using Turnwise.Numbers;

namespace Turnwise.Solvers.Exact;

/// <summary>
/// Draws points from all over the front of many agents, for a front that may be cut short. Each agent has a random
/// target and gets as near to it as the agents before it allow. Then all take up the room that is left, which makes the
/// point nondominated.
/// </summary>
internal sealed class FrontSampler<T>(ExactSearch<T> search, CostBox<T> box)
    where T : struct, IInteger<T>
{
    // Targets reach from an agent's whole range down to 2^-6 of it: near ones give the extremes, far ones compromises.
    private const double ReachHalvings = 6;

    private readonly Random _random = new(Seed: 0);
    private readonly int[] _agents = [.. Enumerable.Range(0, box.AgentCount)];

    public IEnumerable<T[]> Points(Func<bool> mustStop)
    {
        while (true)
        {
            T[] targets = DrawTargets();
            T[] point = [.. box.High];
            if (!TightenInRandomOrder(point, targets, mustStop) || !TightenInRandomOrder(point, box.Low, mustStop))
            {
                yield break;
            }

            yield return point;
        }
    }

    private T[] DrawTargets()
    {
        double reach = Math.Pow(2, -ReachHalvings * _random.NextDouble());
        var targets = new T[box.AgentCount];
        for (int agent = 0; agent < targets.Length; agent++)
        {
            T range = box.High[agent] - box.Low[agent];
            targets[agent] = box.Low[agent] + Integers.Fraction(range, reach * _random.NextDouble());
        }

        return targets;
    }

    private bool TightenInRandomOrder(T[] point, T[] low, Func<bool> mustStop)
    {
        _random.Shuffle(_agents);
        return _agents.All(agent => !mustStop() && search.Tighten(point, low, [agent]));
    }
}
