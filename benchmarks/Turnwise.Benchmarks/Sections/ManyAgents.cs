using static Turnwise.Benchmarks.Report;

namespace Turnwise.Benchmarks;

/// <summary>Many agents, and the shop rules.</summary>
internal static class ManyAgents
{
    public static void Run(Report report)
    {
        report.Table("Many agents and shop rules");
        Problem fifty = new Generator(10_000) { Agents = 50 }.Make();
        string[] agents = fifty.List.Agents;
        var audit = new Audit(fifty);
        Solution even = Quick(
            "`max` of all costs",
            fifty with
            {
                Objectives = [Objective.Parse($"max({string.Join(", ", agents)})")],
            }
        );
        Quick("all agents ranked", fifty with { Objectives = [.. agents.Select(Objective.Parse)] });
        Quick(
            "one agent under 49 limits",
            fifty with
            {
                Objectives = [Objective.Parse(agents[0])],
                Limits = agents.Skip(1).ToDictionary(agent => agent, _ => even.Objective!.Value + 1000),
            }
        );
        Quick("`fair`", fifty with { Objectives = [Objective.Fair] });
        Sum("10,000 jobs, 50 agents", fifty, target: true);
        Sum("300 jobs, 20 agents", new Generator(300) { Agents = 20 }.Make());
        Sum("1,000 jobs, 4 agents", new Generator(1000) { Agents = 4 }.Make());

        Problem three = new Generator(200) { Agents = 3 }.Make();
        (double seconds, Front front) = Time(() => Scheduler.Front(three));
        new Audit(three).Front(front);
        report.Row($"Complete front, 3 agents, 200 jobs ({front.Points.Count:N0} points)", Show(seconds));

        Problem linked = new Generator(100_000)
        {
            Change = (job, j, _, random) =>
                j > 0 && random.Next(2) == 0
                    ? job with
                    {
                        After = [$"j{random.Next(Math.Max(0, j - 1000), j) + 1}"],
                    }
                    : job,
        }.Make();
        (double frontTime, double joint, int points, _) = ExactMethod.Measure(linked, new Audit(linked));
        report.Row(
            "100,000 jobs, half of them with a predecessor",
            $"front {Show(frontTime)} ({points:N0} points), optimum {Show(joint)}"
        );

        Solution Quick(string name, Problem problem)
        {
            (double seconds, Solution solution) = Time(() => Scheduler.Solve(problem));
            audit.Solution(solution);
            report.Row($"10,000 jobs, 50 agents, {name}", Show(seconds), "1 s", seconds <= 1);
            return solution;
        }

        void Sum(string name, Problem problem, bool target = false)
        {
            (double seconds, Solution solution) = Once(() => Scheduler.Solve(problem));
            new Audit(problem).Solution(solution, proven: false);
            Require(!(solution.Bound > solution.Objective), "the bound is above the objective");
            report.Row(
                $"{name}, the sum, no options",
                $"{Show(seconds)}, {(solution.Bound is { } bound ? $"feasible, {100 * (1 - (double)(bound / solution.Objective!.Value)):0.0}% above its bound" : "proven")}",
                target ? "about 10 s, with a bound" : "",
                target ? seconds < 11 : null
            );
        }
    }
}
