using Turnwise.Cli.Terminals;
using Turnwise.Planning.Views;
using static Turnwise.Cli.Terminals.TerminalText;
using static Turnwise.Formats.Output.DisplayText;

namespace Turnwise.Cli.Text;

/// <summary>
/// A Gantt chart in characters, with a lane for each machine and its load beside it. A cell is solid where the machine
/// runs jobs for most of its open time there.
/// </summary>
internal sealed class ShopStrip(StripScale scale)
{
    private const int MaxLanes = 200;
    private const int LoadWidth = 5;
    private const char MaintenanceMark = 'm';
    private const char ChangeoverMark = 'c';

    /// <summary>Marks that come closer than this, on average, would hide the work.</summary>
    private const int LeastCellsPerMark = 10;

    private const double MostOfCell = 0.5;

    public static void Write(ResultView view, ScheduleView schedule, ConsoleWriter writer)
    {
        MachinePlanView[] plans = [.. MachineOrder.Of(view, schedule).Take(MaxLanes)];
        int labelWidth = plans.Max(plan => Width(MachineTables.NameOf(plan))) + 1;
        if (StripScale.Fit(schedule.End.Value, writer.Width - labelWidth - LoadWidth) is not { } scale)
        {
            return;
        }

        string[] lanes = Array.ConvertAll(plans, new ShopStrip(scale).Lane);
        writer.Line();
        foreach ((MachinePlanView plan, string lane) in plans.Zip(lanes))
        {
            writer.Write(AlignLeft(MachineTables.NameOf(plan), labelWidth));
            writer.Write("│", TextStyle.Dim);
            writer.Write(lane, TextStyle.Blue);
            writer.Line($"│{AlignRight(plan.LoadPercent, LoadWidth)}", TextStyle.Dim);
        }

        scale.WriteAxis(view.TimeScale, labelWidth, writer);
        WriteKey(string.Concat(lanes), labelWidth, writer);
        if (view.Machines.Count > plans.Length)
        {
            writer.Line($"… {Count(view.Machines.Count - plans.Length, "more machine")}", TextStyle.Dim);
        }
    }

    private static void WriteKey(string cells, int labelWidth, ConsoleWriter writer)
    {
        string[] keys =
        [
            $"{MaintenanceMark} maintenance",
            $"{ChangeoverMark} changeover",
            $"{StripScale.ClosedMark} closed",
        ];
        string[] used = Array.FindAll(keys, key => cells.Contains(key[0], StringComparison.Ordinal));
        if (used.Length > 0)
        {
            writer.Line(Spaces(labelWidth) + string.Join("   ", used), TextStyle.Dim);
        }
    }

    private static Period[] PeriodsOf(MachinePlanView plan, EntryKind kind) =>
        [.. plan.Entries.Where(entry => entry.Kind == kind).Select(entry => new Period(entry.Start, entry.End))];

    private string Lane(MachinePlanView plan)
    {
        Period[] open = [.. plan.Machine.Hours.OpenUntil(scale.End)];
        double[] openShares = scale.Shares(open);
        char[] cells = [.. SharesOfOpenTime(PeriodsOf(plan, EntryKind.Job)).Zip(openShares, StripScale.Shade)];
        Mark(PeriodsOf(plan, EntryKind.Changeover), ChangeoverMark);
        Mark(PeriodsOf(plan, EntryKind.Maintenance), MaintenanceMark);
        return new string(cells);

        IEnumerable<double> SharesOfOpenTime(Period[] periods) =>
            scale.Shares(Period.Overlaps(periods, open)).Zip(openShares, (busy, all) => all > 0 ? busy / all : 0);

        // A stop is often shorter than a cell. Where they are few, each gets one all the same.
        void Mark(Period[] periods, char mark)
        {
            IEnumerable<int> filled = SharesOfOpenTime(periods)
                .Index()
                .Where(cell => cell.Item > MostOfCell)
                .Select(cell => cell.Index);
            bool areFew = periods.Length * LeastCellsPerMark <= scale.Columns;
            IEnumerable<int> started = areFew ? periods.Select(period => scale.CellAt(period.From)) : [];
            foreach (int cell in filled.Concat(started))
            {
                cells[cell] = mark;
            }
        }
    }
}
