using Turnwise.Numbers;

namespace Turnwise.Solvers.Exact;

/// <summary>
/// A randomised local search over the bounds of many agents, used for goals that are NP-hard. In each move a few
/// agents' bounds are relaxed, a few others are tightened into the room, and then the first are tightened again. Every
/// point that it offers is feasible.
/// </summary>
internal sealed class BoundLocalSearch<T>(ExactSearch<T> search, CostBox<T> box, Incumbent<T> incumbent)
    where T : struct, IInteger<T>
{
    private const int MaxRelaxedAgents = 3;
    private const int MaxTightenedAgents = 4;

    // A step is from an agent's whole range down to 2^-10 of it.
    private const double StepHalvings = 10;

    private readonly ReducedInstance<T> _neighbourhood = new();
    private readonly Random _random = new(Seed: 0);
    private readonly int[] _agents = [.. Enumerable.Range(0, box.AgentCount)];

    /// <summary>Offers a feasible point as near to some target bounds as it can get.</summary>
    public void Approach(T[] target)
    {
        // The agents whose targets are nearest to their least are the hardest to serve, so they come first.
        int[] byAmbition = [.. _agents.Order().OrderBy(agent => target[agent] - box.Low[agent])];
        byAmbition.CopyTo(_agents, 0);
        T[] bounds = [.. box.High];
        Tighten(search.Root, bounds, target, _agents);
        Tighten(search.Root, bounds, box.Low, _agents);
        incumbent.Offer(bounds);
    }

    /// <summary>
    /// Goes on until told to stop, or until <paramref name="patience"/> moves in a row bring nothing.
    /// </summary>
    public void Run(long patience, Func<bool> mustStop)
    {
        long idleMoves = 0;
        while (idleMoves < patience && !mustStop())
        {
            idleMoves = TryMove() ? 0 : idleMoves + 1;
        }
    }

    /// <summary>One random move from the incumbent. True if it is better.</summary>
    public bool TryMove()
    {
        _random.Shuffle(_agents);
        int relaxedCount = Math.Min(1 + _random.Next(MaxRelaxedAgents), _agents.Length - 1);
        int tightenedCount = Math.Min(1 + _random.Next(MaxTightenedAgents), _agents.Length - relaxedCount);
        ReadOnlySpan<int> relaxed = _agents.AsSpan(0, relaxedCount);
        ReadOnlySpan<int> tightened = _agents.AsSpan(relaxedCount, tightenedCount);

        T[] bounds = [.. incumbent.Bounds];
        T[] low = [.. bounds];
        double stepShare = Math.Pow(2, -StepHalvings * _random.NextDouble());
        foreach (int agent in relaxed)
        {
            T step = T.One + Integers.Fraction(box.High[agent] - box.Low[agent], stepShare);
            bounds[agent] = T.Min(box.High[agent], bounds[agent] + step);
            low[agent] = box.Low[agent];
        }

        foreach (int agent in tightened)
        {
            low[agent] = box.Low[agent];
        }

        search.Oracle.Narrow(search.Root, low, bounds, _neighbourhood);
        Tighten(_neighbourhood, bounds, low, tightened);
        Tighten(_neighbourhood, bounds, low, relaxed);
        if (!incumbent.IsBeatenBy(bounds))
        {
            return false;
        }

        Tighten(search.Root, bounds, box.Low, _agents);
        return incumbent.Offer(bounds);
    }

    private void Tighten(ReducedInstance<T> instance, T[] bounds, T[] low, ReadOnlySpan<int> agents)
    {
        foreach (int agent in agents)
        {
            if (search.Budget.IsSpent)
            {
                return;
            }

            bounds[agent] = search.Oracle.LowerAsFarAsFeasible(instance, agent, low[agent], bounds);
        }
    }
}
