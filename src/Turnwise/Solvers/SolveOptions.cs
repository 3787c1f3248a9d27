using Turnwise.Problems;

namespace Turnwise;

/// <summary>How the search is done. Both methods give the same costs.</summary>
public enum Method
{
    /// <summary>The shrinking box search, for every problem.</summary>
    Fast,

    /// <summary>
    /// The published algorithms, corrected. For one or two agents without shop rules; slow past a few thousand jobs.
    /// </summary>
    Reference,
}

/// <summary>How to solve, as opposed to what. Immutable.</summary>
public sealed record SolveOptions
{
    internal const double DefaultSeconds = 10;

    /// <summary>The method; <see cref="Method.Fast"/> by default.</summary>
    public Method Method { get; init; }

    /// <summary>
    /// When to return the best so far. By default there is no limit where the exact method has one or two agents, and
    /// otherwise ten seconds. <see cref="Timeout.InfiniteTimeSpan"/> means none. It covers the search for
    /// <see cref="Problem.Then"/> too, which by default gets at most ten seconds.
    /// </summary>
    public TimeSpan? TimeLimit
    {
        get;
        init
        {
            if (value < TimeSpan.Zero && value != Timeout.InfiniteTimeSpan)
            {
                throw new ArgumentOutOfRangeException(nameof(TimeLimit));
            }

            field = value;
        }
    }

    /// <summary>
    /// The most threads to use; by default one per core. The exact method's results do not depend on it.
    /// </summary>
    public int Threads
    {
        get;
        init
        {
            ArgumentOutOfRangeException.ThrowIfLessThan(value, 1, nameof(Threads));
            field = value;
        }
    } = Environment.ProcessorCount;

    /// <summary>
    /// Improves and proves the schedules of NP-hard problems, as with release times or alternative machines. The
    /// Turnwise.OrTools package has one. Without it, such a problem is proven only where it is small or a lower bound
    /// is met.
    /// </summary>
    public Prover? Prover { get; init; }

    /// <summary>
    /// Cancel it to end the search now and get its best so far, just as if the time limit had been reached. The call's
    /// own cancellation token throws instead.
    /// </summary>
    public CancellationToken FinishToken { get; init; }

    /// <summary>The kinds of offer that <see cref="Scheduler.Promise"/> looks for. With none, all four.</summary>
    public IReadOnlyList<OfferKind> OfferKinds
    {
        get;
        init
        {
            if (!value.All(Enum.IsDefined))
            {
                throw new ArgumentOutOfRangeException(nameof(OfferKinds));
            }

            field = [.. value];
        }
    } = [];

    /// <summary>How long past the limit a point of many agents may be lowered to make it nondominated.</summary>
    internal double GraceSeconds { get; init; } = 1;

    /// <summary>The part of the limit that the caller keeps for searches of its own.</summary>
    internal Func<ResolvedProblem, double>? ReservedSeconds { get; init; }

    /// <summary>A ceiling on the time limit, whether that is given or the default.</summary>
    internal double MaxSeconds { get; init; } = double.PositiveInfinity;

    /// <summary>
    /// What time limits are measured by. Tests replace it, so that they do not depend on the machine's speed.
    /// </summary>
    internal TimeProvider Clock { get; init; } = TimeProvider.System;

    /// <summary>
    /// Called once the exact search has let go of its buffers. A library has no business collecting garbage, but its
    /// host may.
    /// </summary>
    internal Action? AfterSearch { get; init; }

    /// <summary>
    /// The longest list whose front is found by enumeration. Tests lower it, to reach the other searches on lists
    /// that they can check.
    /// </summary>
    internal int MaxSubsetJobs { get; init; } = 16;

    /// <summary>The most cost values that a front may hold. By default, what fits in a quarter of the memory.</summary>
    internal long? FrontCapacity { get; init; }

    /// <summary>Whether a search is likely to use all the time that it is given.</summary>
    internal static bool MayTakeLong(ResolvedProblem problem) => problem.IsHard || problem.Agents.Count > 2;

    /// <summary>The time limit that applies. It is infinite where there is none.</summary>
    internal double LimitSecondsFor(ResolvedProblem problem)
    {
        double seconds = TimeLimit switch
        {
            null when MayTakeLong(problem) => DefaultSeconds,
            { } limit when limit != Timeout.InfiniteTimeSpan => limit.TotalSeconds,
            _ => double.PositiveInfinity,
        };
        return Math.Min(seconds, MaxSeconds);
    }
}
