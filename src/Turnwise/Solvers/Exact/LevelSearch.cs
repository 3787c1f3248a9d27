using Turnwise.Numbers;
using Turnwise.Problems;
using Turnwise.Scaled;

namespace Turnwise.Solvers.Exact;

/// <summary>
/// A value of a goal that no plan is below, and feasible bounds that come as near to it as were found.
/// </summary>
internal sealed record Level<T>(Rational Value, T[] Bounds);

/// <summary>
/// Bisection on a goal's value, for three or more agents. A level allows each agent the cost that would reach it with
/// all others at their least. The lowest level whose bounds can be met is a lower bound for any goal, and the optimum
/// of a bottleneck goal such as max(A, 2*B, C), whose level sets are boxes.
/// </summary>
internal sealed class LevelSearch<T>
    where T : struct, IInteger<T>
{
    private readonly ExactSearch<T> _search;
    private readonly ScaledProblem<T> _problem;
    private readonly CostBox<T> _box;
    private readonly Rational _lowestLevel;

    /// <summary>For each agent, the goal as its cost grows from the box's low corner.</summary>
    private readonly Func<Rational, Rational>[] _along;

    public LevelSearch(ExactSearch<T> search, Goal goal, CostBox<T> box)
    {
        _search = search;
        _problem = search.Problem;
        _box = box;
        Rational[] lowCosts = _problem.UnscaledCosts(box.Low);
        _lowestLevel = goal.At(lowCosts);
        _along = goal.AlongEach(lowCosts);
    }

    /// <summary>
    /// The lowest feasible level; or, when time ran out, a lower level with the tightest bounds met so far.
    /// </summary>
    public Level<T> Run()
    {
        var infeasible = new Level<T>(_lowestLevel, Corner(_box.Low, _box.High, value => value <= _lowestLevel));
        if (CanMeet(infeasible.Bounds))
        {
            return infeasible;
        }

        var feasible = new Level<T>(_lowestLevel, _box.High);
        T[] highestUntried = _box.High;
        while (!_search.Budget.IsSpent)
        {
            if (MiddleLevel(infeasible.Bounds, highestUntried) is not { } level)
            {
                return feasible;
            }

            T[] corner = Corner(infeasible.Bounds, highestUntried, value => value <= level);
            if (CanMeet(corner))
            {
                feasible = new Level<T>(level, corner);
                highestUntried = Corner(infeasible.Bounds, corner, value => value < level);
            }
            else
            {
                infeasible = new Level<T>(level, corner);
            }
        }

        return new Level<T>(infeasible.Value, feasible.Bounds);
    }

    private bool CanMeet(T[] bounds) => _search.HasFeasiblePoint(_box with { High = bounds });

    private Rational ValueAt(int agent, T bound) => _along[agent](_problem.UnscaledCost(agent, bound));

    /// <summary>The level that halves the widest range of untried bounds. Null where none is left.</summary>
    private Rational? MiddleLevel(T[] failed, T[] highestUntried)
    {
        int widest = Enumerable.Range(0, failed.Length).MaxBy(agent => highestUntried[agent] - failed[agent]);
        if (highestUntried[widest] == failed[widest])
        {
            return null;
        }

        return ValueAt(widest, Integers.Middle(failed[widest] + T.One, highestUntried[widest]));
    }

    /// <summary>Each agent's highest bound in a range whose value is allowed.</summary>
    private T[] Corner(T[] from, T[] to, Func<Rational, bool> allows)
    {
        var corner = new T[from.Length];
        for (int agent = 0; agent < corner.Length; agent++)
        {
            corner[agent] = Integers.LastPassing(from[agent], to[agent], bound => allows(ValueAt(agent, bound)));
        }

        return corner;
    }
}
