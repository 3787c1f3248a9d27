using System.Globalization;
using Turnwise.OrTools;
using static Turnwise.Benchmarks.Report;

namespace Turnwise.Benchmarks;

/// <summary>Release times, changeovers and summed costs, beside plain CP-SAT.</summary>
internal static class HardProblems
{
    /// <param name="report">Gets the rows.</param>
    /// <param name="orlib">The folder of the OR-Library weighted tardiness files. Without it their rows are left out.</param>
    public static void Run(Report report, string? orlib)
    {
        report.Table("Hard problems, beside plain CP-SAT");
        Releases(report);
        Mixed(report);
        Short(report);
        if (orlib is not null)
        {
            var forty = Tardiness(orlib, 40, "wtopt40.txt", step: 1, seconds: 2);
            int hits = forty.Count(list => list.Ours == 0);
            report.Row(
                "OR-Library wt40, 2 s each",
                $"the published value on {hits} of 125, {forty.Count(list => list.Proven)} proven; CP-SAT on {forty.Count(list => list.Theirs == 0)} of every fifth list (25)",
                "122",
                hits >= 122
            );
            var hundred = Tardiness(orlib, 100, "wtbest100b.txt", step: 5, seconds: 5);
            double gap = hundred.Average(list => list.Ours);
            report.Row(
                "OR-Library wt100, 5 s each, every fifth list",
                $"{gap:0.000}% above the best known on average, at worst {hundred.Max(list => list.Ours):0.00}%; CP-SAT {hundred.Select(list => list.Theirs).Order().ElementAt(12):0}% at the median",
                "0.5%",
                gap <= 0.5
            );
        }
    }

    private static Solution Solve(Problem problem, double? seconds = null)
    {
        Solution solution = Scheduler.Solve(
            problem,
            new() { Prover = new CpSat(), TimeLimit = seconds is null ? null : TimeSpan.FromSeconds(seconds.Value) }
        );

        // The schedule is walked once more here, from its entries alone.
        Require(
            solution.Schedule.Zip(solution.Schedule.Skip(1)).All(pair => pair.First.End <= pair.Second.Start),
            "entries overlap"
        );
        ScheduleEntry[] jobs = [.. solution.Schedule.Where(entry => entry.Job is not null)];
        Require(
            jobs.Length == problem.Jobs.Count
                && jobs.All(entry =>
                    entry.End - entry.Start == entry.Job!.Duration && !(entry.Start < entry.Job.Release)
                ),
            "a job is misplaced"
        );
        Rational total = jobs.GroupBy(
                entry => entry.Agent,
                entry =>
                    entry.Job!.Weight
                    * Rational.Max(entry.End - entry.Job.Due!.Value, problem.Cost == Cost.Lateness ? long.MinValue : 0)
            )
            .Select(costs =>
                problem.Cost == Cost.TotalTardiness ? costs.Aggregate((sum, cost) => sum + cost) : costs.Max()
            )
            .Aggregate((sum, cost) => sum + cost);
        Require(total == solution.Objective && !(solution.Bound > total), "the objective is not the schedule's");
        return solution;
    }

    private static List<(double Ours, bool Proven, double? Theirs)> Tardiness(
        string folder,
        int jobs,
        string values,
        int step,
        double seconds
    )
    {
        (long[] data, long[] published) = (Numbers($"wt{jobs}.txt"), Numbers(values));
        return
        [
            .. Enumerable
                .Range(0, 125)
                .Where(list => list % step == 0)
                .Select(list =>
                {
                    long[] own = data[(3 * jobs * list)..(3 * jobs * (list + 1))];
                    var problem = new Problem(
                        Enumerable
                            .Range(0, jobs)
                            .Select(j => new Job($"{j}", "A", own[j], own[(2 * jobs) + j], own[jobs + j]))
                    )
                    {
                        Cost = Cost.TotalTardiness,
                    };
                    Solution solution = Solve(problem, seconds);
                    Require(
                        !((solution.Bound ?? solution.Objective) > published[list]),
                        "a bound is above the published value"
                    );
                    return (
                        Gap((double)solution.Objective!.Value),
                        solution.Status == Status.Optimal,
                        list % 5 == 0
                            ? Gap(new PlainCpSat(problem).Joint(seconds).Value ?? double.PositiveInfinity)
                            : (double?)null
                    );

                    double Gap(double value) => 100 * (value - published[list]) / Math.Max(1, published[list]);
                }),
        ];

        long[] Numbers(string name) =>
            [
                .. File.ReadAllText(Path.Combine(folder, name))
                    .Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries)
                    .TakeWhile(word => word.All(char.IsAsciiDigit))
                    .Select(word => long.Parse(word, CultureInfo.InvariantCulture)),
            ];
    }

    private static void Releases(Report report)
    {
        var runs = Enumerable
            .Range(1, 20)
            .Select(seed =>
            {
                Problem problem = new Generator(50)
                {
                    Seed = seed,
                    Agents = 1,
                    Heaviest = 1,
                    Maintained = false,
                    Change = (job, _, end, random) => Released(job, end, random),
                }.Make() with
                {
                    Cost = Cost.Lateness,
                };
                (double ours, Solution solution) = Once(() => Solve(problem));
                (double theirs, (long? value, bool proven)) = Once(() => new PlainCpSat(problem).Joint(10));
                Require(
                    !proven || solution.Status != Status.Optimal || value == solution.Objective,
                    "CP-SAT has another optimum"
                );
                return (Ours: ours, Proven: solution.Status == Status.Optimal, Theirs: theirs);
            })
            .ToList();
        report.Row(
            "50 jobs with release times, maximum lateness, 20 lists",
            $"{runs.Count(run => run.Proven)} proven, the slowest in {Show(runs.Max(run => run.Ours))}; CP-SAT's slowest {Show(runs.Max(run => run.Theirs))}",
            "proven in 1 s",
            runs.TrueForAll(run => run.Proven && run.Ours <= 1)
        );
    }

    private static Job Released(Job job, long end, Random random) =>
        random.NextInt64(end * 8 / 10) is long release
            ? job with
            {
                Release = release,
                Due = release + job.Duration + random.NextInt64(end / 4),
            }
            : job;

    private static void Mixed(Report report)
    {
        Problem problem = new Generator(1000)
        {
            Change = (job, _, end, random) => Released(job, end, random) with { Family = $"F{random.Next(8)}" },
        }.Make() with
        {
            Changeover = 20,
        };
        (double seconds, Solution quick) = Once(() => Solve(problem, 1.8));
        Solution full = Solve(problem);
        long? theirs = new PlainCpSat(problem).Joint(10).Value;
        report.Row(
            "1,000 jobs, two agents, releases, changeovers and maintenance",
            $"{quick.Objective} in {Show(seconds)} and {full.Objective} in 10 s, bound {full.Bound}; CP-SAT in 10 s: {theirs?.ToString(CultureInfo.InvariantCulture) ?? "no schedule"}",
            "a schedule in 2 s, better than CP-SAT",
            seconds <= 2 && !(theirs <= full.Objective)
        );
    }

    private static void Short(Report report)
    {
        var runs = Enumerable
            .Range(1, 200)
            .Select(seed =>
            {
                Problem problem = new Generator(7)
                {
                    Seed = seed,
                    Change = (job, _, end, random) => Released(job, end, random) with { Family = $"F{random.Next(3)}" },
                }.Make() with
                {
                    Changeover = 20,
                    Cost = Cost.TotalTardiness,
                };
                (double seconds, Solution solution) = Once(() => Solve(problem));
                Require(
                    solution.Objective == Least([.. problem.Jobs], 0, null),
                    "exhaustive search has another optimum"
                );
                return (Seconds: seconds, Proven: solution.Status == Status.Optimal);
            })
            .ToList();
        report.Row(
            "7 jobs with releases, changeovers and summed costs, 200 lists",
            $"{runs.Count(run => run.Proven)} proven and equal to exhaustive search, the slowest in {Show(runs.Max(run => run.Seconds))}",
            "all",
            runs.TrueForAll(run => run.Proven)
        );

        static Rational Least(Job[] left, Rational now, string? family) =>
            left.Length == 0
                ? 0
                : left.Min(job =>
                {
                    Rational end =
                        Rational.Max(now + (family is null || family == job.Family ? 0 : 20), job.Release!.Value)
                        + job.Duration;
                    return (job.Weight * Rational.Max(0, end - job.Due!.Value))
                        + Least(Array.FindAll(left, other => !ReferenceEquals(other, job)), end, job.Family);
                });
    }
}
