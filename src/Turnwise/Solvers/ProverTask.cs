using Turnwise.Messages;
using Turnwise.Numbers;
using Turnwise.Problems;
using Turnwise.Results;
using Turnwise.Timing;

namespace Turnwise.Solvers;

/// <summary>The most that a goal may be.</summary>
internal sealed record GoalCap(Goal Goal, Rational Most);

/// <summary>One goal for a prover to minimise.</summary>
/// <param name="Decoder">The machines and the jobs.</param>
/// <param name="Goal">What to minimise.</param>
/// <param name="Box">No agent's cost is below it, and none may be above it.</param>
/// <param name="Hint">The best plan so far. It keeps the precedence, but perhaps not the deadlines or limits.</param>
/// <param name="Budget">The time and the threads.</param>
internal sealed record ProverTask(
    ScheduleDecoder<Int64Value> Decoder,
    Goal Goal,
    CostBox<Int64Value> Box,
    Plan Hint,
    SearchBudget Budget
)
{
    /// <summary>The most that this and earlier goals may be.</summary>
    public IReadOnlyList<GoalCap> Caps { get; init; } = [];

    /// <summary>Given each better plan as it is found, on any thread.</summary>
    public Action<Plan> Offer { get; init; } = _ => { };

    /// <summary>Asked from time to time, with the bound so far: whether to stop.</summary>
    public Func<Rational?, bool> IsSettled { get; init; } = _ => false;
}

/// <summary>What a prover found. Its plan is only a proposal, and is timed again like any other.</summary>
internal sealed record ProverResult
{
    public Plan? Plan { get; init; }

    /// <summary>No plan within the task's caps and box has a lower goal.</summary>
    public Rational? Bound { get; init; }

    /// <summary>No plan is within the task's caps and box.</summary>
    public bool IsInfeasible { get; init; }

    /// <summary>Why the prover could not take the task.</summary>
    public Message? Obstacle { get; init; }
}
