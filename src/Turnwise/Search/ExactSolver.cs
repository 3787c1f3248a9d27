using Turnwise.Explaining;
using Turnwise.Numbers;
using Turnwise.Objectives;

namespace Turnwise.Search;

/// <summary>Solves by the exact method.</summary>
internal class ExactSolver<T>(Instance<T> instance, SolveOptions options, SearchBudget budget)
    : Solver<T>(instance, options, budget)
    where T : struct, IInteger<T>
{
    private ExactSearch<T>? _search;

    /// <summary>No agent's bound can be lower.</summary>
    protected T[] Low { get; private set; } = instance.Least;

    private ExactSearch<T> Search => _search ??= new ExactSearch<T>(Instance, Budget);

    public override Solution Solve()
    {
        if (Infeasibility() is { } why)
        {
            return NoSolution(why);
        }

        if (Goals(() => Low = Search.Ideal(Low, High), Range) is not { } goals)
        {
            return NoScale();
        }

        if (Minimise(goals) is not { } optimum)
        {
            return NoSolution();
        }

        bool nondominated = optimum.Proven > goals.Length || !Search.IsOverdue;
        if (!nondominated && optimum.Proven < goals.Length)
        {
            Notices.Add(
                "Time ran out before every agent's cost was lowered as far as it goes, so another schedule may beat this one for all of them."
            );
        }

        // The search's buffers are large, and can go before the schedule's are made.
        _search = null;
        Options.AfterSearch?.Invoke();
        int[] order = new OrderBuilder<T>(Instance).Build(optimum.Bounds);
        return Conclude(
            Verified(Instance, order, null, optimum.Bounds, tight: optimum.Proven > goals.Length),
            goals,
            optimum,
            Low,
            nondominated
        );
    }

    public override Front Front()
    {
        if (Infeasibility() is { } why)
        {
            return NoFront(why);
        }

        (T[] points, bool complete) = FindFront();
        return Conclude(points, complete, complete ? Low : Search.Ideal(Low, High), Schedules(Instance));
    }

    protected virtual Optimum<T>? Minimise(Goal[] goals) => Search.Minimise(goals, Low, High);

    protected virtual (T[] Points, bool Complete) FindFront() => Search.Front(Low, High, MaxPoints);

    private static Func<T[], Schedule> Schedules(Instance<T> instance)
    {
        var builder = new Lazy<OrderBuilder<T>>(() => new OrderBuilder<T>(instance));
        return bounds => Verified(instance, builder.Value.Build(bounds), null, bounds, tight: true);
    }

    private (T[] Best, T[] Last)? Range() =>
        Search.RankedLast(Low = Search.Ideal(Low, High), High) is { } last ? (Low, last) : null;

    private Explanation? Infeasibility() =>
        Impasse.Of(Model) is null && Search.CanMeet(Low, High)
            ? null
            : Explain(() =>
                new(
                    new Collision<T>(Instance, High, Budget).Explain(),
                    Remedies((agent, bounds) => Search.Least(agent, Low, bounds))
                )
            );
}
