using Turnwise.Numbers;
using Turnwise.Objectives;

namespace Turnwise.Search;

/// <summary>Bounds that can be met, and what is known of them.</summary>
/// <param name="Bounds">Each agent's bound.</param>
/// <param name="Proven">The number of goals, from the first, at whose least value the bounds are. One more when ties are settled too.</param>
/// <param name="Floor">A lower bound on the first goal that is not proven.</param>
internal sealed record Optimum<T>(T[] Bounds, int Proven, Rational? Floor = null);

/// <summary>
/// The exact method: for problems in which the end of a set of jobs does not depend on their order. It works on
/// vectors of bounds, one per agent, and picks the search that suits the goals and the number of agents.
/// </summary>
internal sealed class ExactSearch<T>(Instance<T> instance, SearchBudget budget)
    where T : struct, IInteger<T>
{
    private readonly Shortlist<T> _list = Shortlist<T>.Whole(instance);
    private readonly Shrinker<T> _shrinker = new(instance, budget);

    // Making a point nondominated is worth this much time past the limit.
    private const double GraceSeconds = 5;
    private const int MaxScattered = 20_000;

    public bool IsOverdue => instance.Agents > 2 && budget.IsSpent && budget.Overrun > GraceSeconds;

    public bool CanMeet(T[] low, T[] high) => Dominance<T>.Holds(high, low) && _shrinker.CanMeet(_list, high);

    public T? Least(int agent, T[] low, T[] high) =>
        Dominance<T>.Holds(high, low) ? _shrinker.Least(_list, agent, low[agent], high) : null;

    /// <summary>Each agent's own least bound. Where time runs out, the rest stay at <paramref name="low"/>.</summary>
    public T[] Ideal(T[] low, T[] high) =>
        [.. low.Select((floor, agent) => IsOverdue ? floor : Least(agent, low, high)!.Value)];

    /// <summary>Lowers the agents' bounds in turn, each as far as it goes. False where time ran out first.</summary>
    public bool Tighten(T[] low, T[] bounds, IEnumerable<int> agents)
    {
        foreach (int agent in agents)
        {
            if (IsOverdue)
            {
                return false;
            }

            _shrinker.Tighten(_list, low, bounds, [agent]);
        }

        return true;
    }

    /// <summary>Each agent's least bound after all the others have had theirs, in their order. Null where time ran out.</summary>
    public T[]? RankedLast(T[] low, T[] high)
    {
        var last = new T[low.Length];
        int threads = low.Length > 8 ? budget.Threads : 1;
        bool finished = true;
        SearchBudget.Together(threads, thread =>
        {
            ExactSearch<T> search = thread == 0 ? this : new ExactSearch<T>(instance, budget);
            T[] ahead = [.. high];
            for (int agent = 0; agent < low.Length && finished; agent++)
            {
                if (agent % threads == thread)
                {
                    T[] bounds = [.. ahead];
                    finished =
                        search.Tighten(low, bounds, Enumerable.Range(agent + 1, low.Length - agent - 1).Append(agent))
                        && finished;
                    last[agent] = bounds[agent];
                }

                search.Tighten(low, ahead, [agent]);
            }
        });
        return finished ? last : null;
    }

    /// <summary>The best bounds in a box whose high corner can be met.</summary>
    public Optimum<T> Minimise(Goal[] goals, T[] low, T[] high)
    {
        (low, high) = ([.. low], [.. high]);
        int rank = 0;
        Rational? floor = null;

        // A goal whose optima form a box is settled by shrinking the box to them.
        while (rank < goals.Length && (floor = Settle(goals[rank], low, high)) is null)
        {
            rank++;
        }

        if (rank == goals.Length)
        {
            return new(high, Tighten(low, high, Enumerable.Range(0, low.Length)) ? rank + 1 : rank);
        }

        var incumbent = new Incumbent<T>(instance, goals[rank..]);
        Rational? open =
            low.Length == 2 ? SearchBoxes(incumbent, low, high) : Bargain(incumbent, floor!.Value, low, high);
        return open is null
            ? new(incumbent.Bounds, goals.Length + 1)
            : new(incumbent.Bounds, open == incumbent.Value ? rank + 1 : rank, open == incumbent.Value ? null : open);
    }

    /// <summary>The front within a box whose high corner can be met, as one point after another.</summary>
    public (T[] Points, bool Complete) Front(T[] low, T[] high, long maxPoints)
    {
        if (low.Length != 2)
        {
            return SweepZones(low, high, maxPoints);
        }

        var search = new BoxSearch<T>(instance, budget, null, maxPoints);
        search.Run(_list, _shrinker, low, high);
        var points = new T[2 * search.Points.Count];
        for (int i = 0; i < search.Points.Count; i++)
        {
            (points[2 * i], points[(2 * i) + 1]) = search.Points[i];
        }

        return (points, search.IsComplete);
    }

    /// <summary>Null where the box now holds just the goal's optima. Otherwise a lower bound on the goal.</summary>
    private Rational? Settle(Goal goal, T[] low, T[] high)
    {
        if (goal.Used.Count <= 1)
        {
            foreach (int agent in goal.Used)
            {
                low[agent] = Least(agent, low, high)!.Value;
                Func<Rational, Rational> along = goal.Along(instance.Costs(low), agent);
                Rational least = along(instance.Cost(agent, low[agent]));
                high[agent] = Integers.LastPassing(low[agent], high[agent], bound =>
                    along(instance.Cost(agent, bound)) <= least
                );
            }

            return null;
        }

        if (low.Length > 2)
        {
            Ideal(low, high).CopyTo(low, 0);
        }

        if (low.Length == 2 || goal.Coefficients is not null)
        {
            return goal.At(instance.Costs(low));
        }

        (Rational level, T[] corner) = LevelSearch<T>.Run(
            instance,
            goal,
            low,
            high,
            bounds => CanMeet(low, bounds),
            budget
        );
        if (goal.At(instance.Costs(corner)) > level)
        {
            return level;
        }

        corner.CopyTo(high, 0);
        return null;
    }

    /// <summary>Null where the incumbent is then proven. Otherwise a lower bound on its first goal.</summary>
    private Rational? SearchBoxes(Incumbent<T> incumbent, T[] low, T[] high)
    {
        var search = new BoxSearch<T>(instance, budget, incumbent);
        search.Run(_list, _shrinker, low, high);
        return search.IsComplete ? null : search.Bound;
    }

    /// <inheritdoc cref="SearchBoxes"/>
    private Rational? Bargain(Incumbent<T> incumbent, Rational floor, T[] low, T[] high)
    {
        T[] first = [.. high];
        Tighten(low, first, Enumerable.Range(0, low.Length));
        incumbent.Offer(first);
        var bargaining = new Bargaining<T>(instance, _list, low, high, incumbent, budget, seed: 0);
        if (
            incumbent.Goals[0].Coefficients is { } coefficients
            && low.Length is > 3 and <= AgentPrices<T>.MaxAgents
            && incumbent.Value > floor
        )
        {
            Rational constant = incumbent.Goals[0].At(new Rational[low.Length]);
            Rational? priced =
                new AgentPrices<T>(instance, coefficients, low, high, bargaining.Approach).Bound(
                    first,
                    budget.Share(0.4)
                ) + constant;
            floor = priced is { } bound ? Rational.Max(floor, instance.RoundUp(incumbent.Goals[0], bound)) : floor;
        }

        SearchBudget opening = budget.Share(0.5);
        bargaining.Run(patience: 10L * low.Length * low.Length, () => Stop(opening));
        var proof = new BranchAndBound<T>(instance, incumbent, budget);
        bool proven = false;
        SearchBudget.Beside(
            () => proven = proof.Run(_list, low, high),
            budget.Threads < 2 ? null : isOver => bargaining.Run(long.MaxValue, () => isOver() || Stop(budget))
        );

        T[] best = [.. incumbent.Bounds];
        Tighten(low, best, Enumerable.Range(0, proven ? 0 : low.Length));
        incumbent.Offer(best);
        return proven ? null : Rational.Max(floor, proof.Bound);

        bool Stop(SearchBudget share)
        {
            budget.Report(best: incumbent.Value, bound: floor);
            return share.IsSpent;
        }
    }

    private (T[] Points, bool Complete) SweepZones(T[] low, T[] high, long maxPoints)
    {
        var points = new SortedSet<T[]>(Dominance<T>.InAgentOrder);

        // The sweep starts in one corner. Each agent's own best point gives a front that is cut short some breadth.
        for (int first = 0; first < low.Length && points.Count < maxPoints && (first == 0 || !budget.IsSpent); first++)
        {
            T[] point = [.. high];
            if (Tighten(low, point, Enumerable.Range(0, low.Length).Prepend(first)))
            {
                points.Add(point);
            }
        }

        low = Ideal(low, high);
        bool complete = false;
        List<T[]> scattered = [];

        // The sweep has no use for a second thread, which can draw points from everywhere else in case time runs out.
        SearchBudget.Beside(
            () => complete = ZoneSweep<T>.Run(low, high, LeastPoint, Keep),
            budget.Threads < 2 || low.Length < 3 || double.IsInfinity(budget.Remaining)
                ? null
                : isOver =>
                    scattered.AddRange(Scatter<T>.Points(new(instance, budget), low, high, isOver).Take(MaxScattered))
        );
        points.UnionWith(scattered.TakeWhile(_ => !complete && points.Count + 1 < maxPoints));
        return ([.. points.SelectMany(point => point)], complete);

        bool Keep(T[] point)
        {
            points.Add(point);
            budget.Report(points.Count);
            return points.Count < maxPoints;
        }

        bool LeastPoint(T[] bounds, T firstAtLeast, out T[]? point)
        {
            point = _shrinker.Least(_list, 0, firstAtLeast, bounds) is { } least ? [least, .. bounds.AsSpan(1)] : null;
            return (low.Length == 1 || !budget.IsSpent)
                && (point is null || Tighten(low, point, Enumerable.Range(1, low.Length - 1)));
        }
    }
}
