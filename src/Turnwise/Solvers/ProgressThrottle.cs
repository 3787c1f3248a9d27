using System.Runtime.ExceptionServices;

namespace Turnwise.Solvers;

/// <summary>
/// Passes reports on one at a time, with a pause after each. What is posted during a pause is sent at its end by a
/// timer, since a search may have nothing more to say for a long while.
/// </summary>
/// <param name="target">The caller's handler.</param>
/// <param name="latest">Gives the report for this moment.</param>
/// <param name="clock">Makes the timer.</param>
internal sealed class ProgressThrottle(IProgress<SolveProgress> target, Func<SolveProgress> latest, TimeProvider clock)
    : IDisposable
{
    private static readonly TimeSpan Pause = TimeSpan.FromMilliseconds(100);

    // Two locks, so that a search can post while the handler is at work.
    private readonly Lock _stateGate = new();
    private readonly Lock _sendGate = new();
    private volatile ExceptionDispatchInfo? _failure;
    private volatile bool _isPaused;
    private bool _isPending;
    private bool _isDisposed;
    private ITimer? _timer;

    public bool IsPaused => _isPaused;

    public bool HasFailed => _failure is not null;

    /// <summary>The handler's fault is kept for the search's threads. On a timer's it would end the process.</summary>
    public void ThrowIfFailed() => _failure?.Throw();

    public void Post()
    {
        lock (_stateGate)
        {
            _isPending = true;
            if (_isPaused)
            {
                return;
            }
        }

        Flush();
    }

    /// <summary>Sends what is pending, without waiting for the pause to end.</summary>
    public void Flush()
    {
        lock (_sendGate)
        {
            if (!_isDisposed && !HasFailed && TakePending())
            {
                Send();
                _timer ??= clock.CreateTimer(_ => EndPause(), null, Timeout.InfiniteTimeSpan, Timeout.InfiniteTimeSpan);
                _timer.Change(Pause, Timeout.InfiniteTimeSpan);
            }
        }
    }

    /// <summary>Waits for a report that is under way. None follows.</summary>
    public void Dispose()
    {
        lock (_sendGate)
        {
            _isDisposed = true;
            _timer?.Dispose();
        }
    }

    private bool TakePending()
    {
        lock (_stateGate)
        {
            bool wasPending = _isPending;
            _isPending = false;
            _isPaused |= wasPending;
            return wasPending;
        }
    }

    private void Send()
    {
        try
        {
            target.Report(latest());
        }
        catch (Exception fault)
        {
            _failure = ExceptionDispatchInfo.Capture(fault);
        }
    }

    private void EndPause()
    {
        lock (_stateGate)
        {
            _isPaused = _isPending;
        }

        Flush();
    }
}
