using Turnwise.Benchmarks.Measuring;

namespace Turnwise.Benchmarks.Sections;

/// <summary>Order books shaped like real ones, on one machine with maintenance.</summary>
internal static class OrderBooks
{
    private const int MaintainEvery = 10;
    private const int Maintenance = 45;
    private const double DefaultSeconds = 10;

    public static void Sum(BenchmarkRun run)
    {
        const int Lists = 20;
        const double SoonSeconds = 0.2;
        run.Report.Table("Order books, the default sum");
        NamedList[] books = [.. Enumerable.Range(0, Lists).Select(index => UsualBook(index, Lists))];
        var usual = Series.Run(books, seconds: 3, run.Effort);
        int provenSoon = usual.ProvenWithin(SoonSeconds);
        run.Report.Row(
            "200 and 300 orders, 12 to 26 agents, 3 s each",
            $"{provenSoon} proven within {SoonSeconds} s, and {usual}",
            new Target($"18 proven, 10 within {SoonSeconds} s", usual.Proven >= 18 && provenSoon >= 10)
        );

        var generator = new ShopGenerator(1000) { Agents = 20 };
        NamedList[] longBooks =
        [
            Maintained(generator),
            Maintained(generator with { Seed = 2, Load = 1.15, Heaviest = 3 }),
            Maintained(generator with { Seed = 3, Load = 1.3, Heaviest = 5 }),
        ];
        var longer = Series.Run(longBooks, DefaultSeconds, run.Effort);
        run.Report.Row(
            "1,000 orders, 20 agents, 10 s each",
            $"{longer}",
            new Target("every gap under 2%", longer.Gaps.Worst < 2)
        );
    }

    /// <summary>CP-SAT has no part in it, since the regrets' ranges alone would take it thousands of solves.</summary>
    public static void Fair(BenchmarkRun run)
    {
        run.Report.Table("Order books, fairness");
        var generator = new ShopGenerator(run.Effort.Jobs(5000)) { Agents = run.Effort.Jobs(3000) };
        var problem = new Problem(generator.MakeJobs()) { Objectives = [Objective.Fair] };
        var list = new NamedList("fair", problem);
        Contest.WarmUp(list);
        Trial full = Contest.Alone(list, run.Effort.Seconds(DefaultSeconds)).Ours;
        Trial brief = Contest.Alone(list, run.Effort.Seconds(1)).Ours;

        string first = full.FirstPlanSeconds is { } seconds ? $", the first schedule in {Timings.Show(seconds)}" : "";
        bool hasEarlySchedule = full.FirstPlanSeconds <= 1 && brief.Value is not null;
        run.Report.Row(
            $"`fair`, {generator.Orders:N0} orders among {generator.Agents:N0} customers",
            $"{full}{first}. At a limit of 1 s: {brief}",
            new Target("a schedule in 1 s, proven in 10 s", hasEarlySchedule && full.IsProven)
        );
    }

    /// <summary>Problems whose proof is a matter of counting: the late jobs, or the runs of each family.</summary>
    public static void Counts(BenchmarkRun run)
    {
        run.Report.Table("Order books, late jobs and families");
        NamedList book = Maintained(new ShopGenerator(200));
        NamedList lateJobs = book with { Problem = book.Problem with { Cost = Cost.LateJobs } };
        ProofRow(run, "`late-jobs`, 200 orders", lateJobs);
        foreach (int jobs in (int[])[24, 100])
        {
            string name = $"Makespan, {jobs} jobs of 4 families, maintenance every 4 jobs and at each change";
            ProofRow(run, name, FamilyRuns(jobs));
        }
    }

    private static void ProofRow(BenchmarkRun run, string name, NamedList list)
    {
        Contest.WarmUp(list);
        var contest = Contest.WithCpSat(list, run.Effort.Seconds(DefaultSeconds));
        var early = new Gaps([contest.GapPercent(contest.Ours.EarlyValue)]);
        run.Report.Row(
            name,
            $"{contest.Ours}. Gap at {Trial.EarlySeconds} s: {early}. CP-SAT: {contest.Theirs}",
            new Target("proven in 1 s", contest.Ours is { IsProven: true, Seconds: <= 1 })
        );
    }

    /// <summary>The agents rise with the index, and the other settings go round at other rates.</summary>
    private static NamedList UsualBook(int index, int lists)
    {
        const int LoadStride = 7;
        double agentsPlace = (double)index / (lists - 1);
        double loadPlace = (double)(index * LoadStride % lists) / (lists - 1);
        var generator = new ShopGenerator(Orders: index % 2 == 0 ? 200 : 300)
        {
            Seed = index + 1,
            Agents = (int)Math.Round(double.Lerp(12, 26, agentsPlace)),
            Load = double.Lerp(1.05, 1.3, loadPlace),
            Heaviest = 1 + (index / 2 % 5),
        };
        return Maintained(generator);
    }

    private static NamedList Maintained(ShopGenerator book) =>
        new(
            $"{book.Orders} orders, {book.Agents} agents, load {book.Load:0.00}, weights to {book.Heaviest}",
            new Problem(book.MakeJobs()) { MaintainEvery = MaintainEvery, Maintenance = Maintenance }
        );

    private static NamedList FamilyRuns(int jobs)
    {
        var generator = new ShopGenerator(jobs) { Agents = 1, Families = 4 };
        var problem = new Problem(generator.MakeJobs())
        {
            Cost = Cost.Completion,
            MaintainEvery = 4,
            Maintenance = Maintenance,
            MaintainOnChange = true,
        };
        return new NamedList($"{jobs} jobs of 4 families", problem);
    }
}
