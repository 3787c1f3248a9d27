using System.Diagnostics;
using System.Threading.Channels;
using Turnwise.Formats;
using Turnwise.Planning.Reading;
using Turnwise.Planning.Views;
using Turnwise.Web.Reports;

namespace Turnwise.Web.Page;

/// <summary>
/// Passes a search's progress on to the page, and with it each better schedule. Those are built and sent beside the
/// search, and so seldom that they take little of its time. One that comes during a pause is sent at its end.
/// </summary>
internal sealed class PlanPreviews : IProgress<SolveProgress>, IDisposable
{
    /// <summary>A pause is this many times as long as the last preview took.</summary>
    private const int PauseToWork = 20;

    /// <summary>A search that ends within the first pause shows only its answer.</summary>
    private static readonly TimeSpan MinPause = TimeSpan.FromMilliseconds(250);

    /// <summary>The browser's work grows with the list too, and is not measured here.</summary>
    private static readonly TimeSpan PausePerJob = TimeSpan.FromMicroseconds(50);

    private readonly Channel<SolveProgress> _unsent = Channel.CreateBounded<SolveProgress>(
        new BoundedChannelOptions(capacity: 1) { FullMode = BoundedChannelFullMode.DropOldest }
    );

    private readonly CancellationTokenSource _searchOver = new();
    private readonly JsonLines _lines;
    private readonly Request _request;
    private readonly Wording _wording;
    private readonly Task _sending;
    private long _schedulesFound;

    public PlanPreviews(JsonLines lines, Request request, Wording wording)
    {
        _lines = lines;
        _request = request;
        _wording = wording;
        _sending = KeepSending(_searchOver.Token);
    }

    public void Report(SolveProgress value)
    {
        _lines.Report(value);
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
        TimeSpan leastPause = MinPause + (PausePerJob * _request.Problem.Jobs.Count);
        TimeSpan lastWork = TimeSpan.Zero;
        try
        {
            while (true)
            {
                TimeSpan pauseForWork = PauseToWork * lastWork;
                await Task.Delay(pauseForWork > leastPause ? pauseForWork : leastPause, searchOver);
                SolveProgress progress = await _unsent.Reader.ReadAsync(searchOver);
                long start = Stopwatch.GetTimestamp();
                Send(progress);
                lastWork = Stopwatch.GetElapsedTime(start);
            }
        }
        catch (OperationCanceledException) when (searchOver.IsCancellationRequested)
        {
            // The answer takes the place of whatever is unsent.
        }
    }

    private void Send(SolveProgress progress)
    {
        if (progress.BuildSchedule() is not { } schedule)
        {
            return;
        }

        ReportView view = PreviewViewBuilder.Build(_request, schedule, _wording);
        _lines.Send(json =>
        {
            json.WritePropertyName("preview");
            ReportJson.Write(view, json);
        });
    }
}
