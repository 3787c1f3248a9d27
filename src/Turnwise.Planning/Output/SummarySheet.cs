using Turnwise.Formats.Output;
using Turnwise.Planning.Reading.Columns;
using Turnwise.Planning.Views;
using static Turnwise.Formats.Output.DisplayText;

namespace Turnwise.Planning.Output;

/// <summary>
/// The sheet on which a workbook opens. The loads have no sheet of their own, since one called Machines is read as the
/// machines' settings.
/// </summary>
internal sealed class SummarySheet(ResultView view)
{
    private const int MaxViolations = 1000;
    private const int MaxCriticalJobs = 8;
    private const int MaxLateOrders = 30;

    private readonly TimeCells _times = new(view.TimeScale);

    public IEnumerable<OutputRow> Rows()
    {
        IEnumerable<OutputRow>[] blocks = view.Schedule is { } schedule
            ?
            [
                Status(),
                Figures(schedule),
                Loads(schedule),
                LateOrders(schedule),
                Changes(schedule),
                Goals(),
                Agents(schedule),
                Notices(),
            ]
            : [Status(), Goals(), Notices()];
        return blocks.Where(block => block.Any()).SelectMany(block => block.Append(OutputRow.Blank));
    }

    private static OutputRow Sentence(string text) => OutputRow.Of(RowKind.Sentence, text);

    private static OutputRow Listed(OutputCell[] cells) => new(cells, RowKind.Listed);

    private static OutputRow Figure(string label, OutputCell value) =>
        new([OutputCell.Of(label), value], RowKind.Sentence);

    /// <summary>Programs read the status from B2.</summary>
    private IEnumerable<OutputRow> Status()
    {
        RowKind kind = view.NeedsCaution ? RowKind.Warning : RowKind.Sentence;
        yield return OutputRow.Of(RowKind.Title, view.Overview ?? view.Headline);
        yield return OutputRow.Of(kind, "status", view.StatusName);
        if (view.Schedule is not null)
        {
            yield return OutputRow.Of(kind, view.Headline);
        }

        foreach (DoubtView doubt in view.Doubts)
        {
            yield return OutputRow.Of(RowKind.Warning, "doubt", doubt.Message);
        }
    }

    private OutputRow[] Figures(ScheduleView schedule)
    {
        ScheduleSummary figures = schedule.Summary.Figures;
        OutputRow end = Figure("work ends", _times.Moment(figures.End));
        if (figures.OnTimeJobs + figures.LateJobs == 0)
        {
            return [end];
        }

        return
        [
            Figure("orders on time", OutputCell.Of(figures.OnTimeJobs)),
            Figure("orders late", OutputCell.Of(figures.LateJobs)),
            Figure("worst delay", _times.Delay(figures.MaxTardiness)),
            Figure("total delay", _times.Delay(figures.TotalTardiness)),
            end,
        ];
    }

    private IEnumerable<OutputRow> Loads(ScheduleView schedule)
    {
        yield return OutputRow.Of(
            RowKind.Header,
            "machine",
            view.List.HasSteps ? "steps" : "jobs",
            _times.WithUnit("running time"),
            "load (%)",
            "stops",
            "changeovers",
            "end",
            "maintenance time",
            "changeover time"
        );
        foreach (MachinePlanView plan in MachineOrder.Of(view, schedule))
        {
            yield return Listed([
                OutputCell.Of(plan.Machine.Name ?? "the machine"),
                OutputCell.Of(plan.Jobs),
                OutputCell.Of(plan.RunningTime),
                OutputCell.Of(plan.Load * 100),
                OutputCell.Of(plan.Stops),
                OutputCell.Of(plan.Changeovers),
                _times.Moment(plan.End),
                OutputCell.Of(plan.MaintenanceTime),
                OutputCell.Of(plan.ChangeoverTime),
            ]);
        }
    }

    private IEnumerable<OutputRow> LateOrders(ScheduleView schedule)
    {
        int late = schedule.Summary.Figures.LateJobs;
        if (late == 0)
        {
            yield break;
        }

        yield return OutputRow.Of(RowKind.Header, "late order", "agent", PlanSheets.LateByHeader, "due", "end");
        foreach (EntryView entry in schedule.Summary.WorstLateOrders(MaxLateOrders))
        {
            yield return Listed([
                OutputCell.Of(entry.Job?.Id),
                OutputCell.Of(entry.Job?.Agent),
                _times.Delay(entry.LateBy),
                _times.Due(entry.Due),
                _times.Moment(entry.End),
            ]);
        }

        if (late > MaxLateOrders)
        {
            string sheet = PlannerTables.HasDispatchLists(view) ? PlanSheets.LateOrders : PlanSheets.Schedule;
            yield return Sentence(
                $"… {Count(late - MaxLateOrders, "more late order")}; the sheet {Quote(sheet)} has them all."
            );
        }
    }

    private static IEnumerable<OutputRow> Changes(ScheduleView schedule)
    {
        if (schedule.Changes.Value is { } changes)
        {
            IEnumerable<string> counts = changes.Groups.Select(group => $"{Number(group.Names.Count)} {group.Label}");
            yield return Sentence($"Since the previous plan: {string.Join(", ", counts)}.");
        }
    }

    private IEnumerable<OutputRow> Goals() => view.ObjectiveLines.Prepend(view.ProblemSummary).Select(Sentence);

    private IEnumerable<OutputRow> Agents(ScheduleView schedule)
    {
        yield return OutputRow.Of(RowKind.Header, "agent", "cost", "in the list's order", "limit", "measure", "set by");
        foreach ((int index, AgentView agent) in view.Agents.Index())
        {
            IEnumerable<string> criticalJobs = schedule.CriticalJobs[index].Select(job => job.Name);
            yield return Listed([
                OutputCell.Of(agent.Name),
                OutputCell.Of(schedule.Costs[index]),
                OutputCell.Of(view.ListOrder.Value.Costs[index]),
                OutputCell.Of(agent.Limit),
                OutputCell.Of(agent.Measure),
                OutputCell.Of(List(criticalJobs, MaxCriticalJobs)),
            ]);
        }
    }

    private IEnumerable<OutputRow> Notices()
    {
        foreach (ViolationView violation in view.Verdict?.Violations.Take(MaxViolations) ?? [])
        {
            yield return OutputRow.Of(RowKind.Warning, violation.Reason);
        }

        foreach (string notice in view.AllNotices)
        {
            yield return Sentence(notice);
        }

        if (view.Schedule is not null && !PlannerTables.HasDispatchLists(view))
        {
            yield return Sentence(
                $"There are no dispatch lists for more than {Count(PlannerTables.MaxDispatchedJobs, "job")}."
            );
        }
    }
}
