using Turnwise.Cli.Terminals;
using Turnwise.Planning.Views;
using static Turnwise.Cli.Text.ScheduleTables;
using static Turnwise.Formats.Output.DisplayText;

namespace Turnwise.Cli.Text;

/// <summary>A table of a schedule's entries.</summary>
internal sealed class EntryTable(TimeText times)
{
    public static RowLimit Limit { get; } = new(MaxRows: 60, Noun: "row", WayToAll: "--format csv or -o plan.xlsx");

    public TextTable Rows { get; } =
        new(
            new TextColumn("Machine"),
            new TextColumn("Start", times.Alignment),
            new TextColumn("End", times.Alignment, Importance.Useful),
            new TextColumn("Job"),
            new TextColumn("Agent", Importance: Importance.Useful),
            new TextColumn("Due", times.Alignment, Importance.Extra),
            new TextColumn("Late by", Alignment.Right),
            new TextColumn("Cost", Alignment.Right, Importance.Extra)
        );

    public void Add(EntryView entry, string machine = "")
    {
        string start = times.Moment(entry.Start);
        string end = times.Moment(entry.End);
        if (entry.Job is not { } job)
        {
            Rows.AddRow([machine, start, end, $"({entry.KindName})", "", "", "", ""], TextStyle.Dim);
            return;
        }

        string due = entry.Due is { } dueTime ? times.Due(dueTime) : "";
        Rows.AddRow([
            machine,
            start,
            end,
            ShortName(job),
            ShortName(job.Agent),
            due,
            entry.LateBy is { } delay ? times.Delay(delay) : "",
            entry.Cost is { } cost ? Brief(cost) : "",
        ]);
    }
}
