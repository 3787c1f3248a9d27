using Turnwise.Cli.Terminals;
using Turnwise.Formats.Output;
using Turnwise.Planning.Views;

namespace Turnwise.Cli.Text;

internal sealed record GanttLane(string Label, TextStyle Style, bool IsShownWhenEmpty);

/// <summary>The lanes of a <see cref="GanttStrip"/>: one for each agent, then maintenance and changeovers.</summary>
internal sealed class GanttLanes
{
    private const int MaxAgentLanes = 8;
    private const int MaxLabelLength = 16;

    private static readonly TextStyle[] Colours =
    [
        TextStyle.Blue,
        TextStyle.Yellow,
        TextStyle.Green,
        TextStyle.Magenta,
        TextStyle.Cyan,
    ];

    private readonly int _agentLanes;

    public GanttLanes(ResultView view)
    {
        _agentLanes = Math.Min(view.Agents.Count, MaxAgentLanes);
        All =
        [
            .. Enumerable.Range(0, _agentLanes).Select(lane => AgentLane(view.Agents, lane)),
            new GanttLane("maintenance", TextStyle.Dim, IsShownWhenEmpty: false),
            new GanttLane("changeover", TextStyle.Dim, IsShownWhenEmpty: false),
        ];
    }

    public IReadOnlyList<GanttLane> All { get; }

    public int IndexOf(EntryView entry)
    {
        if (entry.AgentIndex is int agent)
        {
            return Math.Min(agent, _agentLanes - 1);
        }

        return entry.Kind == EntryKind.Maintenance ? _agentLanes : _agentLanes + 1;
    }

    private static GanttLane AgentLane(IReadOnlyList<AgentView> agents, int lane)
    {
        bool holdsTheRest = agents.Count > MaxAgentLanes && lane == MaxAgentLanes - 1;
        string label = holdsTheRest
            ? $"{agents.Count - lane} others"
            : DisplayText.Shorten(agents[lane].Name, MaxLabelLength);
        return new GanttLane(label, Colours[lane % Colours.Length], IsShownWhenEmpty: true);
    }
}
