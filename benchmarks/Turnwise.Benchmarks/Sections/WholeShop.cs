using Turnwise.Benchmarks.Checking;
using Turnwise.Benchmarks.Measuring;

namespace Turnwise.Benchmarks.Sections;

/// <summary>Several machines: fixed ones, large routings, and small shops against exhaustive search.</summary>
internal static class WholeShop
{
    private const int FixedJobs = 100_000;
    private const int FixedMachines = 20;
    private const int RoutedOrders = 4000;
    private const int RoutedMachines = 100;
    private const int SearchSeconds = 1;
    private const int Growth = 10;
    private const int SmallShops = 200;
    private const int MaxSmallSteps = 7;

    public static void Run(Report report, InstalledTool tool)
    {
        report.Table("The whole shop");
        FixedMachinesRow(report);
        RoutingRows(report, tool);
        SmallShopsRow(report);
    }

    private static void FixedMachinesRow(Report report)
    {
        Problem single = new Generator(FixedJobs).Make();
        Problem spread = new Generator(FixedJobs) { Change = OnOneOfTheMachines }.Make();
        var one = FrontAndOptimum.Of(single, new ExactAudit(single));
        var many = FrontAndOptimum.Of(spread, new ExactAudit(spread));
        bool isNoSlower = many.FrontSeconds <= one.FrontSeconds && many.OptimumSeconds <= one.OptimumSeconds;
        report.Row(
            $"Two agents, {FixedJobs:N0} jobs fixed to {FixedMachines} machines",
            $"{many}; on one machine {one}",
            new Target("proven, and no slower than on one", isNoSlower)
        );
    }

    /// <summary>The due dates shrink with each machine's share of the work.</summary>
    private static Job OnOneOfTheMachines(Job job, JobContext context)
    {
        string machine = ShopGenerator.MachineName(context.Random.Next(FixedMachines));
        return job with { Machines = [machine], Due = job.Due.GetValueOrDefault().Numerator / FixedMachines };
    }

    private static void RoutingRows(Report report, InstalledTool tool)
    {
        RoutingRun small = MeasureRouting(RoutedOrders, tool);
        report.Row(
            $"{small.Steps:N0} steps on {RoutedMachines} machines, with a choice of two, shifts and maintenance",
            small.ToString(),
            new Target(
                "a plan within 1 s, in 500 MiB",
                small is { FirstPlanSeconds: <= SearchSeconds, PeakMiB: <= 500 }
            )
        );

        RoutingRun large = MeasureRouting(Growth * RoutedOrders, tool);
        double timeRatio = large.FirstPlanSeconds / small.FirstPlanSeconds;
        double memoryRatio = (double)large.PeakMiB / small.PeakMiB;
        report.Row(
            $"Ten times the orders ({large.Steps:N0} steps)",
            $"{large}: {timeRatio:0.0} times the time to a first plan, {memoryRatio:0.0} times the memory",
            new Target("15 times the time, 10 times the memory", timeRatio <= 15 && memoryRatio <= 10)
        );
    }

    private static RoutingRun MeasureRouting(int orders, InstalledTool tool)
    {
        var generator = new ShopGenerator(orders)
        {
            Machines = RoutedMachines,
            Alternatives = 2,
            Steps = 4,
        };
        var problem = new Problem(generator.MakeJobs())
        {
            Calendar = DayShift.Calendar,
            MaintainEvery = Generator.MaintainEvery,
            Maintenance = Generator.Maintenance,
        };
        Timed<Solution> first = Timings.Repeatedly(() => SolveWithin(TimeSpan.Zero, problem));
        Timed<Solution> searched = Timings.Once(() => SolveWithin(TimeSpan.FromSeconds(SearchSeconds), problem));
        var audit = new ShopAudit(problem);
        audit.RequireValid(first.Result);
        audit.RequireValid(searched.Result);
        return new RoutingRun(problem.Jobs.Count, first.Seconds, searched.Seconds, PeakMiB(problem, audit, tool));
    }

    private static Solution SolveWithin(TimeSpan limit, Problem problem) =>
        Scheduler.Solve(problem, new SolveOptions { TimeLimit = limit });

    /// <summary>Of the installed tool, from reading the list to writing the plan.</summary>
    private static long PeakMiB(Problem problem, ShopAudit audit, InstalledTool tool)
    {
        string list = Path.Combine(tool.Scratch, "shop.csv");
        string plan = Path.Combine(tool.Scratch, "shop-plan.json");
        IEnumerable<string> rows = problem.Jobs.Select(job =>
            $"{job.Id},{job.Step},{job.Agent},{string.Join('|', job.Machines)},{job.Duration},{job.Due}"
        );
        File.WriteAllLines(list, rows.Prepend("id,step,agent,machine,duration,due"));
        string[] clock = ["--start", $"{DayShift.Start:s}", "--unit", "minutes", "--shifts", DayShift.Shifts];
        string[] options = ["--time-limit", $"{SearchSeconds}", .. clock, .. WholeTool.MaintenanceOptions];
        long peak = Processes.RunForPeakMiB(tool.Command, ["solve", list, "-o", plan, .. options]);

        string json = File.ReadAllText(plan);
        audit.RequireValid(ShopEntry.AllInJson(json), Answer.ObjectiveInJson(json));
        return peak;
    }

    private static void SmallShopsRow(Report report)
    {
        IEnumerable<Problem> shops = Enumerable
            .InfiniteSequence(1, 1)
            .Select(SmallShop)
            .Where(shop => shop.Jobs.Count <= MaxSmallSteps);
        int proven = 0;
        double longest = 0;
        foreach (Problem shop in shops.Take(SmallShops))
        {
            Timed<Solution> run = Timings.Once(() => Scheduler.Solve(shop));
            new ShopAudit(shop).RequireValid(run.Result);
            var enumeration = new ShopEnumeration(shop);
            Answer.Require(!enumeration.CanBeat(Answer.BoundOf(run.Result)), "a better plan exists");
            Answer.Require(
                enumeration.CanBeat(Answer.ObjectiveOf(run.Result) + 1),
                "exhaustive search misses the plan"
            );
            proven += run.Result.Status == Status.Optimal ? 1 : 0;
            longest = Math.Max(longest, run.Seconds);
        }

        report.Row(
            $"{SmallShops} random shops of up to {MaxSmallSteps} steps",
            $"{proven} proven and equal to exhaustive search, the longest in {Timings.Show(longest)}",
            new Target("all", proven == SmallShops)
        );
    }

    private static Problem SmallShop(int seed)
    {
        var random = new Random(seed);
        var generator = new ShopGenerator(Orders: random.Next(3, MaxSmallSteps + 1))
        {
            Seed = random.Next(),
            Agents = 3,
            Machines = random.Next(2, 5),
            Alternatives = random.Next(1, 3),
            Steps = 3,
            DayLength = 30,
        };
        return new Problem(generator.MakeJobs()) { MaintainEvery = 2, Maintenance = Generator.Maintenance };
    }

    private sealed record RoutingRun(int Steps, double FirstPlanSeconds, double LimitedSeconds, long PeakMiB)
    {
        public override string ToString() =>
            $"a checked plan in {Timings.Show(FirstPlanSeconds)} at a limit of 0 and in "
            + $"{Timings.Show(LimitedSeconds)} at one of {SearchSeconds} s, {PeakMiB} MiB at most";
    }
}
