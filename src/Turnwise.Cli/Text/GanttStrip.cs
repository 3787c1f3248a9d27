using Turnwise.Cli.Terminals;
using Turnwise.Planning.Views;
using static Turnwise.Cli.Terminals.TerminalText;

namespace Turnwise.Cli.Text;

/// <summary>
/// One machine's Gantt chart in characters. A cell is solid where its lane has the machine for most of it, and dotted
/// where the machine is closed.
/// </summary>
internal static class GanttStrip
{
    public static void Write(ResultView view, ScheduleView schedule, ConsoleWriter writer)
    {
        var lanes = new GanttLanes(view);
        int labelWidth = lanes.All.Max(lane => Width(lane.Label)) + 1;
        if (StripScale.Fit(schedule.End.Value, writer.Width - labelWidth) is not { } scale)
        {
            return;
        }

        double[] openShares = scale.Shares(view.Machines[0].Hours.OpenUntil(scale.End));
        double[][] busyShares = BusyShares(schedule, lanes, scale);
        writer.Line();
        foreach ((GanttLane lane, double[] shares) in lanes.All.Zip(busyShares))
        {
            if (lane.IsShownWhenEmpty || shares.Sum() > 0)
            {
                writer.Write(AlignLeft(lane.Label, labelWidth));
                writer.Write("│", TextStyle.Dim);
                writer.Write(string.Concat(shares.Zip(openShares, StripScale.Shade)), lane.Style);
                writer.Line("│", TextStyle.Dim);
            }
        }

        scale.WriteAxis(view.TimeScale, labelWidth, writer);
    }

    private static double[][] BusyShares(ScheduleView schedule, GanttLanes lanes, StripScale scale)
    {
        double[][] shares = [.. lanes.All.Select(_ => new double[scale.Columns])];
        foreach (EntryView entry in schedule.Entries)
        {
            scale.Fill(shares[lanes.IndexOf(entry)], new Period(entry.Start, entry.End));
        }

        return shares;
    }
}
