using System.Globalization;
using Turnwise.Benchmarks.Baselines;
using Turnwise.Benchmarks.Checking;
using Turnwise.Benchmarks.Measuring;
using Turnwise.OrTools;

namespace Turnwise.Benchmarks.Sections;

/// <summary>Release times, changeovers and summed costs, beside plain CP-SAT.</summary>
internal static class HardProblems
{
    private const int Changeover = 20;

    /// <summary>Plain CP-SAT gets as long as Turnwise has by default.</summary>
    private const double CpSatSeconds = 10;

    public static void Run(Report report)
    {
        report.Table("Hard problems, beside plain CP-SAT");
        Releases(report);
        LongMixedList(report);
        ShortLists(report);
    }

    /// <summary>Solves as the tool does, with CP-SAT as the prover, and audits the answer.</summary>
    private static Solution Solve(Problem problem, TimeSpan? timeLimit = null)
    {
        Solution solution = Scheduler.Solve(problem, new SolveOptions { Prover = new CpSat(), TimeLimit = timeLimit });
        new ShopAudit(problem).RequireValid(solution);
        return solution;
    }

    private static void Releases(Report report)
    {
        const int Lists = 20;
        var generator = new Generator(50)
        {
            Agents = 1,
            Heaviest = 1,
            Maintained = false,
            Change = WithRelease,
        };
        List<Timed<Solution>> ourRuns = [];
        double slowestOfCpSat = 0;
        for (int seed = 1; seed <= Lists; seed++)
        {
            Problem problem = (generator with { Seed = seed }).Make() with { Cost = Cost.Lateness };
            Timed<Solution> ours = Timings.Once(() => Solve(problem));
            Timed<CpSatResult> theirs = Timings.Once(() => PlainCpSat.JointOptimum(problem, CpSatSeconds));
            if (IsProven(ours) && theirs.Result.IsProven)
            {
                Answer.Require(theirs.Result.Value == ours.Result.Objective, "CP-SAT has another optimum");
            }

            ourRuns.Add(ours);
            slowestOfCpSat = Math.Max(slowestOfCpSat, theirs.Seconds);
        }

        int proven = ourRuns.Count(IsProven);
        double slowest = ourRuns.Max(run => run.Seconds);
        report.Row(
            $"50 jobs with release times, maximum lateness, {Lists} lists",
            $"{proven} proven, the slowest in {Timings.Show(slowest)}; CP-SAT's slowest {Timings.Show(slowestOfCpSat)}",
            new Target("proven in 1 s", proven == Lists && slowest <= 1)
        );
    }

    private static void LongMixedList(Report report)
    {
        var generator = new Generator(1000)
        {
            Change = (job, context) => WithReleaseAndFamily(job, context, families: 8),
        };
        Problem problem = generator.Make() with { Changeover = Changeover };
        Timed<Solution> quick = Timings.Once(() => Solve(problem, TimeSpan.FromSeconds(1.8)));
        Solution full = Solve(problem);
        long? theirs = PlainCpSat.JointOptimum(problem, CpSatSeconds).Value;

        bool beatsCpSat = theirs is null || full.Objective < theirs;
        string theirOutcome = theirs?.ToString(CultureInfo.InvariantCulture) ?? "no schedule";
        report.Row(
            "1,000 jobs, two agents, releases, changeovers and maintenance",
            $"{quick.Result.Objective} in {quick} and {full.Objective} in 10 s, bound {full.Bound}; "
                + $"CP-SAT in 10 s: {theirOutcome}",
            new Target("a schedule in 2 s, better than CP-SAT", quick.Seconds <= 2 && beatsCpSat)
        );
    }

    private static void ShortLists(Report report)
    {
        const int Lists = 200;
        var generator = new Generator(7) { Change = (job, context) => WithReleaseAndFamily(job, context, families: 3) };
        List<Timed<Solution>> runs = [];
        for (int seed = 1; seed <= Lists; seed++)
        {
            Problem list = (generator with { Seed = seed }).Make();
            Problem problem = list with { Changeover = Changeover, Cost = Cost.TotalTardiness };
            Timed<Solution> run = Timings.Once(() => Solve(problem));
            Rational optimum = HardAudit.LeastTotalTardiness(problem);
            Answer.Require(run.Result.Objective == optimum, "exhaustive search has another optimum");
            runs.Add(run);
        }

        int proven = runs.Count(IsProven);
        double slowest = runs.Max(run => run.Seconds);
        report.Row(
            $"7 jobs with releases, changeovers and summed costs, {Lists} lists",
            $"{proven} proven and equal to exhaustive search, the slowest in {Timings.Show(slowest)}",
            new Target("all", proven == Lists)
        );
    }

    private static bool IsProven(Timed<Solution> run) => run.Result.Status == Status.Optimal;

    private static Job WithRelease(Job job, JobContext context)
    {
        long release = context.Random.NextInt64(context.LastEnd * 8 / 10);
        long slack = context.Random.NextInt64(context.LastEnd / 4);
        return job with { Release = release, Due = release + job.Duration + slack };
    }

    private static Job WithReleaseAndFamily(Job job, JobContext context, int families)
    {
        Job released = WithRelease(job, context);
        return released with { Family = $"F{context.Random.Next(families)}" };
    }
}
