using Turnwise.Problems;
using Turnwise.Results;

namespace Turnwise.Checking;

/// <summary>
/// Times a plan that was changed by hand. Work that no longer fits before a fixed start goes after it, so that a lock
/// does not forbid every change ahead of it.
/// </summary>
internal static class FixedStartKeeper
{
    /// <summary>Each round times the whole plan, and clears the way for one fixed start on each machine.</summary>
    private const int MaxRounds = 100;

    public static Schedule Time(ResolvedProblem problem, Plan plan)
    {
        Schedule stated = PlanTimer.Time(problem, plan);
        Schedule schedule = stated;
        for (int round = 0; round < MaxRounds && WithWayCleared(schedule) is { } cleared; round++)
        {
            schedule = PlanTimer.Time(problem, cleared);
        }

        // Where that does not help, the planner is told what is wrong with the plan as it was asked for.
        return schedule == stated || RuleChecker.FindViolations(schedule).Count == 0 ? schedule : stated;
    }

    /// <summary>Null where no job is in the way of a fixed start.</summary>
    public static Plan? WithWayCleared(Schedule schedule)
    {
        int[][] sequences = schedule.Plan.Sequences;
        int[]?[] cleared = [.. sequences.Select((_, machine) => ClearedSequence(schedule, machine))];
        if (Array.TrueForAll(cleared, sequence => sequence is null))
        {
            return null;
        }

        return schedule.Plan with
        {
            Sequences = [.. cleared.Select((sequence, machine) => sequence ?? sequences[machine])],
        };
    }

    private static int[]? ClearedSequence(Schedule schedule, int machine)
    {
        Job[] jobs = schedule.Problem.Jobs;
        List<ScheduleRow> movable = [];
        Rational busyUntil = 0;
        foreach (ScheduleRow row in schedule.RowsOn(machine))
        {
            if (row.IsJob && jobs[row.Job].FixedStart is { } start)
            {
                if (busyUntil > start && movable.Count > 0)
                {
                    // If only a stop or a changeover is in the way, the last job makes room for it.
                    int count = Math.Max(1, movable.Count(other => other.End > start));
                    return MoveAhead(schedule.Plan.Sequences[machine], row.Job, count);
                }

                movable.Clear();
            }
            else if (row.IsJob)
            {
                movable.Add(row);
            }

            busyUntil = Rational.Max(busyUntil, row.End);
        }

        return null;
    }

    private static int[] MoveAhead(int[] sequence, int job, int places)
    {
        List<int> moved = [.. sequence];
        int place = moved.IndexOf(job);
        moved.RemoveAt(place);
        moved.Insert(place - places, job);
        return [.. moved];
    }
}
