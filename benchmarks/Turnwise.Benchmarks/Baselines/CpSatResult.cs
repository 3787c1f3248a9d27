namespace Turnwise.Benchmarks.Baselines;

/// <summary>What plain CP-SAT reached in its time.</summary>
/// <param name="Value">The least objective that it found, or null without a schedule.</param>
/// <param name="IsProven">Whether it proved that value optimal, or that there is no schedule.</param>
internal sealed record CpSatResult(long? Value, bool IsProven)
{
    public override string ToString() =>
        Value is null ? "no schedule" : $"{Value}, {(IsProven ? "proven" : "unproven")}";
}
