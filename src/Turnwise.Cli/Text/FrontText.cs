using Turnwise.Cli.Terminals;
using Turnwise.Formats;
using Turnwise.Planning.Views;
using static Turnwise.Formats.Output.DisplayText;

namespace Turnwise.Cli.Text;

/// <summary>A front for a planner to read: an even sample of its points, for the agents that differ most.</summary>
internal sealed class FrontText
{
    private const int MaxPoints = 25;
    private const int MaxAgents = 8;

    private readonly ResultView _view;
    private readonly FrontView _front;
    private readonly ConsoleWriter _writer;
    private readonly FrontPointView[] _shownPoints;
    private readonly int[] _shownAgents;

    public FrontText(ResultView view, FrontView front, ConsoleWriter writer)
    {
        _view = view;
        _front = front;
        _writer = writer;
        _shownPoints = [.. EvenSample.Of(front.Points, MaxPoints)];
        _shownAgents =
        [
            .. Enumerable.Range(0, view.Agents.Count).OrderByDescending(DistinctCostsOf).Take(MaxAgents).Order(),
        ];
    }

    public void Write()
    {
        if (_view.Agents.Count == 2 && _front.Points.Count > 1)
        {
            new TradeOffChart(_front, _writer).Write(_view.ListOrder.Value, ShortName(0), ShortName(1));
        }

        WriteTable();
        WriteWhatIsLeftOut();
        if (_view.ShowsPointSchedules)
        {
            WriteSchedules();
        }
        else
        {
            _writer.Paragraph(
                "For a point's schedule, run solve with its costs as limits (--limit), or add --schedules.",
                style: TextStyle.Dim
            );
        }
    }

    private int DistinctCostsOf(int agent) => _shownPoints.DistinctBy(point => point.Costs[agent]).Count();

    private string ShortName(int agent) => ScheduleTables.ShortName(_view.Agents[agent].Name);

    private void WriteTable()
    {
        string[] headers = ["Point", .. _shownAgents.Select(ShortName)];
        var table = new TextTable([.. headers.Select(header => new TextColumn(header, Alignment.Right))]);
        foreach (FrontPointView point in _shownPoints)
        {
            table.AddRow(Cells(Number(point.Number), point.Costs));
        }

        table.AddRow(Cells("List's order", _view.ListOrder.Value.Costs), TextStyle.Dim);
        if (_front.LowerBounds is { } bounds)
        {
            table.AddRow(Cells("Lower bounds", bounds), TextStyle.Dim);
        }

        table.Write(_writer);
    }

    private string[] Cells(string title, IReadOnlyList<Rational> costs) =>
        [title, .. _shownAgents.Select(agent => costs[agent].ToString())];

    private void WriteWhatIsLeftOut()
    {
        int points = _front.Points.Count;
        int agents = _view.Agents.Count;
        if (_shownPoints.Length < points || _shownAgents.Length < agents)
        {
            _writer.Paragraph(
                $"That is {_shownPoints.Length} of {Count(points, "point")}, "
                    + $"and {_shownAgents.Length} of {Count(agents, "agent")}. "
                    + "For all of them use --format csv or -o front.xlsx.",
                style: TextStyle.Dim
            );
        }
    }

    private void WriteSchedules()
    {
        var tables = new ScheduleTables(_view, _writer);
        foreach (FrontPointView point in _front.Points.Take(MaxPoints))
        {
            IEnumerable<string> costs = _view.Agents.Zip(point.Costs, (agent, cost) => $"{agent.Name} = {cost}");
            _writer.Heading($"Point {point.Number}: {string.Join(", ", costs)}");
            ScheduleView schedule = point.BuildSchedule();
            if (_view.HasSeveralMachines)
            {
                new MachineTables(_view, _writer).WriteLoads(schedule);
            }

            tables.WriteEntries(schedule);
        }
    }
}
