using Turnwise.Cli.Terminals;
using Turnwise.Planning.Views;
using static Turnwise.Cli.Text.ScheduleTables;
using static Turnwise.Formats.Output.DisplayText;

namespace Turnwise.Cli.Text;

/// <summary>What a planner asks first: the delays, the end and the loads, and then the late orders.</summary>
internal sealed class SummaryText(ResultView view, ScheduleView schedule, ConsoleWriter writer)
{
    private const int LabelWidth = 13;

    private static readonly RowLimit LateRows = new(MaxRows: 30, Noun: "late order", WayToAll: "-o plan.xlsx");

    private readonly TimeScale _scale = view.TimeScale;
    private readonly TimeText _times = new(view.TimeScale);
    private readonly ScheduleSummary _figures = schedule.Summary.Figures;

    public void Write()
    {
        writer.Line();
        if (_figures.LateJobs > 0)
        {
            string orders = Count(_figures.LateJobs, "late order");
            WriteFigure("Total delay", $"{_scale.Delay(_figures.TotalTardiness)} ({orders})");
        }

        WriteFigure("Work ends", _scale.HasDates ? _times.Moment(_figures.End) : _scale.Length(_figures.End));
        if (view.HasSeveralMachines)
        {
            new MachineTables(view, writer).WriteLoads(schedule);
        }
        else
        {
            WriteFigure("Load", Load(schedule.Machines.Value[0]));
        }

        if (_figures.LateJobs > 0)
        {
            WriteLateOrders();
        }
    }

    private void WriteFigure(string label, string value) => writer.Paragraph(value, lead: label.PadRight(LabelWidth));

    private string Load(MachinePlanView plan)
    {
        List<string> parts = [$"{_scale.Length(plan.RunningTime)} running"];
        if (plan.MaintenanceTime > 0)
        {
            parts.Add($"{_scale.Length(plan.MaintenanceTime)} of maintenance");
        }

        if (plan.ChangeoverTime > 0)
        {
            parts.Add($"{_scale.Length(plan.ChangeoverTime)} of changeovers");
        }

        return $"{plan.LoadPercent} of {_scale.Length(plan.OpenTime)} open: {List(parts, parts.Count)}";
    }

    private void WriteLateOrders()
    {
        var table = new TextTable(
            new TextColumn("Late order"),
            new TextColumn("Agent", Importance: Importance.Useful),
            new TextColumn("Late by", Alignment.Right),
            new TextColumn("Due", _times.Alignment, Importance.Useful),
            new TextColumn("Ends", _times.Alignment, Importance.Extra),
            new TextColumn("On", Importance: Importance.Extra)
        );
        IReadOnlyList<EntryView> worst = schedule.Summary.WorstLateOrders(LateRows.MaxRows);
        foreach (EntryView entry in worst)
        {
            if (entry is { Job: { } job, LateBy: { } delay, Due: { } due })
            {
                table.AddRow([
                    ShortName(job.Id),
                    ShortName(job.Agent),
                    _scale.Delay(delay),
                    _times.Due(due),
                    _times.Moment(entry.End),
                    view.HasSeveralMachines ? MachineTables.NameOf(schedule.Machines.Value[entry.MachineIndex]) : "",
                ]);
            }
        }

        if (_figures.LateJobs > worst.Count)
        {
            table.AddNote(LateRows.NoteOn(_figures.LateJobs - worst.Count));
        }

        table.Write(writer);
    }
}
