using Turnwise.Cli.Terminals;
using Turnwise.Planning.Views;
using static Turnwise.Formats.Output.DisplayText;

namespace Turnwise.Cli.Text;

/// <summary>A result for a planner to read.</summary>
internal sealed class TextResult(ResultView view, ConsoleWriter writer)
{
    private const int MaxRemedies = 50;
    private const int MaxViolations = 20;
    private const int MaxJobsOfBetterOrder = 12;

    public static void Write(ResultView view, Terminal terminal)
    {
        var writer = new ConsoleWriter(terminal);
        new TextResult(view, writer).Write();
        writer.Flush();
    }

    private void Write()
    {
        if (view.Promise is { Offers.Count: > 0 } promise)
        {
            WritePromise(promise);
            return;
        }

        WriteStatus(view.Overview);
        if (view.Schedule is null)
        {
            WriteGoals();
        }

        if (view.Conflict is { } conflict)
        {
            WriteConflict(conflict);
        }

        if (view.Verdict is { } verdict)
        {
            WriteVerdict(verdict);
        }

        if (view.Schedule is { } schedule)
        {
            WriteSchedule(schedule);
        }

        if (view.Front is { Points.Count: > 0 } front)
        {
            new FrontText(view, front, writer).Write();
        }
    }

    private void WritePromise(PromiseView promise)
    {
        var text = new PromiseText(view, promise, writer);
        WriteStatus(text.Answer);
        text.Write();
        if (promise.IsPlanAskedFor && view.Schedule is { } schedule)
        {
            WriteSchedule(schedule);
        }
    }

    private void WriteStatus(string? overview)
    {
        if (overview is not null)
        {
            writer.Paragraph(overview, style: TextStyle.Bold);
        }

        writer.Paragraph(view.Headline, style: HeadlineStyle());
        foreach (DoubtView doubt in view.Doubts)
        {
            // Not wrapped, so that an option in it can be pasted.
            writer.Line($"Doubt: {doubt.Message}", TextStyle.Yellow);
        }
    }

    private void WriteGoals()
    {
        writer.Paragraph($"{view.ProblemSummary}.", style: TextStyle.Dim);
        foreach (string line in view.ObjectiveLines)
        {
            writer.Paragraph(line);
        }
    }

    private void WriteSchedule(ScheduleView schedule)
    {
        new SummaryText(view, schedule, writer).Write();
        ChangesText.Write(view, schedule, writer);
        writer.Line();
        WriteGoals();
        var tables = new ScheduleTables(view, writer);
        tables.WriteCosts(schedule);
        if (view.HasSeveralMachines)
        {
            ShopStrip.Write(view, schedule, writer);
        }
        else
        {
            GanttStrip.Write(view, schedule, writer);
        }

        tables.WriteEntries(schedule);
    }

    private string JobWithMachine(EntryView entry) =>
        view.HasSeveralMachines ? $"{entry.Job?.Name} on {entry.Machine}" : $"{entry.Job?.Name}";

    private TextStyle HeadlineStyle()
    {
        if (view.Status == Status.Infeasible)
        {
            return TextStyle.Red;
        }

        return view.NeedsCaution ? TextStyle.Yellow : TextStyle.Green;
    }

    private void WriteConflict(ConflictView conflict)
    {
        writer.Line();
        writer.Paragraph(conflict.Reason);
        if (conflict.Remedies.Count > 0)
        {
            writer.Heading(conflict.Remedies.Count == 1 ? "This would do" : "Any one of these would do");
            foreach (RemedyView remedy in conflict.Remedies.Take(MaxRemedies))
            {
                writer.Paragraph($"{remedy.Advice}.", lead: "  ");
            }
        }
        else if (view.Agents.Any(agent => agent.Limit is not null))
        {
            writer.Line();
            writer.Line("No single limit was found that would mend this.");
        }
    }

    private void WriteVerdict(VerdictView verdict)
    {
        foreach (ViolationView violation in verdict.Violations.Take(MaxViolations))
        {
            writer.Paragraph(violation.Reason, lead: "  - ");
        }

        int notShown = verdict.Violations.Count - MaxViolations;
        if (notShown > 0)
        {
            writer.Line($"  and {Number(notShown)} more; --format json lists them all.", TextStyle.Dim);
        }

        if (verdict.DominatedBy is { } better)
        {
            IEnumerable<EntryView> jobs = better.Entries.Where(entry => entry.Job is not null);
            string order = List(jobs.Select(JobWithMachine), MaxJobsOfBetterOrder);
            writer.Paragraph($"Another order beats it, costing no agent more: {order}. --format json has it whole.");
        }
        else if (verdict.IsNondominated)
        {
            writer.Paragraph("No agent can gain unless another loses.");
        }
    }
}
