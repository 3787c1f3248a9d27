using Turnwise.Numbers;
using Turnwise.Problems;
using Turnwise.Timing;

namespace Turnwise.Solvers.Heuristic;

/// <summary>
/// Decides whether a goal falls within the costs that a hard problem's plans have. A^2 + B^2 falls where a lateness is
/// negative, and a lower bound may be so where no plan is. Each agent's least cost is then searched for, until plans
/// reach the fall or the bounds rise past it.
/// </summary>
internal sealed class IdealPointSearch<T>(HardSearch<T> search, CostBox<T> box, Goal goal, SolverContext<T> context)
    where T : struct, IInteger<T>
{
    // The shares of the time that is left. The brief searches are enough to refuse most goals that fall.
    private const double BriefShare = 0.1;
    private const double ProofShare = 0.4;

    private readonly GoalRange<T> _range = new(goal, context);

    private delegate HardOptimum<T> Minimiser(Goal[] goals, CostBox<T> box, SearchBudget budget);

    /// <summary>The limits, and lower bounds that rise as more is known.</summary>
    public CostBox<T> Box { get; private set; } = box;

    /// <summary>The goal itself or, where the time does not decide the matter, with floors above the fall.</summary>
    /// <exception cref="InvalidProblemException">The goal falls.</exception>
    public Goal RequireMonotone()
    {
        bool isProven =
            _range.IsMonotoneFrom(Box.Low)
            || TryProve(search.MinimiseBriefly, BriefShare)
            || TryProve(search.Minimise, ProofShare);
        return isProven ? goal : goal.WithFloors(context.Problem.UnscaledCosts(Floors()));
    }

    private bool TryProve(Minimiser minimise, double share)
    {
        SearchBudget stage = context.Budget.Share(share);
        int searchesLeft = goal.UsedAgents.Count;
        foreach (int agent in goal.UsedAgents.Order())
        {
            HardOptimum<T> optimum = minimise(search.Ranking([agent]), Box, stage.Share(1.0 / searchesLeft));
            RaiseLowerBound(agent, optimum);
            searchesLeft--;
            if (optimum.IsInfeasible || stage.IsSpent)
            {
                break;
            }
        }

        if (LeastCostsFound() is { } found)
        {
            _range.RequireMonotoneFrom(found);
        }

        return _range.IsMonotoneFrom(Box.Low);
    }

    private void RaiseLowerBound(int agent, HardOptimum<T> optimum)
    {
        if (optimum.Best is not { } best)
        {
            return;
        }

        T[] low = [.. Box.Low];
        if (optimum.Proof.ProvenGoals > 0)
        {
            low[agent] = best.Costs[agent];
        }
        else if (optimum.Proof.NextGoalBound is { } bound)
        {
            low[agent] = T.Max(low[agent], T.Of((bound * context.Problem.CostScales[agent]).Ceiling()));
        }

        Box = Box with { Low = low };
    }

    /// <summary>
    /// Costs from which the goal never falls. Below them the search has nothing to go by, so they should be low.
    /// Zero is tried first, since squares and products turn there.
    /// </summary>
    private T[] Floors()
    {
        T[]? found = LeastCostsFound();
        T[] nearZero = [.. Box.Low.Zip(found ?? Box.High, (low, high) => T.Max(low, T.Min(T.Zero, high)))];
        if (_range.FindFaultFrom(nearZero) is not { } fault)
        {
            return nearZero;
        }

        return found
            ?? throw new InvalidProblemException(
                SolverMessages.ObjectiveFallsAtLowerBounds(fault),
                field: nameof(Problem.Objectives)
            );
    }

    /// <summary>Null while there is no plan.</summary>
    private T[]? LeastCostsFound() =>
        search.Archive.Within(Box.High) is [_, ..] plans ? HardCostRanges<T>.IdealPointOf(plans) : null;
}
