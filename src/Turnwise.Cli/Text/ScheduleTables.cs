using Turnwise.Cli.Terminals;
using Turnwise.Planning.Views;
using static Turnwise.Formats.Output.DisplayText;

namespace Turnwise.Cli.Text;

/// <summary>A schedule's costs and entries. Long tables keep their ends, and say how to get the rest.</summary>
internal sealed class ScheduleTables(ResultView view, ConsoleWriter writer)
{
    private const int MaxNameLength = 28;
    private const int MaxCriticalJobs = 3;

    private static readonly RowLimit AgentRows = new(MaxRows: 50, Noun: "agent", WayToAll: "--format json");

    public static string ShortName(string name) => Shorten(name, MaxNameLength);

    /// <summary>A long id is cut before its step, which tells an order's jobs apart.</summary>
    public static string ShortName(Job job) => ShortName(job.Id) + job.Name[job.Id.Length..];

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
            writer.Paragraph(
                $"The list's own order breaks {Count(broken, "rule")}; turnwise check names {pronoun}.",
                style: TextStyle.Dim
            );
        }
    }

    public void WriteEntries(ScheduleView schedule)
    {
        if (view.HasSeveralMachines)
        {
            new MachineTables(view, writer).WriteSequences(schedule);
            return;
        }

        var table = new EntryTable(new TimeText(view.TimeScale));
        EntryTable.Limit.AddRows(table.Rows, schedule.Entries.Count, index => table.Add(schedule.Entries[index]));
        table.Rows.Write(writer);
    }

    private void WriteCostsBeside(ScheduleView schedule, string otherTitle, ScheduleView? other)
    {
        var table = new TextTable(
            new TextColumn("Agent"),
            new TextColumn("Cost", Alignment.Right),
            new TextColumn(otherTitle, Alignment.Right, Importance.Useful),
            new TextColumn("Limit", Alignment.Right),
            new TextColumn("Measure", Importance: Importance.Extra),
            new TextColumn("Set by", Importance: Importance.Extra)
        );
        AgentRows.AddRows(table, view.Agents.Count, AddAgent);
        table.Write(writer);

        void AddAgent(int index)
        {
            AgentView agent = view.Agents[index];
            IEnumerable<string> criticalJobs = schedule.CriticalJobs[index].Select(ShortName);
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
}
