using Turnwise.Problems;
using Turnwise.Results;

namespace Turnwise.Planning.Views;

/// <summary>Splits a schedule by machine, and adds up what each one does.</summary>
internal sealed class MachinePlanBuilder(Schedule schedule, Rational scheduleEnd)
{
    private readonly Dictionary<HoursView, Rational> _openTimes = [];

    public static MachineView MachineOf(ResolvedMachine machine) => new(machine.Name, new HoursView(machine.Hours));

    public List<MachinePlanView> Build()
    {
        List<MachinePlanView> plans = [];
        int firstRow = 0;
        for (int machine = 0; machine < schedule.Problem.Machines.Length; machine++)
        {
            MachinePlanView plan = PlanOf(machine, firstRow);
            plans.Add(plan);
            firstRow += plan.Entries.Count;
        }

        return plans;
    }

    private static Rational Sum(IEnumerable<Rational> times) => times.Aggregate((Rational)0, (sum, time) => sum + time);

    private MachinePlanView PlanOf(int machine, int firstRow)
    {
        MachineView view = MachineOf(schedule.Problem.Machines[machine]);
        int rowCount = schedule.RowsOn(machine).Length;
        var rows = new LazyList<ScheduleRow>(rowCount, index => schedule.Rows[firstRow + index]);
        return new MachinePlanView
        {
            Machine = view,
            Entries = new LazyList<EntryView>(rowCount, index => EntryView.Of(rows[index], schedule.Problem)),
            Jobs = rows.Count(row => row.IsJob),
            Stops = rows.Count(row => row.Kind == EntryKind.Maintenance),
            Changeovers = rows.Count(row => row.Kind == EntryKind.Changeover),
            RunningTime = Sum(rows.Where(row => row.IsJob).Select(DurationOf)),
            OpenTime = OpenTimeOf(view.Hours),
            End = rows.Max(row => (Rational?)row.End),
        };
    }

    private Rational DurationOf(ScheduleRow row) => schedule.Problem.Modes.DurationOn(row.Job, row.Machine);

    private Rational OpenTimeOf(HoursView hours)
    {
        if (!_openTimes.TryGetValue(hours, out Rational openTime))
        {
            openTime = Sum(hours.OpenUntil(scheduleEnd).Select(open => open.To - open.From));
            _openTimes.Add(hours, openTime);
        }

        return openTime;
    }
}
