using Turnwise.Cli.Terminals;
using Turnwise.Planning.Views;
using static Turnwise.Formats.Output.DisplayText;

namespace Turnwise.Cli.Text;

/// <summary>A schedule's costs and entries. Long tables keep their ends, and say how to get the rest.</summary>
internal sealed class ScheduleTables(ResultView view, ConsoleWriter writer)
{
    private const int MaxNameLength = 28;
    private const int MaxCriticalJobs = 3;
    private const int RowsKeptAtStart = 20;
    private const int RowsKeptAtEnd = 5;

    private static readonly RowLimit AgentRows = new(MaxRows: 50, Noun: "agent", WayToAll: "--format json");
    private static readonly RowLimit EntryRows = new(
        MaxRows: 60,
        Noun: "row",
        WayToAll: "--format csv or -o plan.xlsx"
    );

    private readonly TimeText _times = new(view.TimeScale);

    public static string ShortName(string name) => Shorten(name, MaxNameLength);

    /// <summary>Beside a checked order's costs stand those of what beats it, and otherwise those of the list.</summary>
    public void WriteCosts(ScheduleView schedule)
    {
        if (view.Verdict is { } verdict)
        {
            WriteCostsBeside(schedule, "Could be", verdict.DominatedBy);
            return;
        }

        ScheduleView listOrder = view.ListOrder.Value;
        WriteCostsBeside(schedule, "List's order", listOrder);
        int broken = listOrder.Violations.Value.Count;
        if (broken > 0)
        {
            string pronoun = broken == 1 ? "it" : "them";
            writer.Line(
                $"The list's own order breaks {Count(broken, "rule")}; turnwise check names {pronoun}.",
                TextStyle.Dim
            );
        }
    }

    public void WriteEntries(ScheduleView schedule)
    {
        Alignment timeAlignment = view.TimeScale.HasDates ? Alignment.Left : Alignment.Right;
        var table = new TextTable(
            new TextColumn("Start", timeAlignment),
            new TextColumn("End", timeAlignment),
            new TextColumn("Job"),
            new TextColumn("Agent"),
            new TextColumn("Due", timeAlignment),
            new TextColumn("Late by", Alignment.Right),
            new TextColumn("Cost", Alignment.Right)
        );
        AddRows(table, schedule.Entries.Count, EntryRows, index => AddEntry(table, schedule.Entries[index]));
        table.Write(writer);
    }

    private static void AddRows(TextTable table, int count, RowLimit limit, Action<int> addRow)
    {
        if (count <= limit.MaxRows)
        {
            AddRange(0, count);
            return;
        }

        int leftOut = count - RowsKeptAtStart - RowsKeptAtEnd;
        AddRange(0, RowsKeptAtStart);
        table.AddNote($"… {Count(leftOut, $"more {limit.Noun}")}; for all of them use {limit.WayToAll}");
        AddRange(count - RowsKeptAtEnd, count);

        void AddRange(int start, int end)
        {
            for (int index = start; index < end; index++)
            {
                addRow(index);
            }
        }
    }

    private static string BriefOrBlank(Rational? number) => number is { } value ? Brief(value) : "";

    private void WriteCostsBeside(ScheduleView schedule, string otherTitle, ScheduleView? other)
    {
        var table = new TextTable(
            new TextColumn("Agent"),
            new TextColumn("Cost", Alignment.Right),
            new TextColumn(otherTitle, Alignment.Right),
            new TextColumn("Limit", Alignment.Right),
            new TextColumn("Measure"),
            new TextColumn("Set by")
        );
        AddRows(table, view.Agents.Count, AgentRows, AddAgent);
        table.Write(writer);

        void AddAgent(int index)
        {
            AgentView agent = view.Agents[index];
            IEnumerable<string> criticalJobs = schedule.CriticalJobs[index].Select(job => ShortName(job.Id));
            table.AddRow([
                ShortName(agent.Name),
                $"{schedule.Costs[index]}",
                $"{other?.Costs[index]}",
                $"{agent.Limit}",
                agent.Measure,
                List(criticalJobs, MaxCriticalJobs),
            ]);
        }
    }

    private void AddEntry(TextTable table, EntryView entry)
    {
        string start = _times.Moment(entry.Start);
        string end = _times.Moment(entry.End);
        if (entry.Job is not { } job)
        {
            table.AddRow([start, end, $"({entry.KindName})", "", "", "", ""], TextStyle.Dim);
            return;
        }

        string due = job.Due is { } dueTime ? _times.Due(dueTime) : "";
        table.AddRow([
            start,
            end,
            ShortName(job.Id),
            ShortName(job.Agent),
            due,
            BriefOrBlank(entry.LateBy),
            BriefOrBlank(entry.Cost),
        ]);
    }

    private sealed record RowLimit(int MaxRows, string Noun, string WayToAll);
}
