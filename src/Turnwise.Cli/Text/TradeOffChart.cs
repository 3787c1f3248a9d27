using Turnwise.Cli.Terminals;
using Turnwise.Formats.Output;
using Turnwise.Planning.Views;
using static Turnwise.Cli.Terminals.TerminalText;

namespace Turnwise.Cli.Text;

/// <summary>The front of two agents in characters, from its first point at the top left to its last.</summary>
internal sealed class TradeOffChart
{
    private const int Rows = 12;
    private const int MaxColumns = 60;
    private const int MaxLabelLength = 20;
    private const int FrameColumns = 3;
    private const char PointMark = '●';
    private const char ListOrderMark = '×';

    private readonly FrontView _front;
    private readonly ConsoleWriter _writer;
    private readonly IReadOnlyList<Rational> _firstCosts;
    private readonly IReadOnlyList<Rational> _lastCosts;
    private readonly string[] _rowLabels = [.. Enumerable.Repeat("", Rows)];
    private readonly int _labelWidth;
    private readonly int _columns;
    private readonly char[][] _grid;

    public TradeOffChart(FrontView front, ConsoleWriter writer)
    {
        _front = front;
        _writer = writer;
        _firstCosts = front.Points[0].Costs;
        _lastCosts = front.Points[^1].Costs;
        _rowLabels[0] = RowLabel(_firstCosts[1]);
        _rowLabels[^1] = RowLabel(_lastCosts[1]);
        _labelWidth = _rowLabels.Max(label => label.Length);
        _columns = Math.Min(MaxColumns, writer.Width - _labelWidth - FrameColumns);
        _grid = [.. _rowLabels.Select(_ => Spaces(_columns).ToCharArray())];
    }

    public void Write(ScheduleView listOrder, string agentAcross, string agentUp)
    {
        Plot(listOrder.Costs, ListOrderMark);
        foreach (FrontPointView point in _front.Points)
        {
            Plot(point.Costs, PointMark);
        }

        string indent = Spaces(_labelWidth);
        _writer.Line();
        _writer.Write(indent);
        _writer.Line(agentUp, TextStyle.Bold);
        for (int row = 0; row < Rows; row++)
        {
            _writer.Write($"{AlignRight(_rowLabels[row], _labelWidth)}│", TextStyle.Dim);
            _writer.Line(new string(_grid[row]).TrimEnd(), TextStyle.Blue);
        }

        _writer.Write($"{indent}└{new string('─', _columns)} ", TextStyle.Dim);
        _writer.Line(agentAcross, TextStyle.Bold);
        _writer.Line($"{indent} {AxisLabels($"{_firstCosts[0]}", $"{_lastCosts[0]}", _columns)}", TextStyle.Dim);
        if (_grid.Any(row => row.Contains(ListOrderMark)))
        {
            _writer.Line($"{indent} {ListOrderMark} is the list's own order", TextStyle.Dim);
        }
    }

    private static string RowLabel(Rational cost) => $"{DisplayText.Shorten(cost.ToString(), MaxLabelLength)} ";

    private void Plot(IReadOnlyList<Rational> costs, char mark)
    {
        double across = ShareOfRange(costs, agent: 0);
        double down = ShareOfRange(costs, agent: 1);
        if (across is >= 0 and <= 1 && down is >= 0 and <= 1)
        {
            int row = (int)Math.Round(down * (Rows - 1));
            int column = (int)Math.Round(across * (_columns - 1));
            _grid[row][column] = mark;
        }
    }

    /// <summary>0 at the agent's cost in the first point, and 1 at its cost in the last.</summary>
    private double ShareOfRange(IReadOnlyList<Rational> costs, int agent) =>
        (double)((costs[agent] - _firstCosts[agent]) / (_lastCosts[agent] - _firstCosts[agent]));
}
