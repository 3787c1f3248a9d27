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

    private sealed class CountingClock(long step) : TimeProvider
    {
        public const long Tick = TimeSpan.TicksPerMillisecond / 10;
        private long _now;

        public override long TimestampFrequency => TimeSpan.TicksPerSecond;

        public override long GetTimestamp() => Interlocked.Add(ref _now, step);
    }
}
