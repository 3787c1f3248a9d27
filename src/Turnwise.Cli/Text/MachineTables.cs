using Turnwise.Cli.Terminals;
using Turnwise.Planning.Views;
using static Turnwise.Formats.Output.DisplayText;

namespace Turnwise.Cli.Text;

/// <summary>The loads and the sequences of several machines.</summary>
internal sealed class MachineTables(ResultView view, ConsoleWriter writer)
{
    private const int MaxNameLength = 20;

    /// <summary>A long schedule shows how each of the first machines begins.</summary>
    private const int MaxShortenedSequences = 12;

    private static readonly RowLimit LoadRows = new(MaxRows: 50, Noun: "machine", WayToAll: "-o plan.xlsx");

    private readonly TimeText _times = new(view.TimeScale);

    public static string NameOf(MachinePlanView plan) => Shorten(plan.Machine.Name ?? "", MaxNameLength);

    public void WriteLoads(ScheduleView schedule)
    {
        IReadOnlyList<MachinePlanView> plans = MachineOrder.Of(view, schedule);
        if (plans.Count > LoadRows.MaxRows)
        {
            // The rows that are kept are then those of the busiest machines and the least busy.
            plans = [.. plans.OrderByDescending(plan => plan.Load)];
        }

        var table = new TextTable(
            new TextColumn("Machine"),
            new TextColumn(view.List.HasSteps ? "Steps" : "Jobs", Alignment.Right, Importance.Useful),
            new TextColumn("Running time", Alignment.Right, Importance.Extra),
            new TextColumn("Load", Alignment.Right),
            new TextColumn("Stops", Alignment.Right, Importance.Extra),
            new TextColumn("Changeovers", Alignment.Right, Importance.Extra),
            new TextColumn("Ends", _times.Alignment, Importance.Useful)
        );
        LoadRows.AddRows(table, plans.Count, index => table.AddRow(LoadCells(plans[index])));
        table.Write(writer);
    }

    /// <summary>The entries, machine by machine.</summary>
    public void WriteSequences(ScheduleView schedule)
    {
        RowLimit limit = EntryTable.Limit;
        MachinePlanView[] plans = [.. MachineOrder.Of(view, schedule).Where(plan => plan.Entries.Count > 0)];
        int rowsPerMachine = limit.MaxRows;
        if (schedule.Entries.Count > limit.MaxRows)
        {
            plans = [.. plans.Take(MaxShortenedSequences)];
            rowsPerMachine = limit.MaxRows / plans.Length;
        }

        var table = new EntryTable(_times);
        int leftOut = schedule.Entries.Count;
        foreach (MachinePlanView plan in plans)
        {
            foreach (EntryView entry in plan.Entries.Take(rowsPerMachine))
            {
                table.Add(entry, NameOf(plan));
                leftOut--;
            }

            if (plan.Entries.Count > rowsPerMachine)
            {
                table.Rows.AddNote($"… {Number(plan.Entries.Count - rowsPerMachine)} more on {NameOf(plan)}");
            }
        }

        if (leftOut > 0)
        {
            table.Rows.AddNote(limit.NoteOn(leftOut));
        }

        table.Rows.Write(writer);
    }

    private static string NumberOrBlank(int count) => count == 0 ? "" : Number(count);

    private string[] LoadCells(MachinePlanView plan) =>
        [
            NameOf(plan),
            Number(plan.Jobs),
            view.TimeScale.Length(plan.RunningTime),
            plan.LoadPercent,
            NumberOrBlank(plan.Stops),
            NumberOrBlank(plan.Changeovers),
            plan.End is { } end ? _times.Moment(end) : "",
        ];
}
