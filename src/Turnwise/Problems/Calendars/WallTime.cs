namespace Turnwise.Problems.Calendars;

/// <summary>A reading of the shop's clock.</summary>
/// <param name="Date">What the clock shows.</param>
/// <param name="Offset">
/// The distance from UTC, only in the hour that is repeated when clocks go back. Without it, that is the first pass.
/// </param>
internal readonly record struct WallTime(DateTime Date, TimeSpan? Offset = null)
{
    public bool IsAfter(WallTime other) =>
        Offset is { } offset && other.Offset is { } otherOffset
            ? Date - offset > other.Date - otherOffset
            : Date > other.Date;
}

/// <summary>A time in which a machine does not work.</summary>
internal sealed record ClosedPeriod(WallTime From, WallTime To)
{
    /// <summary>As the public API has it.</summary>
    public (DateTime From, DateTime To) Dates => (From.Date, To.Date);

    public static ClosedPeriod Of((DateTime From, DateTime To) dates) =>
        new(new WallTime(dates.From), new WallTime(dates.To));
}

/// <summary>The readings that a clock shows twice when it goes back.</summary>
/// <param name="From">The first of them.</param>
/// <param name="FirstOffset">The distance from UTC in the first pass.</param>
/// <param name="SecondOffset">The distance from UTC in the second pass.</param>
internal sealed record RepeatedHour(DateTime From, TimeSpan FirstOffset, TimeSpan SecondOffset);
