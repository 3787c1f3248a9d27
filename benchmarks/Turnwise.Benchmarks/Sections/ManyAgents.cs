using Turnwise.Benchmarks.Checking;
using Turnwise.Benchmarks.Measuring;

namespace Turnwise.Benchmarks.Sections;

/// <summary>Many agents, and the shop rules.</summary>
internal static class ManyAgents
{
    public static void Run(Report report)
    {
        report.Table("Many agents and shop rules");
        Problem fifty = new Generator(10_000) { Agents = 50 }.Make();
        EasyObjectives(report, fifty);

        SumRow(report, "10,000 jobs, 50 agents", fifty, seconds => new Target(
            "about 10 s, with a bound",
            seconds < 11
        ));
        SumRow(report, "300 jobs, 20 agents", new Generator(300) { Agents = 20 }.Make());
        SumRow(report, "1,000 jobs, 4 agents", new Generator(1000) { Agents = 4 }.Make());

        ThreeAgentFront(report);
        Precedence(report);
    }

    /// <summary>The objectives that stay polynomial with any number of agents.</summary>
    private static void EasyObjectives(Report report, Problem problem)
    {
        const int SlackInLimits = 1000;
        string[] agents = [.. problem.Jobs.Select(job => job.Agent).Distinct()];

        Objective largest = Objective.Parse($"max({string.Join(", ", agents)})");
        Solution leastLargest = EasyRow(report, "`max` of all costs", problem with { Objectives = [largest] });

        EasyRow(report, "all agents ranked", problem with { Objectives = [.. agents.Select(Objective.Parse)] });

        Rational limit = Answer.ObjectiveOf(leastLargest) + SlackInLimits;
        Problem limited = problem with
        {
            Objectives = [Objective.Parse(agents[0])],
            Limits = agents.Skip(1).ToDictionary(agent => agent, _ => limit),
        };
        EasyRow(report, "one agent under 49 limits", limited);

        EasyRow(report, "`fair`", problem with { Objectives = [Objective.Fair] });
    }

    private static Solution EasyRow(Report report, string name, Problem problem)
    {
        Timed<Solution> run = Timings.Repeatedly(() => Scheduler.Solve(problem));
        new ExactAudit(problem).RequireOptimal(run.Result);
        report.Row($"10,000 jobs, 50 agents, {name}", $"{run}", Target.AtMost(1, "s", run.Seconds));
        return run.Result;
    }

    private static void SumRow(Report report, string name, Problem problem, Func<double, Target>? targetFor = null)
    {
        Timed<Solution> run = Timings.Once(() => Scheduler.Solve(problem));
        Solution solution = run.Result;
        new ExactAudit(problem).RequireNondominated(solution);
        Answer.Require(Answer.BoundOf(solution) <= solution.Objective, "the bound is above the objective");
        report.Row($"{name}, the sum, no options", $"{run}, {DescribeGap(solution)}", targetFor?.Invoke(run.Seconds));
    }

    private static string DescribeGap(Solution solution)
    {
        if (solution.Bound is not { } bound)
        {
            return "proven";
        }

        double gap = 1 - (double)(bound / Answer.ObjectiveOf(solution));
        return $"feasible, {100 * gap:0.0}% above its bound";
    }

    private static void ThreeAgentFront(Report report)
    {
        Problem problem = new Generator(200) { Agents = 3 }.Make();
        Timed<Front> run = Timings.Repeatedly(() => Scheduler.Front(problem));
        new ExactAudit(problem).RequireCompleteFront(run.Result);
        report.Row($"Complete front, 3 agents, 200 jobs ({run.Result.Points.Count:N0} points)", $"{run}");
    }

    private static void Precedence(Report report)
    {
        Problem problem = new Generator(100_000) { Change = PerhapsAfterRecentJob }.Make();
        var times = FrontAndOptimum.Of(problem, new ExactAudit(problem));
        report.Row("100,000 jobs, half of them with a predecessor", times.ToString());
    }

    private static Job PerhapsAfterRecentJob(Job job, JobContext context)
    {
        const int RecentJobs = 1000;
        bool hasPredecessor = context.Index > 0 && context.Random.Next(2) == 0;
        if (!hasPredecessor)
        {
            return job;
        }

        int predecessor = context.Random.Next(Math.Max(0, context.Index - RecentJobs), context.Index);
        return job with { After = [Generator.IdOf(predecessor)] };
    }
}
