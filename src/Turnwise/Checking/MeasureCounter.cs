namespace Turnwise.Checking;

/// <summary>Reads a <see cref="Measure"/> off a schedule. It shares no code with the search for it.</summary>
internal static class MeasureCounter
{
    public static Rational ValueOf(Measure measure, Schedule schedule) =>
        measure switch
        {
            Measure.LateJobs => schedule.Summary.LateJobs,
            Measure.TotalTardiness => schedule.Summary.TotalTardiness,
            Measure.Makespan => schedule.Summary.End,
            Measure.ChangeoverTime => ChangeoverTime(schedule.Summary),
            Measure.Moves => schedule.Changes?.Moved.Count ?? 0,
            _ => throw new ArgumentOutOfRangeException(nameof(measure)),
        };

    private static Rational ChangeoverTime(ScheduleSummary summary) =>
        summary.Machines.Aggregate(default(Rational), (sum, machine) => sum + machine.ChangeoverTime);
}
