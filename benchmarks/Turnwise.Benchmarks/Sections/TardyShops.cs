using Turnwise.Benchmarks.Baselines;
using Turnwise.Benchmarks.Measuring;

namespace Turnwise.Benchmarks.Sections;

/// <summary>Overloaded shops with routings and a choice of machines, against a dispatching rule.</summary>
internal static class TardyShops
{
    private const double Seconds = 10;

    private static readonly Shop[] Shops =
    [
        new(Orders: 150, Machines: 6, TargetPercent: 10),
        new(Orders: 1200, Machines: 24, TargetPercent: 10),
        new(Orders: 4000, Machines: 100, TargetPercent: 5),
    ];

    public static void Run(BenchmarkRun run)
    {
        run.Report.Table("Routings, total tardiness, against dispatching by modified operation due date");
        Contest.WarmUp(ListOf(Shops[0]));
        foreach (Shop shop in run.Effort.Lists(Shops))
        {
            AddRow(run, shop);
        }
    }

    private static void AddRow(BenchmarkRun run, Shop shop)
    {
        NamedList list = ListOf(shop);
        long dispatched = ModDispatcher.TotalTardiness(list.Problem);
        var contest = Contest.WithCpSat(list, run.Effort.Seconds(Seconds));
        Trial ours = contest.Ours;
        run.Report.Row(
            $"{list.Name}, {Seconds} s",
            $"{Against(dispatched, ours.Value)} the rule's {dispatched:N0}. "
                + $"At {Trial.EarlySeconds} s: {Against(dispatched, ours.EarlyValue)}. "
                + $"CP-SAT: {Against(dispatched, contest.Theirs?.Value)}",
            new Target($"{shop.TargetPercent}% below", 100 * ours.Value <= (100 - shop.TargetPercent) * dispatched)
        );
    }

    private static string Against(long dispatched, Rational? reached)
    {
        if (reached is not { } value)
        {
            return "no schedule";
        }

        double percent = 100 * (((double)value / dispatched) - 1);
        return percent <= 0 ? $"{Math.Abs(percent):0.0}% below" : $"{percent:N1}% above";
    }

    private static NamedList ListOf(Shop shop)
    {
        var generator = new ShopGenerator(shop.Orders)
        {
            Machines = shop.Machines,
            Alternatives = 2,
            Steps = 4,
            Load = 1.15,
        };
        var problem = new Problem(generator.MakeJobs()) { Cost = Cost.TotalTardiness };
        return new NamedList($"{shop.Orders:N0} orders on {shop.Machines} machines", problem);
    }

    private sealed record Shop(int Orders, int Machines, int TargetPercent);
}
