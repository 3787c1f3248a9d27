namespace Turnwise;

/// <summary>The time and the threads that one call may use, and its line to the caller.</summary>
internal sealed class SearchBudget(
    double seconds,
    int threads,
    TimeProvider clock,
    IProgress<SolveProgress>? progress,
    CancellationToken token
)
{
    private const double ReportEvery = 0.1;
    private readonly long _start = clock.GetTimestamp();
    private double _nextReport;

    public static SearchBudget Unlimited => new(double.PositiveInfinity, 1, TimeProvider.System, null, default);

    public int Threads => threads;

    public CancellationToken Token => token;

    public double Elapsed => clock.GetElapsedTime(_start).TotalSeconds;

    public double Remaining => Math.Max(0, seconds - Elapsed);

    public double Overrun => Math.Max(0, Elapsed - seconds);

    /// <summary>Whether time is up. Throws once the caller has cancelled.</summary>
    public bool IsSpent
    {
        get
        {
            ThrowIfCancelled();
            return double.IsFinite(seconds) && Elapsed >= seconds;
        }
    }

    /// <summary>Whether a report would be passed on now. They are thinned to ten a second.</summary>
    public bool WantsReport => progress is not null && Elapsed >= _nextReport;

    public void ThrowIfCancelled() => token.ThrowIfCancellationRequested();

    /// <summary>A share of the time that is left, and no more than <paramref name="most"/> seconds.</summary>
    public SearchBudget Share(double share, double most = double.PositiveInfinity) =>
        new(Math.Min(Remaining * share, most), threads, clock, progress, token);

    /// <summary>This many seconds from now, whatever is left, for work that reports no progress.</summary>
    public SearchBudget Afresh(double more) => new(more, threads, clock, null, token);

    public void Report(long points = 0, Rational? best = null, Rational? bound = null)
    {
        if (WantsReport)
        {
            _nextReport = Elapsed + ReportEvery;
            progress?.Report(new SolveProgress(points, best, bound));
        }
    }

    /// <summary>Runs a proof on this thread and, if there is one, a search on another. The search is given a test of whether the proof has ended.</summary>
    public static void Beside(Action prove, Action<Func<bool>>? search)
    {
        bool over = false;
        Together(search is null ? 1 : 2, thread =>
        {
            try
            {
                if (thread == 0)
                {
                    prove();
                }
                else
                {
                    search!(() => Volatile.Read(ref over));
                }
            }
            finally
            {
                Volatile.Write(ref over, true);
            }
        });
    }

    /// <summary>Runs <paramref name="work"/> on this thread and on others, and throws the first fault as it was thrown.</summary>
    public static void Together(int count, Action<int> work)
    {
        var others = new Task[count - 1];
        for (int i = 1; i < count; i++)
        {
            int index = i;
            others[i - 1] = Task.Factory.StartNew(
                () => work(index),
                CancellationToken.None,
                TaskCreationOptions.LongRunning,
                TaskScheduler.Default
            );
        }

        try
        {
            work(0);
        }
        finally
        {
            Task.WhenAll(others).ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing).GetAwaiter().GetResult();
        }

        Array.ForEach(others, other => other.GetAwaiter().GetResult());
    }
}
