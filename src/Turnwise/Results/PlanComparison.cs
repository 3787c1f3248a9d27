using Turnwise.Numbers;
using Turnwise.Problems;

namespace Turnwise.Results;

/// <summary>Compares a schedule with its problem's previous plan.</summary>
internal sealed class PlanComparison(Schedule schedule, PreviousPlan previous)
{
    private readonly ResolvedProblem _problem = schedule.Problem;

    public PlanChanges FindChanges()
    {
        List<ScheduleRow> moved = FindMovedJobs();
        HashSet<string> today = [.. _problem.Jobs.Select(job => job.Id)];
        HashSet<string> before =
        [
            .. previous.Jobs.Select(job => _problem.Jobs[job].Id),
            .. previous.Gone.Select(entry => entry.Order),
        ];
        ScheduleRow[] lastSteps =
        [
            .. schedule.Rows.Where(row => row.IsJob && _problem.Stated.List.IsLastStep(row.Job)),
        ];
        return new PlanChanges
        {
            New = [.. _problem.Jobs.Select(job => job.Id).Except(before)],
            Gone = [.. previous.Gone.Select(entry => entry.Order).Except(today)],
            Moved = OrdersOf(moved),
            NewlyLate = OrdersOf(lastSteps.Where(row => IsLate(row) && previous.WasLate(row.Job) == false)),
            NoLongerLate = OrdersOf(lastSteps.Where(row => !IsLate(row) && previous.WasLate(row.Job) == true)),
            Frozen = _problem.Stated.Frozen.Names,
            MovedJobs = moved,
        };
    }

    public List<ScheduleRow> FindMovedJobs()
    {
        List<ScheduleRow> moved = [];
        for (int machine = 0; machine < _problem.Machines.Length; machine++)
        {
            List<ScheduleRow> staying = [];
            foreach (ScheduleRow row in schedule.RowsOn(machine))
            {
                if (row.IsJob && previous.EntryOf(row.Job) is not null)
                {
                    List<ScheduleRow> group = previous.ChangesMachine(row.Job, machine) ? moved : staying;
                    group.Add(row);
                }
            }

            moved.AddRange(FindMovedOnOneMachine(staying));
        }

        return moved;
    }

    private IEnumerable<ScheduleRow> FindMovedOnOneMachine(List<ScheduleRow> rows)
    {
        if (previous.Days is { } days)
        {
            return rows.Where(row => !days[row.Job].Contains(row.Start));
        }

        bool[] isInOrder = RisingSubsequence.MarkLongest([.. rows.Select(row => previous.Ranks[row.Job])]);
        return rows.Where((_, place) => !isInOrder[place]);
    }

    private bool IsLate(ScheduleRow row) => row.End > _problem.Jobs[row.Job].Due;

    /// <summary>In the list's order.</summary>
    private string[] OrdersOf(IEnumerable<ScheduleRow> rows) =>
        [.. rows.Select(row => row.Job).Order().Select(job => _problem.Jobs[job].Id).Distinct()];
}
