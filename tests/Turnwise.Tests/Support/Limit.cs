namespace Turnwise.Tests.Support;

/// <summary>
/// Time limits that a slow or busy machine cannot change. A test that lets a search run by the real clock fails now and
/// then.
/// </summary>
internal static class Limit
{
    /// <summary>
    /// Time stands still, so no stage of a search is cut short. Only for lists on which each stage ends by itself.
    /// </summary>
    public static SolveOptions None =>
        new() { TimeLimit = Timeout.InfiniteTimeSpan, Clock = new CountingClock(step: 0) };

    /// <summary>
    /// Time is up once the search has looked at the clock this often. On its one thread, every run takes the same path.
    /// </summary>
    public static SolveOptions Steps(int count) =>
        new()
        {
            TimeLimit = TimeSpan.FromTicks(count * CountingClock.Tick),
            Threads = 1,
            Clock = new CountingClock(CountingClock.Tick),
        };

    /// <summary>Its timer fires on the thread that looks at the clock, once enough steps have passed.</summary>
    private sealed class CountingClock(long step) : TimeProvider
    {
        public const long Tick = TimeSpan.TicksPerMillisecond / 10;
        private long _now;
        private Action<long> _fireIfDue;

        public override long TimestampFrequency => TimeSpan.TicksPerSecond;

        public override long GetTimestamp()
        {
            long now = Interlocked.Add(ref _now, step);
            _fireIfDue?.Invoke(now);
            return now;
        }

        public override ITimer CreateTimer(TimerCallback callback, object state, TimeSpan dueTime, TimeSpan period)
        {
            var timer = new OneShotTimer(() => callback(state), () => _now);
            timer.Change(dueTime, period);
            _fireIfDue = timer.FireIfDue;
            return timer;
        }
    }

    private sealed class OneShotTimer(Action fire, Func<long> now) : ITimer
    {
        private const long Never = long.MaxValue;
        private long _due = Never;

        public void FireIfDue(long time)
        {
            long due = Volatile.Read(ref _due);
            if (time >= due && Interlocked.CompareExchange(ref _due, Never, due) == due)
            {
                fire();
            }
        }

        public bool Change(TimeSpan dueTime, TimeSpan period)
        {
            Volatile.Write(ref _due, dueTime == Timeout.InfiniteTimeSpan ? Never : now() + dueTime.Ticks);
            return true;
        }

        public void Dispose() => Volatile.Write(ref _due, Never);

        public ValueTask DisposeAsync()
        {
            Dispose();
            return ValueTask.CompletedTask;
        }
    }
}
