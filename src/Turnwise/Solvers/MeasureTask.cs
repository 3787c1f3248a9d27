using Turnwise.Numbers;
using Turnwise.Results;
using Turnwise.Timing;

namespace Turnwise.Solvers;

/// <summary>The most that a measure may be, as a count or in ticks.</summary>
internal sealed record MeasureCap(Measure Measure, long Most);

/// <summary>One measure for a prover to minimise. Its bound is a count, or in ticks.</summary>
/// <param name="Decoder">The machines and the jobs.</param>
/// <param name="Box">No agent's cost is below it, and none may be above it.</param>
/// <param name="Caps">The measures by rank, with the hint's values. The last is the one to minimise.</param>
/// <param name="Hint">The best plan so far.</param>
/// <param name="Budget">The time and the threads.</param>
internal sealed record MeasureTask(
    ScheduleDecoder<Int64Value> Decoder,
    CostBox<Int64Value> Box,
    IReadOnlyList<MeasureCap> Caps,
    Plan Hint,
    SearchBudget Budget
)
{
    /// <inheritdoc cref="ProverTask.Offer"/>
    public Action<Plan> Offer { get; init; } = _ => { };
}
