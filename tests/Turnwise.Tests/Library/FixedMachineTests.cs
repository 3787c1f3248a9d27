using Turnwise.Tests.Oracle;

namespace Turnwise.Tests.Library;

/// <summary>Long lists with each job bound to one machine, held to what each machine gives alone.</summary>
public class FixedMachineTests
{
    [Theory]
    [InlineData(200, 2)]
    [InlineData(200, 7)]
    [InlineData(600, 3)]
    [InlineData(2000, 2)]
    [InlineData(2000, 20)]
    public void The_front_is_the_upper_envelope_of_the_machines_own_fronts(int jobCount, int machineCount) =>
        Agreement.ForSeeds(Math.Max(1, Shops.Count(400) / 100), seed =>
        {
            Case given = DrawShop(new Random(seed), jobCount, machineCount);
            Problem problem = given.Problem;
            List<Rational[]> envelope = Envelope([.. problem.Machines.Select(machine => OwnFront(problem, machine))]);

            Front front = Scheduler.Front(problem, Limit.None);
            Assert.Equal(Status.Optimal, front.Status);
            Assert.Equal(Agreement.Show(envelope), Agreement.Show(front.Points.Select(point => point.Costs.Values)));

            var shop = new PlainShop(given);
            FrontPoint middle = front.Points[front.Points.Count / 2];
            Assert.Equal(middle.Costs, middle.BuildSchedule().Costs);
            ScheduleAudit.RequireValid(given, shop, middle.BuildSchedule());

            Solution solution = Scheduler.Solve(problem, Limit.None);
            Assert.Equal(Status.Optimal, solution.Status);
            Assert.Equal(envelope.MinBy(costs => costs[0] + costs[1]), solution.Costs.Values);
            ScheduleAudit.RequireValid(given, shop, solution.Schedule);
        });

    private static Case DrawShop(Random random, int jobCount, int machineCount)
    {
        ShopMachine[] machines = [.. Enumerable.Range(0, machineCount).Select(m => DrawMachine(random, $"M{m}"))];
        List<Job> jobs = [];
        for (int j = 0; j < jobCount; j++)
        {
            // Every machine has both agents, and in the same order.
            string agent = j / machineCount % 2 == 0 ? "A" : "B";
            int due = random.Next(4 * jobCount / machineCount);
            jobs.Add(
                new Job($"j{j}", agent, random.Next(10), due, random.Next(1, 6))
                {
                    Machines = [machines[j % machineCount].Name],
                    Quantity = random.Next(1, 6),
                    After = j >= machineCount && random.OneIn(30) ? [$"j{j - machineCount}"] : [],
                }
            );
        }

        var problem = new Problem(jobs)
        {
            Machines = machines,
            Calendar = new ShopCalendar(new DateTime(2026, 3, 2), TimeSpan.FromHours(1)),
        };
        return new Case(problem, random, () => random.Pick(Kind.Linear));
    }

    private static ShopMachine DrawMachine(Random random, string name) =>
        new(name)
        {
            Count = random.Pick(Enum.GetValues<WearCount>()),
            MaintainEvery = random.Next(8, 30),
            Maintenance = random.Next(1, 4),
            SinceMaintenance = random.Next(12),
            Shifts = random.Pick<string[]>([
                [],
                ["daily 02:00-23:00"],
                ["Mon-Sat 06:00-05:30"],
            ]),
        };

    private static List<Rational[]> OwnFront(Problem shop, ShopMachine machine)
    {
        IEnumerable<Job> jobs = shop.Jobs.Where(job => job.Machines.Contains(machine.Name));
        var alone = new Problem(jobs.Select(job => job with { Machines = [] }))
        {
            AgentCosts = shop.AgentCosts,
            Count = machine.Count.Value,
            MaintainEvery = machine.MaintainEvery,
            Maintenance = machine.Maintenance,
            SinceMaintenance = machine.SinceMaintenance.Value,
            Calendar = new ShopCalendar(shop.Calendar.Start, shop.Calendar.Unit) { Shifts = machine.Shifts },
        };
        return [.. Scheduler.Front(alone, Limit.None).Points.Select(point => point.Costs.Values.ToArray())];
    }

    /// <summary>For each bound on the first agent, the second pays what its worst machine needs.</summary>
    private static List<Rational[]> Envelope(List<Rational[]>[] fronts)
    {
        Rational least = fronts.Max(front => front[0][0]);
        IEnumerable<Rational> bounds = fronts.SelectMany(front => front).Select(point => point[0]);
        List<Rational[]> envelope = [];
        foreach (Rational first in bounds.Where(bound => bound >= least).Order())
        {
            Rational second = fronts.Max(front => front.FindLast(point => point[0] <= first)[1]);
            if (envelope.Count == 0 || second < envelope[^1][1])
            {
                envelope.Add([first, second]);
            }
        }

        return envelope;
    }
}
