namespace Turnwise.Planning.Views;

/// <summary>What sets a point of the chart apart.</summary>
internal enum PointMark
{
    /// <summary>The best for the joint objective.</summary>
    Best,

    /// <summary>The least largest regret.</summary>
    Fair,

    /// <summary>The user's order, or else the list's.</summary>
    Own,
}

/// <summary>The schedules that a reader can choose among.</summary>
internal sealed record ChartView
{
    /// <summary>By their costs, and last the one that is marked <see cref="PointMark.Own"/>.</summary>
    public required IReadOnlyList<ChartPoint> Points { get; init; }

    /// <summary>What to call that last point.</summary>
    public required string OwnName { get; init; }

    /// <summary>The point to show first.</summary>
    public required PointMark Opening { get; init; }

    /// <summary>Whether the reader can ask for the schedules that are not included.</summary>
    public required bool CanFetchSchedules { get; init; }

    /// <summary>How many trade-offs there are, and how many are shown. Null where there is no front.</summary>
    public required string? FrontNote { get; init; }
}

/// <summary>One schedule of the chart.</summary>
internal sealed class ChartPoint(IReadOnlyList<Rational> costs, Func<ScheduleView> buildSchedule)
{
    public IReadOnlyList<Rational> Costs => costs;

    public List<PointMark> Marks { get; } = [];

    /// <summary>Whether the schedule goes with the view, and not only its costs.</summary>
    public bool IncludesSchedule { get; set; }

    public ScheduleView BuildSchedule() => buildSchedule();
}
