using Turnwise.Benchmarks.Checking;
using Turnwise.Benchmarks.Measuring;

namespace Turnwise.Benchmarks.Sections;

/// <summary>Two agents on the generator's default lists.</summary>
internal static class ExactMethod
{
    public static void Run(Report report, Effort effort)
    {
        int jobs = effort.Jobs(100_000);
        report.Table("Two agents");
        Problem problem = new Generator(jobs).Make();
        var linear = FrontAndOptimum.Of(problem, new ExactAudit(problem));
        string frontName = $"Complete front, {jobs:N0} jobs ({linear.Points:N0} points)";
        report.RowInSorts(frontName, linear.FrontSeconds, jobs, mostSorts: 150);
        report.RowInSorts($"Joint optimum, {jobs:N0} jobs", linear.OptimumSeconds, jobs, mostSorts: 50);

        TenTimesTheJobs(report, 10 * jobs, linear);
        QuadraticRow(report, $"per agent, {jobs:N0} jobs", FormulaPerAgent(problem), linear);
        QuadraticRow(report, $"a different one per job, {jobs:N0} jobs", FormulaPerJob(jobs), linear);
    }

    private static void TenTimesTheJobs(Report report, int jobs, FrontAndOptimum smaller)
    {
        Problem problem = new Generator(jobs).Make();
        var audit = new ExactAudit(problem);
        var times = FrontAndOptimum.Of(problem, audit);
        report.RowInSorts(
            $"Complete front, {jobs:N0} jobs ({times.Points:N0} points)",
            times.FrontSeconds,
            jobs,
            mostSorts: 130
        );
        report.RowInSorts($"Joint optimum, {jobs:N0} jobs", times.OptimumSeconds, jobs, mostSorts: 20);

        double growth = times.OptimumSeconds / smaller.OptimumSeconds;
        report.Row(
            "Joint optimum, ten times the jobs",
            $"{growth:0.0} times the time",
            Target.AtMost(15, "times", growth)
        );

        LeastCostUnderLimit(report, problem, audit, CostPair.Of(times.MiddlePoint));
    }

    private static void LeastCostUnderLimit(Report report, Problem problem, ExactAudit audit, CostPair frontPoint)
    {
        Problem limited = problem with
        {
            Objectives = [Objective.Parse("A")],
            Limits = new Dictionary<string, Rational> { ["B"] = frontPoint.B },
        };
        Timed<Solution> run = Timings.Repeatedly(() => Scheduler.Solve(limited));
        audit.RequireOptimal(run.Result);
        Answer.Require(run.Result.Objective == frontPoint.A, "the least cost under a limit is not on the front");

        string name = $"One agent's least cost under the other's limit, {problem.Jobs.Count:N0} jobs";
        report.RowInSorts(name, run.Seconds, problem.Jobs.Count, mostSorts: 10);
    }

    private static FrontAndOptimum FormulaPerAgent(Problem linear)
    {
        Problem problem = linear with { Cost = Cost.Parse("w*max(0,C-d)^2") };
        return FrontAndOptimum.Of(problem, new ExactAudit(problem, WeightedSquare));
    }

    private static FrontAndOptimum FormulaPerJob(int jobs)
    {
        Problem problem = new Generator(jobs) { Change = (job, _) => WithOwnFormula(job) }.Make();
        return FrontAndOptimum.Of(problem, new ExactAudit(problem, OwnFormulaAt));
    }

    private static Rational WeightedSquare(Job job, Rational end)
    {
        Rational tardiness = JobCosts.Tardiness(job, end);
        return job.Weight * tardiness * tardiness;
    }

    private static Job WithOwnFormula(Job job)
    {
        string tardiness = $"max(0,C-{job.Due})";
        return job with { Cost = Cost.Parse($"{job.Weight}*{tardiness}^2 + {job.Duration}*{tardiness}") };
    }

    private static Rational OwnFormulaAt(Job job, Rational end) =>
        WeightedSquare(job, end) + (job.Duration * JobCosts.Tardiness(job, end));

    private static void QuadraticRow(Report report, string kind, FrontAndOptimum quadratic, FrontAndOptimum linear)
    {
        double frontRatio = quadratic.FrontSeconds / linear.FrontSeconds;
        double optimumRatio = quadratic.OptimumSeconds / linear.OptimumSeconds;
        report.Row(
            $"Quadratic formulas, {kind}",
            $"front {frontRatio:0.0} times, optimum {optimumRatio:0.0} times the linear time",
            Target.AtMost(5, "times", Math.Max(frontRatio, optimumRatio))
        );
    }
}
