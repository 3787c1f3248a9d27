using Turnwise.Numbers;

namespace Turnwise.Search;

/// <summary>
/// A local search over the bounds of many agents. A few agents give way, the others take up the room in random order,
/// and then the few take back what is left. Every point that it offers can be met.
/// </summary>
internal sealed class Bargaining<T>(
    Instance<T> instance,
    Shortlist<T> list,
    T[] low,
    T[] high,
    Incumbent<T> incumbent,
    SearchBudget budget,
    int seed
)
    where T : struct, IInteger<T>
{
    private readonly Shrinker<T> _shrinker = new(instance, budget);
    private readonly Shortlist<T> _near = new();
    private readonly Random _random = new(seed);
    private readonly int[] _agents = [.. Enumerable.Range(0, low.Length)];

    /// <summary>Offers a point as near to the wished bounds as can be met.</summary>
    public void Approach(T[] wished)
    {
        T[] bounds = [.. high];
        Array.Sort(_agents, (first, second) =>
            (wished[first] - low[first], first).CompareTo((wished[second] - low[second], second))
        );
        Tighten(list, wished, bounds, _agents);
        Tighten(list, low, bounds, _agents);
        incumbent.Offer(bounds);
    }

    /// <summary>Goes on until told to stop, or until <paramref name="patience"/> rounds in a row bring nothing.</summary>
    public void Run(long patience, Func<bool> stop)
    {
        for (long idle = 0; idle < patience && !stop(); idle++)
        {
            idle = Round() ? -1 : idle;
        }
    }

    private bool Round()
    {
        T[] bounds = [.. incumbent.Bounds],
            floors = [.. bounds];
        _random.Shuffle(_agents);
        int giving = Math.Min(1 + _random.Next(3), _agents.Length - 1),
            taking = Math.Min(1 + _random.Next(4), _agents.Length - giving);

        // Steps of every size, from the whole range down to a thousandth of it.
        double share = Math.Pow(2, -10 * _random.NextDouble());
        foreach (int agent in _agents.AsSpan(0, giving))
        {
            bounds[agent] = T.Min(
                high[agent],
                bounds[agent] + T.One + Integers.Fraction(high[agent] - low[agent], share)
            );
        }

        foreach (int agent in _agents.AsSpan(0, giving + taking))
        {
            floors[agent] = low[agent];
        }

        _shrinker.Narrow(list, floors, bounds, _near);
        Tighten(_near, floors, bounds, _agents.AsSpan(giving, taking));
        Tighten(_near, floors, bounds, _agents.AsSpan(0, giving));
        if (!incumbent.IsBeatenBy(bounds))
        {
            return false;
        }

        Tighten(list, low, bounds, _agents);
        return incumbent.Offer(bounds);
    }

    private void Tighten(Shortlist<T> within, T[] floors, T[] bounds, ReadOnlySpan<int> agents)
    {
        for (int i = 0; i < agents.Length && !budget.IsSpent; i++)
        {
            _shrinker.Tighten(within, floors, bounds, agents.Slice(i, 1));
        }
    }
}
