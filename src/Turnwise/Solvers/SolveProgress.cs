namespace Turnwise;

/// <summary>How far a long call has come. Reports come one at a time, and on any thread. Immutable.</summary>
public sealed class SolveProgress
{
    private readonly Lazy<Schedule>? _schedule;

    internal SolveProgress(Lazy<Schedule>? schedule) => _schedule = schedule;

    /// <summary>The trade-offs found so far or, for a promise, the kinds of offer searched for.</summary>
    public long Points { get; internal init; }

    /// <summary>The best value of the objective so far.</summary>
    public Rational? Best { get; internal init; }

    /// <summary>A proven lower bound on the objective.</summary>
    public Rational? Bound { get; internal init; }

    /// <summary>
    /// How many ever better schedules have been found. Reports with the same number have the same schedule.
    /// </summary>
    public long SchedulesFound { get; internal init; }

    /// <summary>
    /// Builds and checks the best schedule so far, whose value is at most <see cref="Best"/>. It is null before the
    /// first, and for a front. The work is done once, on the thread that asks, which may be after the call has ended.
    /// </summary>
    public Schedule? BuildSchedule() => _schedule?.Value;
}
