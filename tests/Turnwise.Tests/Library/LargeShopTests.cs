using Turnwise.Tests.Oracle;

namespace Turnwise.Tests.Library;

/// <summary>Linked shops of some thousand steps, with every rule that leaves them a schedule.</summary>
public class LargeShopTests
{
    private const int Orders = 800;
    private const int Groups = 12;
    private const int LongestJob = 4;
    private static readonly DateTime Monday = new(2026, 3, 2, 6, 0, 0);

    [Fact]
    public void A_first_valid_plan_needs_no_time_to_search() =>
        Agreement.ForSeeds(Math.Max(1, Shops.Count(400) / 100), seed =>
        {
            Case given = DrawShop(new Random(seed));
            Solution solution = Scheduler.Solve(given.Problem, Limit.Steps(0));
            Assert.Equal(Status.Feasible, solution.Status);
            Assert.True(solution.Bound <= solution.Objective);
            ScheduleAudit.RequireValid(given, new PlainShop(given), solution.Schedule);
        });

    private static Case DrawShop(Random random)
    {
        IEnumerable<Job> jobs = Enumerable.Range(0, Orders).SelectMany(order => DrawOrder(random, order));

        // A start that is fixed long after all other work collides with nothing.
        var audit = new Job("Audit", "C0", 1) { Machines = ["Bench"], FixedStart = 20 * Orders };
        var problem = new Problem(random.Shuffled(jobs.Append(audit)))
        {
            Machines =
            [
                .. Enumerable.Range(0, Groups).Select(group => DrawMachine(random, $"G{group}")),
                new ShopMachine("Bench") { Shifts = [] },
            ],
            First = ["K0", "K1"],
            MaintainEvery = 12,
            Maintenance = 1.5m,
            Changeover = 0.5m,
            Changeovers = new Dictionary<(string, string), Rational> { [("blue", "white")] = 2 },
            Calendar = new ShopCalendar(Monday, TimeSpan.FromHours(1))
            {
                Shifts = ["Mon-Fri 06:00-14:00,14:00-22:00"],
                Closed = [(Monday.AddDays(8), Monday.AddDays(10))],
            },
        };
        return new Case(problem, random, () => random.Pick(random.OneIn(2) ? Kind.Linear : Kind.Sums));
    }

    private static IEnumerable<Job> DrawOrder(Random random, int order)
    {
        var first = new Job($"K{order}", $"C{random.Next(4)}", 0, random.Next(Orders), random.Next(1, 4))
        {
            Family = random.Pick(RandomMachines.Families),
            Quantity = random.Next(1, 6),
            Release = random.OneIn(3) ? random.Next(Orders / 2) : null,
            Deadline = random.OneIn(50) ? 100 * Orders : null,
            After = order > 1 && random.OneIn(10) ? [$"K{random.Next(order)}"] : [],
        };
        int steps = random.Next(1, 7);
        for (int step = 1; step <= steps; step++)
        {
            string[] machines = [.. random.Shuffled(Enumerable.Range(0, Groups)).Take(2).Select(group => $"G{group}")];
            yield return first with
            {
                Step = 10 * step,
                Duration = DrawDuration(random),
                Machines = random.Pick<string[]>([machines, machines, [machines[0]]]),
                Durations = new Dictionary<string, Rational> { [machines[0]] = DrawDuration(random) },
                Wait = random.OneIn(4) ? random.Next(1, 9) : 0,
            };
        }
    }

    private static Rational DrawDuration(Random random) => (Rational)random.Next((4 * LongestJob) + 1) / 4;

    private static ShopMachine DrawMachine(Random random, string name) =>
        new(name)
        {
            Copies = random.Next(1, 4),
            Count = random.Pick(Enum.GetValues<WearCount>()),
            WearLimit = random.OneIn(3) ? random.Next(6, 15) : null,
            SinceMaintenance = random.Next(15),
            MaintainOnChange = random.OneIn(5),
            NoPause = random.OneIn(2),
            CurrentFamily = random.Pick(RandomMachines.Families),
            Shifts = random.Pick<string[]>([null, [], ["Mon-Sat 08:00-12:00,13:00-17:30", "daily 22:00-03:00"]]),
        };
}
