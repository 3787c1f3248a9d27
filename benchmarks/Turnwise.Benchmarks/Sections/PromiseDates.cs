using Turnwise.Benchmarks.Checking;
using Turnwise.Benchmarks.Measuring;

namespace Turnwise.Benchmarks.Sections;

/// <summary>A new customer's order, promised against yesterday's plan of an order book on fixed machines.</summary>
internal static class PromiseDates
{
    private const int Jobs = 10_000;
    private const int TargetMilliseconds = 100;
    private const int RushMinutes = 240;

    private static readonly int[] MachineCounts = [20, 1];
    private static readonly SolveOptions QuickOffers = new() { OfferKinds = [OfferKind.Harmless, OfferKind.SameCosts] };

    public static void Run(Report report)
    {
        report.Table("Promise dates");
        foreach (int machines in MachineCounts)
        {
            Row(report, machines);
        }
    }

    private static void Row(Report report, int machines)
    {
        var generator = new ShopGenerator(Jobs) { Machines = machines, Load = 0.96 };
        List<Job> book = generator.MakeJobs();
        var rush = new Job("rush", "new customer", RushMinutes) { Machines = book[0].Machines };
        Schedule yesterday = Scheduler.Solve(Maintained(book), new SolveOptions { TimeLimit = TimeSpan.Zero }).Schedule;
        Problem today = Maintained([.. book, rush]) with { Previous = yesterday.AsPrevious() };

        Timed<Promise> run = Timings.Repeatedly(() => Scheduler.Promise(today, rush.Id, QuickOffers));
        new OfferAudit(today, rush, yesterday).RequireQuickOffers(run.Result);
        string where = machines == 1 ? "on one machine" : $"fixed to {machines} machines";
        report.Row(
            $"`harmless` and `same-costs` against a previous plan: {Jobs:N0} jobs of {generator.Agents} agents {where}",
            $"{Timings.Show(run.Seconds)}, proven",
            Target.AtMost(TargetMilliseconds, "ms", 1000 * run.Seconds)
        );
    }

    private static Problem Maintained(List<Job> jobs) =>
        new(jobs) { MaintainEvery = Generator.MaintainEvery, Maintenance = Generator.Maintenance };
}
