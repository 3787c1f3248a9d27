namespace Turnwise.Solvers;

/// <summary>The time and the threads that a search may use, and its line to the caller.</summary>
internal sealed class SearchBudget(
    double seconds,
    int threads,
    TimeProvider clock,
    IProgress<SolveProgress>? progress,
    CancellationToken token
)
{
    private const double SecondsBetweenReports = 0.1;

    private readonly long _start = clock.GetTimestamp();
    private double _nextReport;

    public static SearchBudget Unlimited => new(double.PositiveInfinity, 1, TimeProvider.System, null, default);

    public int Threads => threads;

    public CancellationToken Token => token;

    public bool IsLimited => double.IsFinite(seconds);

    public double RemainingSeconds => Math.Max(0, seconds - ElapsedSeconds);

    public double OverrunSeconds => Math.Max(0, ElapsedSeconds - seconds);

    /// <summary>Whether time is up. Throws once the caller has cancelled.</summary>
    public bool IsSpent
    {
        get
        {
            ThrowIfCancelled();
            return IsLimited && ElapsedSeconds >= seconds;
        }
    }

    /// <summary>Whether a report would be passed on now.</summary>
    public bool WantsReport => progress is not null && ElapsedSeconds >= _nextReport;

    private double ElapsedSeconds => clock.GetElapsedTime(_start).TotalSeconds;

    public void ThrowIfCancelled() => token.ThrowIfCancellationRequested();

    /// <summary>A share, from 0 to 1, of the time that is left.</summary>
    public SearchBudget Share(double share, double maxSeconds = double.PositiveInfinity) =>
        new(Math.Min(RemainingSeconds * share, maxSeconds), threads, clock, progress, token);

    /// <summary>The time that is left, or so many seconds if that is more, for work that reports no progress.</summary>
    public SearchBudget AtLeast(double minSeconds) =>
        new(Math.Max(minSeconds, RemainingSeconds), threads, clock, null, token);

    public void Report(long points = 0, Rational? best = null, Rational? bound = null)
    {
        if (WantsReport)
        {
            _nextReport = ElapsedSeconds + SecondsBetweenReports;
            progress?.Report(new SolveProgress(points, best, bound));
        }
    }
}
