using Turnwise.Cli.Terminals;
using Turnwise.Planning.Views;
using static Turnwise.Cli.Text.ScheduleTables;
using static Turnwise.Formats.Output.DisplayText;

namespace Turnwise.Cli.Text;

/// <summary>What has changed since the previous plan.</summary>
internal static class ChangesText
{
    private const int MaxNames = 12;

    private static readonly RowLimit MoveRows = new(MaxRows: 30, Noun: "move", WayToAll: "--format json");

    public static void Write(ResultView view, ScheduleView schedule, ConsoleWriter writer)
    {
        if (schedule.Changes.Value is not { } changes)
        {
            return;
        }

        writer.Heading("Since the previous plan");
        ChangeGroupView[] groups = [.. changes.Groups.Where(group => group.Names.Count > 0)];
        int width = groups.Select(group => Label(group).Length).DefaultIfEmpty().Max();
        foreach (ChangeGroupView group in groups)
        {
            writer.Paragraph(List(group.Names.Select(ShortName), MaxNames), lead: Label(group).PadRight(width));
        }

        if (changes.Moves.Count == 0)
        {
            writer.Line("  No order has moved.");
        }
        else
        {
            WriteMoves(view, changes.Moves, writer);
        }
    }

    private static string Label(ChangeGroupView group) => $"  {Number(group.Names.Count)} {group.Label}  ";

    private static void WriteMoves(ResultView view, IReadOnlyList<MoveView> moves, ConsoleWriter writer)
    {
        var times = new TimeText(view.TimeScale);
        var table = new TextTable(
            new TextColumn("Moved"),
            new TextColumn("Agent", Importance: Importance.Useful),
            new TextColumn("From"),
            new TextColumn("To")
        );
        MoveRows.AddRows(table, moves.Count, index =>
        {
            MoveView move = moves[index];
            table.AddRow([ShortName(move.Job), ShortName(move.Job.Agent), Place(move.From), Place(move.To)]);
        });
        table.Write(writer);

        string Place(PlaceView place)
        {
            string start = place.Start is { } time ? times.Moment(time) : "";
            return view.HasSeveralMachines && place.Machine is { } name ? $"{start} on {ShortName(name)}" : start;
        }
    }
}
