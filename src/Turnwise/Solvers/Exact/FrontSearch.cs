using Turnwise.Numbers;
using Turnwise.Scaled;

namespace Turnwise.Solvers.Exact;

/// <summary>The costs of a front's points, one point after another, by the first agent's cost.</summary>
internal sealed record FrontPoints<T>(T[] Costs, bool IsComplete);

/// <summary>
/// Finds a front by the exact method: by boxes for two agents, and zone by zone for any other number.
/// </summary>
internal sealed class FrontSearch<T>(ExactSearch<T> search, long maxPoints)
    where T : struct, IInteger<T>
{
    private const int MaxSampledPoints = 20_000;

    private readonly SearchBudget _budget = search.Budget;
    private readonly SortedSet<T[]> _points = new(Dominance<T>.Lexicographic);

    /// <summary>The front within a box whose high corner can be met.</summary>
    public FrontPoints<T> Run(CostBox<T> box) =>
        box.AgentCount == 2 ? BoxSearch<T>.FindFront(search, box, maxPoints) : SweepZones(box);

    private FrontPoints<T> SweepZones(CostBox<T> box)
    {
        AddEachAgentsBestPoint(box);
        box = box with { Low = search.IdealPoint(box) };
        var sweep = new ZoneSweep<T>(box, (bounds, firstAtLeast) => SearchZone(bounds, firstAtLeast, box.Low));
        bool isComplete = false;
        List<T[]> sampled = [];

        // The sweep has no use for a second thread, which can draw points from everywhere else in case time runs out.
        bool samples = _budget.Threads > 1 && _budget.IsLimited && box.AgentCount > 2;
        Threads.RunWithSideWork(() => isComplete = sweep.Run(Keep), samples ? Sample : null);
        if (!isComplete)
        {
            _points.UnionWith(sampled.TakeWhile(_ => _points.Count + 1 < maxPoints));
        }

        return new FrontPoints<T>([.. _points.SelectMany(point => point)], isComplete);

        void Sample(Func<bool> isSweepOver)
        {
            var sampler = new FrontSampler<T>(search.ForAnotherThread(), box);
            sampled.AddRange(sampler.Points(isSweepOver).Take(MaxSampledPoints));
        }
    }

    /// <summary>The sweep starts in one corner. These points give a front that is cut short some breadth.</summary>
    private void AddEachAgentsBestPoint(CostBox<T> box)
    {
        for (int favoured = 0; favoured < box.AgentCount; favoured++)
        {
            if (favoured > 0 && (_points.Count >= maxPoints || _budget.IsSpent))
            {
                return;
            }

            T[] point = [.. box.High];
            if (search.Tighten(point, box.Low, Enumerable.Range(0, box.AgentCount).Prepend(favoured)))
            {
                _points.Add(point);
            }
        }
    }

    private bool Keep(T[] point)
    {
        _points.Add(point);
        _budget.Report(_points.Count);
        return _points.Count < maxPoints;
    }

    private ZoneResult<T> SearchZone(T[] bounds, T firstAtLeast, T[] low)
    {
        T? leastFirst = search.Oracle.LeastBound(search.Root, agent: 0, firstAtLeast, bounds);

        // The front of one agent is one point, which is worth having whatever the time.
        if (bounds.Length > 1 && _budget.IsSpent)
        {
            return new ZoneResult<T>(IsDecided: false);
        }

        if (leastFirst is not { } first)
        {
            return new ZoneResult<T>(IsDecided: true);
        }

        T[] point = [first, .. bounds.AsSpan(1)];
        return new ZoneResult<T>(search.Tighten(point, low, Enumerable.Range(1, bounds.Length - 1)), point);
    }
}
