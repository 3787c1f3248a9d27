using Turnwise.Cli.Terminals;
using Turnwise.Planning.Views;
using static Turnwise.Cli.Terminals.TerminalText;

namespace Turnwise.Cli.Text;

/// <summary>The time axis of a Gantt chart in characters: the cells that a period covers, and their shades.</summary>
internal sealed class StripScale
{
    public const char ClosedMark = '·';

    private const int MaxColumns = 72;
    private const int FrameColumns = 3;
    private const int BorderColumns = 2;

    // Shares of the time that one cell stands for.
    private const double LeastOpenShare = 0.01;
    private const double SolidShare = 0.66;
    private const double MediumShare = 0.33;
    private const double LightShare = 0.001;

    private readonly double _columnsPerTimeUnit;

    private StripScale(int columns, Rational end)
    {
        Columns = columns;
        End = end;
        _columnsPerTimeUnit = columns / (double)end;
    }

    public int Columns { get; }

    public Rational End { get; }

    /// <summary>Null where the schedule takes no time, or too much to draw, or there is no room.</summary>
    /// <param name="end">The time at the right edge.</param>
    /// <param name="width">What the labels leave of the terminal's width.</param>
    public static StripScale? Fit(Rational end, int width)
    {
        var scale = new StripScale(Math.Min(MaxColumns, width - FrameColumns), end);
        return double.IsFinite(scale._columnsPerTimeUnit) && scale._columnsPerTimeUnit > 0 ? scale : null;
    }

    public static char Shade(double busyShare, double openShare) =>
        busyShare switch
        {
            _ when openShare < LeastOpenShare => ClosedMark,
            > SolidShare => '█',
            > MediumShare => '▒',
            > LightShare => '░',
            _ => ' ',
        };

    public int CellAt(Rational time) => Math.Min(Columns - 1, (int)Position(time));

    /// <summary>For each cell, the share of it that the periods cover.</summary>
    public double[] Shares(IEnumerable<Period> periods)
    {
        double[] shares = new double[Columns];
        foreach (Period period in periods)
        {
            Fill(shares, period);
        }

        return shares;
    }

    /// <summary>Adds to each cell the share of it that lies in the period.</summary>
    public void Fill(double[] shares, Period period)
    {
        double from = Position(period.From);
        double to = Position(period.To);
        for (int cell = (int)from; cell < to; cell++)
        {
            shares[cell] += Math.Min(to, cell + 1) - Math.Max(from, cell);
        }
    }

    public void WriteAxis(TimeScale timeScale, int labelWidth, ConsoleWriter writer)
    {
        var times = new TimeText(timeScale);
        string labels = AxisLabels(times.Moment(0), times.Moment(End), Columns + BorderColumns);
        writer.Line(Spaces(labelWidth) + labels, TextStyle.Dim);
    }

    private double Position(Rational time) => Math.Min(Columns, (double)time * _columnsPerTimeUnit);
}
