using System.Globalization;
using Turnwise.Planning;
using Turnwise.Planning.Output;
using static Turnwise.Messages.Phrases;

namespace Turnwise.Cli.Text;

/// <summary>An answer for a planner to read. Long tables keep their ends, and say how to get the rest.</summary>
internal sealed class TextResult(Answer answer, Page page)
{
    private const int MaxRows = 60,
        MaxPoints = 25,
        MaxAgents = 50,
        MaxColumns = 8,
        NameLength = 28;

    private readonly ResolvedProblem _model = answer.Model;

    public static void Write(Answer answer, Terminal terminal)
    {
        var page = new Page(terminal);
        new TextResult(answer, page).Write();
        page.Flush();
    }

    private void Write()
    {
        page.Line(
            Summary.Headline(answer),
            answer.Status switch
            {
                Status.Infeasible => Ink.Red,
                Status.Optimal => Ink.Green,
                _ => answer.Verdict is null ? Ink.Yellow : Ink.Green,
            }
        );
        page.Prose($"{Summary.Setting(answer)}.", ink: Ink.Dim);
        foreach (string line in answer.Solution is { } solution ? Summary.Objectives(solution) : [])
        {
            page.Prose(line);
        }

        if (answer.Result?.Conflict is { } conflict)
        {
            Explanation(conflict, answer.Result.Remedies);
        }

        if (answer.Verdict is { } verdict)
        {
            Judgement(verdict);
        }

        if (answer.Schedule is { } schedule)
        {
            Costs(
                schedule,
                answer.Verdict is null
                    ? ("List's order", Scheduler.Time(_model))
                    : ("Could be", answer.Verdict.DominatedBy)
            );
            Charts.Gantt(page, schedule, Time);
            Entries(schedule);
        }

        if (answer.Front is { Points.Count: > 0 } front)
        {
            Points(front);
        }
    }

    private void Explanation(Conflict conflict, IReadOnlyList<Remedy> remedies)
    {
        page.Line();
        page.Prose(conflict.Message);
        if (remedies.Count > 0)
        {
            page.Heading(remedies.Count == 1 ? "This would do" : "Any one of these would do");
            remedies.Take(MaxAgents).ToList().ForEach(remedy => page.Prose($"{Summary.Remedy(_model, remedy)}.", "  "));
        }
        else if (Array.Exists(_model.Limits, limit => limit is not null))
        {
            page.Line();
            page.Line("No single limit was found that would mend this.");
        }
    }

    private void Judgement(Verdict verdict)
    {
        const int Screenful = 20;
        verdict.Violations.Take(Screenful).ToList().ForEach(violation => page.Prose(violation.Message, "  - "));
        if (verdict.Violations.Count > Screenful)
        {
            page.Line(
                $"  and {Number(verdict.Violations.Count - Screenful)} more; --format json lists them all.",
                Ink.Dim
            );
        }

        if (verdict.DominatedBy is { } better)
        {
            page.Prose(
                $"Another order beats it, costing no agent more: {List(better.Order.Select(job => _model.Jobs[job].Id), 12)}. --format json has it whole."
            );
        }
        else if (verdict.IsNondominated)
        {
            page.Prose("No agent can gain unless another loses.");
        }
    }

    private void Costs(Schedule schedule, (string Title, Schedule? Schedule) other)
    {
        page.Table(
            ["Agent", ">Cost", $">{other.Title}", ">Limit", "Measure", "Set by"],
            Abridge(_model.Agents.Count, MaxAgents, "agent", "--format json", agent =>
            {
                string name = _model.Agents.Names[agent];
                return (
                    [
                        Shorten(name, NameLength),
                        $"{schedule.Values[agent]}",
                        $"{other.Schedule?.Values[agent]}",
                        $"{_model.Limits[agent]}",
                        Summary.CostName(_model, agent),
                        List(schedule.CriticalJobs[name].Select(job => Shorten(job.Id, NameLength)), 3),
                    ],
                    Ink.Plain
                );
            })
        );
        if (answer.Verdict is null && Checking.Rules.BrokenBy(other.Schedule!).Count is int broken and > 0)
        {
            page.Line(
                $"The list's own order breaks {Count(broken, "rule")}; turnwise check names {(broken == 1 ? "it" : "them")}.",
                Ink.Dim
            );
        }
    }

    private void Entries(Schedule schedule) =>
        page.Table(
            [Aligned("Start"), Aligned("End"), "Job", "Agent", Aligned("Due"), ">Late by", ">Cost"],
            Abridge(schedule.Count, MaxRows, "row", "--format csv or -o plan.xlsx", index =>
            {
                ScheduleEntry entry = schedule[index];
                bool late = entry.End > entry.Job?.Due;
                return (
                    [
                        Time(entry.Start),
                        Time(entry.End),
                        entry.Job is { } job ? Shorten(job.Id, NameLength) : $"({Answer.Name(entry.Kind)})",
                        Shorten(entry.Job?.Agent ?? "", NameLength),
                        entry.Job?.Due is { } due ? Time(due, isDue: true) : "",
                        late ? Brief(entry.End - entry.Job!.Due!.Value) : "",
                        entry.Cost is { } cost ? Brief(cost) : "",
                    ],
                    entry.Job is null ? Ink.Dim : Ink.Plain
                );
            })
        );

    private void Points(Front front)
    {
        Schedule own = Scheduler.Time(_model);
        int count = front.Points.Count,
            shown = Math.Min(count, MaxPoints);
        List<(int Index, Rational[] Costs)> sample =
        [
            .. Summary.Spread(count, shown).Select(index => (index, front.Points[index].Values)),
        ];

        // Of many agents, those whose costs differ most among the points shown.
        int[] columns =
        [
            .. Enumerable
                .Range(0, _model.Agents.Count)
                .OrderByDescending(agent => sample.DistinctBy(point => point.Costs[agent]).Count())
                .Take(MaxColumns)
                .Order(),
        ];
        string[] agents = Array.ConvertAll(columns, agent => Shorten(_model.Agents.Names[agent], NameLength));
        if (_model.Agents.Count == 2 && count > 1)
        {
            Charts.TradeOff(page, front, own, agents);
        }

        List<(string[], Ink)> rows = sample.ConvertAll(point => Row(Number(point.Index + 1), point.Costs, Ink.Plain));
        rows.Add(Row("List's order", own.Values, Ink.Dim));
        rows.AddRange(
            front.Bounds is { } bounds
                ? [Row("Lower bounds", bounds.Values.Select(bound => bound.RoundedDown()), Ink.Dim)]
                : []
        );
        page.Table([">Point", .. agents.Select(name => $">{name}")], rows);
        if (shown < count || agents.Length < _model.Agents.Count)
        {
            page.Prose(
                $"That is {shown} of {Count(count, "point")}, and {agents.Length} of {Count(_model.Agents.Count, "agent")}. For all of them use --format csv or -o front.xlsx.",
                ink: Ink.Dim
            );
        }

        if (!answer.WithSchedules)
        {
            page.Prose(
                "For a point's schedule, run solve with its costs as limits (--limit), or add --schedules.",
                ink: Ink.Dim
            );
            return;
        }

        for (int index = 0; index < shown; index++)
        {
            page.Heading($"Point {index + 1}: {front.Points[index].Costs}");
            Entries(front.Points[index].BuildSchedule());
        }

        (string[], Ink) Row(string name, IEnumerable<Rational> costs, Ink ink) =>
            ([name, .. columns.Select(agent => costs.ElementAt(agent).ToString())], ink);
    }

    private static List<(string[], Ink)> Abridge(
        int count,
        int most,
        string noun,
        string whole,
        Func<int, (string[], Ink)> row
    ) =>
        count <= most
            ? [.. Enumerable.Range(0, count).Select(row)]
            :
            [
                .. Enumerable.Range(0, 20).Select(row),
                ([$"… {Count(count - 25, $"more {noun}")}; for all of them use {whole}"], Ink.Dim),
                .. Enumerable.Range(count - 5, 5).Select(row),
            ];

    /// <summary>Two places are enough to read where the decimals never end.</summary>
    private static string Brief(Rational number) =>
        (number.DecimalPlaces() is null ? (number * 100).Ceiling() / 100 : number).ToString();

    private string Aligned(string header) => answer.Request.Clock.Calendar is null ? $">{header}" : header;

    private string Time(Rational time) => Time(time, isDue: false);

    private string Time(Rational time, bool isDue)
    {
        if (answer.Request.Clock.Calendar is not { } calendar || !calendar.TryDateOf(time, out DateTime date))
        {
            return Brief(time);
        }

        // A job that is due on Tuesday is due at its end, which is not Wednesday to a planner.
        bool endOfDay = isDue && date.TimeOfDay == TimeSpan.Zero;
        date = endOfDay ? date.AddDays(-1) : date;
        return date.ToString(
            $"ddd dd MMM{(date.Year == calendar.Start.Year ? "" : " yyyy")}{(endOfDay ? "" : date.Second == 0 ? " HH:mm" : " HH:mm:ss")}",
            CultureInfo.InvariantCulture
        );
    }
}
