using static Turnwise.Messages.Phrases;

namespace Turnwise.Planning.Output;

/// <summary>The sentences that sum up an answer, for the terminal, the workbook and the page.</summary>
internal static class Summary
{
    public static string Headline(Answer answer) =>
        (answer.Status, answer.Front?.Points.Count) switch
        {
            _ when answer.Verdict is { } verdict => verdict.IsNondominated
                ? "This order keeps every rule, and nothing beats it"
            : verdict.Violations.Count == 0 ? "This order keeps every rule"
            : $"This order breaks {Count(verdict.Violations.Count, "rule")}",
            (Status.Infeasible, _) => "No schedule exists",
            (Status.Unknown, _) => "Time ran out with no schedule",
            (Status.Optimal, int points) => $"{Count(points, "trade-off")}, proven complete",
            (_, int points) => $"{Count(points, "trade-off")} so far; the front is incomplete",
            (Status.Optimal, _) => "Optimal schedule, proven",
            _ => "Feasible schedule, not proven best",
        };

    /// <summary>The jobs, the agents, the maintenance and the clock.</summary>
    public static string Setting(Answer answer, string agent = "agent", string agents = "agents")
    {
        ResolvedProblem model = answer.Model;
        List<string> parts =
        [
            $"{Count(model.Jobs.Length, "job")} of {Number(model.Agents.Count)} {(model.Agents.Count == 1 ? agent : agents)}",
        ];
        if (model.Wear.HasInterval)
        {
            parts.Add($"maintenance every {Count(model.Wear.Every, model.Wear.Noun)}");
        }

        if (answer.Request.Clock.Calendar is { } calendar)
        {
            parts.Add(
                $"starting {ShopCalendar.Write(calendar.Start)}{(calendar.TimeZone is { } zone ? $" {zone}" : "")}"
            );
        }

        if (answer.Request.Clock.Unit is { } unit)
        {
            parts.Add($"costs in {unit.Name}");
        }

        return string.Join(", ", parts);
    }

    /// <summary>Each objective with its value, and the gap where the first is not proven.</summary>
    public static IEnumerable<string> Objectives(Solution solution, string agents = "agents") =>
        solution.Objectives.Select(
            (value, rank) =>
            {
                Objective objective = solution.Model.Problem.Objectives.ElementAtOrDefault(rank) ?? Objective.Sum;
                string name =
                    objective == Objective.Sum ? $"the sum of the {agents}' costs"
                    : objective == Objective.Fair ? "the largest regret, from 0 to 1"
                    : Shorten(objective.ToString(), 60);
                return $"{(rank == 0 ? "Objective" : "Then")} {value}: {name}.{(rank == 0 && solution.Bound is { } bound ? $" {Gap(value, bound)}" : "")}";
            }
        );

    public static string Progress(SolveProgress progress) =>
        progress.Best is { } best
            ? $"best so far {Shorten(best.ToString(), 16)}{(progress.Bound is { } bound ? $", bound {Shorten(bound.RoundedDown().ToString(), 16)}" : "")}"
            : $"{Count(progress.Points, "trade-off")} so far";

    /// <summary>So many of the places from 0 to count - 1, evenly spread, both ends included.</summary>
    public static IEnumerable<int> Spread(int count, int most) =>
        Enumerable
            .Range(0, Math.Clamp(most, 0, count))
            .Select(i => Math.Min(count, most) == 1 ? 0 : (int)((count - 1L) * i / (Math.Min(count, most) - 1)));

    public static string CostName(ResolvedProblem model, int agent) =>
        model.AgentCosts[agent] switch
        {
            { IsSummed: true } cost => cost.ToString().Replace('-', ' '),
            var cost => $"largest {Shorten(cost.ToString(), 30)}",
        };

    public static string Remedy(ResolvedProblem model, Remedy remedy) =>
        $"Raise the limit for {remedy.Agent} from {model.Limits[model.Agents.Exactly(remedy.Agent)]} to {remedy.Limit}";

    private static string Gap(Rational value, Rational bound) =>
        bound == value
            ? "That value is proven; the choice among equally good plans is not."
            : $"Nothing is below the bound of {bound.RoundedDown()}{(value.Sign > 0 && bound.Sign >= 0 ? $", a gap of {((value - bound) / value * 1000).Ceiling() / 10}%" : "")}.";
}
