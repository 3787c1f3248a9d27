using Turnwise.Numbers;
using Turnwise.Scaled;

namespace Turnwise.Solvers;

/// <summary>A working time by which more is needed than can be done, if no job is deferred.</summary>
/// <param name="Time">The time.</param>
/// <param name="Load">All that is needed by then.</param>
internal readonly record struct Overload<T>(T Time, Workload<T> Load)
    where T : struct, IInteger<T>;

/// <summary>A job that may be put off from its due date to its deadline.</summary>
/// <param name="Job">The job.</param>
/// <param name="Load">Its work, with that of the earlier steps which it takes along.</param>
/// <param name="First">The first overload that this relieves.</param>
/// <param name="End">The overload after the last that it relieves.</param>
internal readonly record struct Deferral<T>(int Job, Workload<T> Load, int First, int End)
    where T : struct, IInteger<T>;

/// <summary>
/// The fewest late jobs under deadlines on one machine, as a covering problem (Baptiste, Della Croce, Grosso and
/// T'kindt 2010): choose the fewest deferrals that leave no time overloaded. Earliest deadline first does the rest.
/// </summary>
/// <param name="Machine">The machine.</param>
/// <param name="Overloads">By time.</param>
/// <param name="Deferrals">By their first overload. All of them together relieve every one.</param>
internal sealed record DeferralProblem<T>(ScaledMachine<T> Machine, Overload<T>[] Overloads, Deferral<T>[] Deferrals)
    where T : struct, IInteger<T>
{
    public bool IsRelieved(int overload, Workload<T> relief) =>
        Machine.EndOf(Overloads[overload].Load - relief) <= Overloads[overload].Time;
}

/// <summary>What a prover found for a <see cref="DeferralProblem{T}"/>.</summary>
/// <param name="Chosen">The places of the deferrals in its best choice. Null where it has none.</param>
/// <param name="Bound">No choice has fewer.</param>
internal sealed record DeferralProof(int[]? Chosen, int Bound);
