using Turnwise.Numbers;
using Turnwise.Objectives;
using Turnwise.Sequencing;

namespace Turnwise;

/// <summary>A general solver for the problems that the exact method does not cover. See <see cref="SolveOptions.Prover"/>.</summary>
public abstract class Prover
{
    // Closed to other packages, so that what passes between the two can still change.
    internal Prover() { }

    internal abstract Proof Minimise(Claim claim);
}

/// <summary>One goal to minimise.</summary>
/// <param name="Floor">The machine and the jobs.</param>
/// <param name="Goal">What to minimise.</param>
/// <param name="Caps">The most that this and earlier goals may be.</param>
/// <param name="Low">No agent's cost is lower.</param>
/// <param name="High">No agent's cost may be higher.</param>
/// <param name="Hint">The best plan so far. It keeps the precedence, but perhaps not the deadlines or limits.</param>
/// <param name="Budget">The time and the threads.</param>
/// <param name="IsSettled">Asked from time to time, with the bound so far: whether to stop.</param>
internal sealed record Claim(
    ShopFloor<Int64Value> Floor,
    Goal Goal,
    IReadOnlyList<(Goal Goal, Rational Most)> Caps,
    Int64Value[] Low,
    Int64Value[] High,
    Plan Hint,
    SearchBudget Budget,
    Func<Rational?, bool> IsSettled
);

/// <summary>What a prover found. Its plan is only a proposal, and is timed again like any other.</summary>
internal sealed record Proof
{
    public const string TooLarge = "Its numbers are too large for CP-SAT.";

    public Plan? Plan { get; init; }

    /// <summary>No plan within the claim's caps and bounds has a lower goal.</summary>
    public Rational? Bound { get; init; }

    /// <summary>No plan is within the claim's caps and bounds.</summary>
    public bool IsImpossible { get; init; }

    /// <summary>Why the prover could not take the claim, as a sentence.</summary>
    public string? Obstacle { get; init; }
}
