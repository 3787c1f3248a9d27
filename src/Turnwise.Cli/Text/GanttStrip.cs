using Turnwise.Cli.Terminals;
using Turnwise.Planning.Views;
using static Turnwise.Cli.Terminals.TerminalText;

namespace Turnwise.Cli.Text;

/// <summary>
/// A Gantt chart in characters. A cell is solid where its lane has the machine for most of it, and dotted where the
/// shop is closed.
/// </summary>
internal sealed class GanttStrip(int columns, double columnsPerTimeUnit)
{
    private const int MaxColumns = 72;
    private const int FrameColumns = 3;

    // Shares of the time that one cell stands for.
    private const double LeastOpenShare = 0.01;
    private const double SolidShare = 0.66;
    private const double MediumShare = 0.33;
    private const double LightShare = 0.001;

    public static void Write(ResultView view, ScheduleView schedule, ConsoleWriter writer)
    {
        var lanes = new GanttLanes(view);
        int labelWidth = lanes.All.Max(lane => Width(lane.Label)) + 1;
        int columns = Math.Min(MaxColumns, writer.Width - labelWidth - FrameColumns);
        Rational end = schedule.Entries.Max(entry => entry.End);
        double columnsPerTimeUnit = columns / (double)end;
        if (!double.IsFinite(columnsPerTimeUnit) || columnsPerTimeUnit == 0)
        {
            return;
        }

        var strip = new GanttStrip(columns, columnsPerTimeUnit);
        double[] openShares = strip.OpenShares(view.Machine, end);
        double[][] busyShares = strip.BusyShares(schedule, lanes);
        writer.Line();
        foreach ((GanttLane lane, double[] shares) in lanes.All.Zip(busyShares))
        {
            if (lane.IsShownWhenEmpty || shares.Sum() > 0)
            {
                writer.Write(AlignLeft(lane.Label, labelWidth));
                writer.Write("│", TextStyle.Dim);
                writer.Write(string.Concat(shares.Zip(openShares, Shade)), lane.Style);
                writer.Line("│", TextStyle.Dim);
            }
        }

        var times = new TimeText(view.TimeScale);
        int widthWithBorders = columns + 2;
        writer.Line(
            Spaces(labelWidth) + AxisLabels(times.Moment(0), times.Moment(end), widthWithBorders),
            TextStyle.Dim
        );
    }

    private static char Shade(double busyShare, double openShare) =>
        busyShare switch
        {
            _ when openShare < LeastOpenShare => '·',
            > SolidShare => '█',
            > MediumShare => '▒',
            > LightShare => '░',
            _ => ' ',
        };

    private double[][] BusyShares(ScheduleView schedule, GanttLanes lanes)
    {
        double[][] shares = [.. lanes.All.Select(_ => new double[columns])];
        foreach (EntryView entry in schedule.Entries)
        {
            Fill(shares[lanes.IndexOf(entry)], entry.Start, entry.End);
        }

        return shares;
    }

    private double[] OpenShares(MachineView machine, Rational end)
    {
        double[] shares = new double[columns];
        Rational opens = 0;
        foreach (Period closed in machine.ClosedPeriods)
        {
            Fill(shares, opens, closed.From);
            opens = closed.To;
        }

        Fill(shares, opens, end);
        return shares;
    }

    /// <summary>Adds to each cell the share of it that lies between two times.</summary>
    private void Fill(double[] shares, Rational start, Rational end)
    {
        double from = Math.Min(columns, (double)start * columnsPerTimeUnit);
        double to = Math.Min(columns, (double)end * columnsPerTimeUnit);
        for (int cell = (int)from; cell < to; cell++)
        {
            shares[cell] += Math.Min(to, cell + 1) - Math.Max(from, cell);
        }
    }
}
