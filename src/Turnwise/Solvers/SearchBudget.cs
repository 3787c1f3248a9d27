namespace Turnwise.Solvers;

/// <summary>The time and the threads that a search may use, and its line to the caller.</summary>
internal sealed class SearchBudget(
    double seconds,
    SolveOptions options,
    SearchProgress? progress,
    CancellationToken token
)
{
    private readonly long _start = options.Clock.GetTimestamp();

    /// <summary>It is cut to the present once the caller asks to finish.</summary>
    private double _limitSeconds = seconds;

    public static SearchBudget Unlimited => new(double.PositiveInfinity, new() { Threads = 1 }, null, default);

    public int Threads => options.Threads;

    public CancellationToken Token => token;

    /// <summary>Null where nobody listens.</summary>
    public SearchProgress? Progress => progress;

    public bool IsLimited => double.IsFinite(LimitSeconds);

    public double RemainingSeconds => Math.Max(0, LimitSeconds - ElapsedSeconds);

    /// <summary>Whether time is up. Throws once the caller has cancelled.</summary>
    public bool IsSpent => IsOverBy(0);

    /// <summary>Whether even the time for making a result nondominated is over.</summary>
    public bool IsPastGrace => IsOverBy(options.GraceSeconds);

    /// <summary>
    /// Whether work that keeps its own time must end early. It never throws, so a timer's thread may ask.
    /// </summary>
    public bool IsInterrupted =>
        token.IsCancellationRequested || options.FinishToken.IsCancellationRequested || progress is { HasFailed: true };

    /// <summary>Whether a report would be passed on now.</summary>
    public bool WantsReport => progress is { IsPaused: false };

    private double ElapsedSeconds => options.Clock.GetElapsedTime(_start).TotalSeconds;

    private double LimitSeconds
    {
        get
        {
            if (options.FinishToken.IsCancellationRequested)
            {
                _limitSeconds = Math.Min(_limitSeconds, ElapsedSeconds);
            }

            return _limitSeconds;
        }
    }

    /// <summary>Also throws what the caller's handler of progress has thrown.</summary>
    public void ThrowIfCancelled()
    {
        token.ThrowIfCancellationRequested();
        progress?.ThrowIfFailed();
    }

    /// <summary>A share, from 0 to 1, of the time that is left.</summary>
    public SearchBudget Share(double share, double maxSeconds = double.PositiveInfinity) =>
        new(Math.Min(RemainingSeconds * share, maxSeconds), options, progress, token);

    /// <summary>
    /// The time that is left, for a search whose points are not plans: it reports none, and gets no grace.
    /// </summary>
    public SearchBudget ForBoundOnly() => new(RemainingSeconds, options with { GraceSeconds = 0 }, null, token);

    /// <summary>The time that is left, or so many seconds if that is more, for work that reports no progress.</summary>
    public SearchBudget AtLeast(double minSeconds)
    {
        // A request to finish that has already ended the search does not take those seconds too.
        SolveOptions own = options.FinishToken.IsCancellationRequested
            ? options with
            {
                FinishToken = default,
            }
            : options;
        return new SearchBudget(Math.Max(minSeconds, RemainingSeconds), own, null, token);
    }

    /// <summary>Tells how many points a front has so far.</summary>
    public void Report(long points)
    {
        if (WantsReport)
        {
            progress?.CountPoints(points);
        }
    }

    private bool IsOverBy(double extraSeconds)
    {
        ThrowIfCancelled();
        double limit = LimitSeconds;
        return double.IsFinite(limit) && ElapsedSeconds >= limit + extraSeconds;
    }
}
