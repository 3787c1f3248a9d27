using static Turnwise.Benchmarks.Report;

namespace Turnwise.Benchmarks;

/// <summary>Two agents on the generator's default lists.</summary>
internal static class ExactMethod
{
    public static void Run(Report report)
    {
        report.Table("Two agents");
        Problem small = new Generator(100_000).Make();
        (double front, double joint, int points, _) = Measure(small, new Audit(small));
        report.Sorts($"Complete front, 100,000 jobs ({points:N0} points)", front, 100_000, 150);
        report.Sorts("Joint optimum, 100,000 jobs", joint, 100_000, 50);

        Large(report, joint);

        Problem perAgent = small with { Cost = Cost.Parse("w*max(0,C-d)^2") };
        Quadratic("per agent", perAgent, (job, late) => job.Weight * late * late);
        Problem perJob = new Generator(100_000)
        {
            Change = (job, _, _, _) =>
                job with
                {
                    Cost = Cost.Parse($"{job.Weight}*max(0,C-{job.Due})^2 + {job.Duration}*max(0,C-{job.Due})"),
                },
        }.Make();
        Quadratic("a different one per job", perJob, (job, late) => (job.Weight * late * late) + (job.Duration * late));

        void Quadratic(string kind, Problem problem, Func<Job, Rational, Rational> cost)
        {
            var times = Measure(
                problem,
                new Audit(problem, (job, end) => cost(job, Rational.Max(0, end - job.Due!.Value)))
            );
            report.Row(
                $"Quadratic formulas, {kind}, 100,000 jobs",
                $"front {times.Front / front:0.0} times, optimum {times.Joint / joint:0.0} times the linear time",
                "5 times",
                Math.Max(times.Front / front, times.Joint / joint) <= 5
            );
        }
    }

    /// <summary>Times the front and the joint optimum, and holds each to the audit and to the other.</summary>
    public static (double Front, double Joint, int Points, Front Result) Measure(Problem problem, Audit audit)
    {
        (double frontTime, Front front) = Time(() => Scheduler.Front(problem));
        (double jointTime, Solution solution) = Time(() => Scheduler.Solve(problem));
        audit.Front(front);
        audit.Solution(solution);
        Require(
            solution.Objective == front.Points.Min(point => point.Values[0] + point.Values[1]),
            "the optimum is not the front's best point"
        );
        return (frontTime, jointTime, front.Points.Count, front);
    }

    private static void Large(Report report, double tenth)
    {
        Problem problem = new Generator(1_000_000).Make();
        var audit = new Audit(problem);
        (double frontTime, double joint, int points, Front front) = Measure(problem, audit);
        report.Sorts($"Complete front, 1,000,000 jobs ({points:N0} points)", frontTime, 1_000_000);
        report.Sorts("Joint optimum, 1,000,000 jobs", joint, 1_000_000, 50);
        report.Row(
            "Joint optimum, ten times the jobs",
            $"{joint / tenth:0.0} times the time",
            "15 times",
            joint / tenth <= 15
        );

        FrontPoint middle = front.Points[points / 2];
        Problem limited = problem with
        {
            Objectives = [Objective.Parse("A")],
            Limits = new Dictionary<string, Rational> { ["B"] = middle.Costs["B"] },
        };
        (double seconds, Solution solution) = Time(() => Scheduler.Solve(limited));
        audit.Solution(solution);
        Require(solution.Objective == middle.Costs["A"], "the least cost under a limit is not on the front");
        report.Sorts("One agent's least cost under the other's limit, 1,000,000 jobs", seconds, 1_000_000, 10);
    }
}
