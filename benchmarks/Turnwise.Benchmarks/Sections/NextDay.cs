using Turnwise.Benchmarks.Checking;
using Turnwise.Benchmarks.Measuring;
using Turnwise.OrTools;

namespace Turnwise.Benchmarks.Sections;

/// <summary>Planning again after a previous plan, and the fewest late orders as a second measure.</summary>
internal static class NextDay
{
    private const int FrozenHours = 8;

    private static readonly DateTime TuesdayMorning = ExampleWeek.MondayMorning.AddDays(1);
    private static readonly SolveOptions Options = new() { Prover = new CpSat() };

    public static void Run(BenchmarkRun run)
    {
        run.Report.Table("Replanning and a second measure");
        TuesdayAfterMonday(run.Report);
        FewestLate(run.Report, 200);
        FewestLate(run.Report, run.Effort.Jobs(5000));
    }

    private static void TuesdayAfterMonday(Report report)
    {
        Problem monday = ExampleWeek.Read("monday.csv", ExampleWeek.MondayMorning);
        Problem tuesday = ExampleWeek.Read("tuesday.csv", TuesdayMorning);
        IReadOnlyList<PlannedJob> previous = Scheduler.Solve(monday, Options).Schedule.AsPrevious(TimeSpan.HoursPerDay);
        Solution afresh = Scheduler.Solve(tuesday, Options);
        Problem replan = tuesday with { Previous = previous, Freeze = FrozenHours };
        Timed<Solution> steady = Timings.Once(() => Scheduler.Solve(replan, Options));

        string[] frozen = [.. previous.Where(entry => entry.Start < FrozenHours).Select(entry => entry.Name)];
        string[] order = [.. JobsOf(steady.Result).Select(entry => entry.Job!.Name).Except(tuesday.First)];
        string[] held = [.. frozen.Intersect(order)];
        bool keepsFreeze = order.Take(held.Length).SequenceEqual(held);
        int moved = CountOnOtherDay(steady.Result, previous);
        int movedAfresh = CountOnOtherDay(afresh, previous);
        report.Row(
            $"Tuesday after Monday, {tuesday.Jobs.Count} orders, with a freeze of {FrozenHours} h",
            $"{moved} jobs change day and {CountLate(steady.Result)} are late, in {steady}. "
                + $"Without a previous plan: {movedAfresh} and {CountLate(afresh)}",
            new Target(
                "nothing frozen moves, and at most half as many change day",
                keepsFreeze && 2 * moved <= movedAfresh
            )
        );
    }

    private static void FewestLate(Report report, int orders)
    {
        var problem = new Problem(new ShopGenerator(orders).MakeJobs())
        {
            MaintainEvery = 10,
            Maintenance = 45,
            Objectives = [Objective.Fair],
        };
        Timed<Solution> plain = Timings.Repeatedly(() => Scheduler.Solve(problem, Options));
        Timed<Solution> fewest = Timings.Repeatedly(() =>
            Scheduler.Solve(problem with { Then = [Measure.LateJobs] }, Options)
        );
        Answer.Require(fewest.Result.Costs.SequenceEqual(plain.Result.Costs), "the second measure changed the costs");

        string proof = fewest.Result.Measures[0].IsProven ? "proven" : "not proven";
        report.Row(
            $"`fair`, then `late-jobs`, {orders:N0} orders of 12 agents",
            $"{CountLate(fewest.Result)} late, {proof}, in {fewest}. "
                + $"Without the measure: {CountLate(plain.Result)}, in {plain}"
        );
    }

    private static IEnumerable<ScheduleEntry> JobsOf(Solution solution) =>
        solution.Schedule.Where(entry => entry.Job is not null);

    private static int CountLate(Solution solution) => JobsOf(solution).Count(entry => entry.End > entry.Job!.Due);

    private static int CountOnOtherDay(Solution solution, IReadOnlyList<PlannedJob> previous) =>
        JobsOf(solution)
            .Join(
                previous,
                entry => entry.Job!.Name,
                entry => entry.Name,
                (now, then) => DayOf(now.Start) != DayOf(then.Start!.Value)
            )
            .Count(differs => differs);

    private static DateTime DayOf(Rational hours) => TuesdayMorning.AddHours((double)hours).Date;
}
