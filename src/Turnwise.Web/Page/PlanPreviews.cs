using System.Diagnostics;
using System.Threading.Channels;

namespace Turnwise.Web.Page;

/// <summary>
/// Passes a search's better schedules on to the page: the first at once, and the others so seldom that they take
/// little of its time. They are built and sent beside the search. One that comes during a pause is sent at its end.
/// </summary>
internal sealed class PlanPreviews : IProgress<SolveProgress>, IDisposable
{
    /// <summary>
    /// A pause is this many times as long as the last preview took, which is about the browser's work too.
    /// </summary>
    private const int PauseToWork = 10;

    /// <summary>A search that ends within the first pause shows only its answer.</summary>
    private static readonly TimeSpan FirstPause = TimeSpan.FromMilliseconds(20);

    private static readonly TimeSpan MinPause = TimeSpan.FromMilliseconds(300);

    private readonly Channel<SolveProgress> _unsent = Channel.CreateBounded<SolveProgress>(
        new BoundedChannelOptions(capacity: 1) { FullMode = BoundedChannelFullMode.DropOldest }
    );

    private readonly CancellationTokenSource _searchOver = new();
    private readonly Action<Schedule> _send;
    private readonly Task _sending;
    private long _schedulesFound;

    public PlanPreviews(Action<Schedule> send)
    {
        _send = send;
        _sending = KeepSending(_searchOver.Token);
    }

    public void Report(SolveProgress value)
    {
        if (value.SchedulesFound > _schedulesFound)
        {
            _schedulesFound = value.SchedulesFound;
            _unsent.Writer.TryWrite(value);
        }
    }

    /// <summary>Waits for a preview that is under way, so that none follows the answer.</summary>
    public void Dispose()
    {
        using (_searchOver)
        {
            _searchOver.Cancel();
            _sending.GetAwaiter().GetResult();
        }
    }

    private async Task KeepSending(CancellationToken searchOver)
    {
        TimeSpan pause = FirstPause;
        try
        {
            while (true)
            {
                await Task.Delay(pause, searchOver);
                SolveProgress progress = await _unsent.Reader.ReadAsync(searchOver);
                long start = Stopwatch.GetTimestamp();
                if (progress.BuildSchedule() is { } schedule)
                {
                    _send(schedule);
                }

                TimeSpan pauseForWork = PauseToWork * Stopwatch.GetElapsedTime(start);
                pause = pauseForWork > MinPause ? pauseForWork : MinPause;
            }
        }
        catch (OperationCanceledException) when (searchOver.IsCancellationRequested)
        {
            // The answer takes the place of whatever is unsent.
        }
    }
}
