using Turnwise.Problems;
using Turnwise.Results;

namespace Turnwise.Checking;

/// <summary>Reads a <see cref="Measure"/> off a schedule's rows. It shares no code with the search for it.</summary>
internal static class MeasureCounter
{
    public static Rational ValueOf(Measure measure, Schedule schedule) =>
        measure switch
        {
            Measure.LateJobs => Delays(schedule).Count(),
            Measure.TotalTardiness => Sum(Delays(schedule)),
            Measure.Makespan => schedule.Rows.Where(row => row.IsJob).Max(row => row.End),
            Measure.ChangeoverTime => Sum(Changeovers(schedule)),
            Measure.Moves => schedule.Changes?.Moved.Count ?? 0,
            _ => throw new ArgumentOutOfRangeException(nameof(measure)),
        };

    private static Rational Sum(IEnumerable<Rational> times) =>
        times.Aggregate(default(Rational), (sum, time) => sum + time);

    /// <summary>One for each late order.</summary>
    private static IEnumerable<Rational> Delays(Schedule schedule)
    {
        JobList list = schedule.Problem.Stated.List;
        foreach (ScheduleRow row in schedule.Rows)
        {
            if (row.IsJob && list.All[row.Job].Due is { } due && row.End > due && list.IsLastStep(row.Job))
            {
                yield return row.End - due;
            }
        }
    }

    /// <summary>A changeover's row will not do, since its times include any pause.</summary>
    private static IEnumerable<Rational> Changeovers(Schedule schedule)
    {
        foreach ((int index, ResolvedMachine machine) in schedule.Problem.Machines.Index())
        {
            if (machine.Changeovers is not { } times)
            {
                continue;
            }

            int? family = machine.CurrentFamily;
            foreach (int next in schedule.Plan.Sequences[index].Select(job => times.Families.OfJob[job]))
            {
                yield return times.Between(family ?? next, next);
                family = next;
            }
        }
    }
}
