using Turnwise.Numbers;
using Turnwise.Problems;
using Turnwise.Results;
using Turnwise.Scaled;
using Turnwise.Solvers;
using Turnwise.Solvers.Heuristic;
using Turnwise.Tests.Oracle;
using Turnwise.Timing;

namespace Turnwise.Tests.Library;

/// <summary>
/// The methods for special problems, each run alone from a poor plan and held to enumeration, which is itself held to
/// exhaustive search.
/// </summary>
public class ClassicalProblemTests
{
    [Theory]
    [InlineData("total-tardiness", Having.Nothing)]
    [InlineData("total-tardiness", Having.Pieces | Having.Shifts)]
    [InlineData("total-completion", Having.Pieces)]
    [InlineData("late-jobs", Having.Nothing)]
    [InlineData("late-jobs", Having.Pieces | Having.Shifts | Having.Decimals)]
    public void Dynamic_programming_proves_the_least_sum(string cost, Having having)
    {
        int proven = 0;
        Agreement.ForSeeds(Shops.Count(40), seed =>
        {
            Problem drawn = new Case(seed, having, 5, 9).Problem;
            Problem problem = drawn with
            {
                List = new JobList(
                    drawn.Jobs.Select(job => job with { Duration = job.Duration + (cost == "late-jobs" ? 0 : 1) })
                ),
                Cost = Cost.Parse(cost),
                AgentCosts = new Dictionary<string, Cost>(),
                First = seed % 3 == 0 ? [drawn.Jobs[0].Id] : [],
                WearLimit = null,
                Maintenance = drawn.MaintainEvery is null ? null : drawn.Maintenance,
            };
            ScaledProblem<Int64Value> scaled = Lists.Scale(problem);
            Goal goal = Goal.Sum(scaled.AgentCount);
            var decoder = new ScheduleDecoder<Int64Value>(scaled);
            if (SumProof<Int64Value>.Find(scaled, goal, PoorPlan(decoder), SearchBudget.Unlimited) is { } proof)
            {
                Assert.Equal(Scheduler.Solve(problem, Limit.None).Objective, proof.Bound);
                Assert.Equal(proof.Bound, ValueOf(decoder, proof.Plan));
                proven++;
            }
        });
        Assert.InRange(proven, 30, int.MaxValue);
    }

    [Theory]
    [InlineData(1, true)]
    [InlineData(1, false)]
    [InlineData(2, true)]
    [InlineData(3, false)]
    public void The_search_for_total_tardiness_finds_the_optimum(int machines, bool hasChangeovers) =>
        Agreement.ForSeeds(Shops.Count(15), seed =>
        {
            var random = new Random(seed);
            string[] families = ["a", "b", "c", "d"];
            var problem = new Problem(
                Enumerable
                    .Range(0, 7)
                    .Select(index => DrawJob(random, $"j{index}", machines) with { Family = random.Pick(families) })
            )
            {
                Cost = Cost.TotalTardiness,
                CurrentFamily = "a",
                Changeovers = families
                    .SelectMany(from => families.Where(to => hasChangeovers && to != from).Select(to => (from, to)))
                    .ToDictionary(change => change, _ => (Rational)random.Next(10)),
            };
            RequireOptimum(problem, (decoder, offer) =>
                new SegmentSearch(TardinessModel.Of(decoder, Goal.Sum(1)), offer, seed)
            );
        });

    [Theory]
    [InlineData("completion")]
    [InlineData("lateness")]
    public void The_tabu_search_finds_the_optimum(string cost) => Agreement.ForSeeds(Shops.Count(25), seed =>
        {
            var random = new Random(seed);
            IEnumerable<Job> steps = Enumerable
                .Range(0, 8)
                .Select(index =>
                    DrawJob(random, $"order {index / 3}", machines: 3) with
                    {
                        Step = index,
                        Weight = 1,
                        Wait = random.Next(3),
                        Release = random.Next(4),
                    }
                );
            RequireOptimum(new Problem(steps) { Cost = Cost.Parse(cost) }, (decoder, offer) =>
            {
                Assert.True(DisjunctiveGraph<Int64Value>.Covers(decoder));
                return new TabuSearch<Int64Value>(decoder, offer, seed);
            });
        });

    [Theory]
    [InlineData(24)]
    [InlineData(100)]
    public void Counting_each_familys_runs_proves_the_makespan_under_maintenance_on_change(int count)
    {
        var random = new Random(count);
        Job[] jobs =
        [
            .. Enumerable
                .Range(0, count)
                .Select(index => new Job($"j{index}", "A", random.Next(1, 100)) { Family = $"f{random.Next(4)}" }),
        ];
        var problem = new Problem(jobs)
        {
            MaintainEvery = 4,
            Maintenance = 45,
            MaintainOnChange = true,
        };
        int runs = jobs.CountBy(job => job.Family).Sum(family => (family.Value + 3) / 4);

        Solution solution = Scheduler.Solve(problem, Limit.Steps(2000));

        Assert.Equal(Status.Optimal, solution.Status);
        Assert.Equal(jobs.Sum(job => (int)job.Duration.Numerator) + (45 * (runs - 1)), solution.Objective);
    }

    private static Job DrawJob(Random random, string id, int machines)
    {
        string[] names =
        [
            .. random
                .Shuffled(Enumerable.Range(0, machines))
                .Take(random.Next(1, machines + 1))
                .Select(machine => $"M{machine}"),
        ];
        return new Job(id, "A", random.Next(1, 10), due: random.Next(25 / machines), weight: random.Next(1, 5))
        {
            Machines = names,
            Durations = new Dictionary<string, Rational> { [names[0]] = random.Next(1, 10) },
        };
    }

    private static void RequireOptimum(
        Problem problem,
        Func<ScheduleDecoder<Int64Value>, Action<Plan>, IPlanImprover> makeSearch
    )
    {
        var decoder = new ScheduleDecoder<Int64Value>(Lists.Scale(problem));
        List<Rational> values = [];
        IPlanImprover search = makeSearch(decoder, plan => values.Add(ValueOf(decoder, plan)));
        search.Consider(PoorPlan(decoder));
        search.Run(patience: 25, mustStop: () => false);

        // Each plan that it takes for better is so by the exact score too.
        Assert.Equal(values.Distinct().OrderDescending(), values);
        Assert.Equal(Scheduler.Solve(problem, Limit.None).Objective, values[^1]);
    }

    private static Plan PoorPlan(ScheduleDecoder<Int64Value> decoder) =>
        ListScheduler<Int64Value>.Build(decoder, [.. Enumerable.Range(0, decoder.Jobs.Length)]);

    private static Rational ValueOf(ScheduleDecoder<Int64Value> decoder, Plan plan)
    {
        ScaledProblem<Int64Value> problem = decoder.Problem;
        return problem.ValueOf(Goal.Sum(problem.AgentCount), decoder.Score(plan, problem.GreatestCosts).Costs);
    }
}
