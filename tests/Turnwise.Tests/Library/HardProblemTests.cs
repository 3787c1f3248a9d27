using Turnwise.OrTools;
using Turnwise.Problems;
using Turnwise.Tests.Oracle;

namespace Turnwise.Tests.Library;

public class HardProblemTests
{
    private static readonly SolveOptions WithCpSat = Limit.None with { Prover = new CpSat(), MaxSubsetJobs = 0 };

    [Theory]
    [InlineData(Having.Releases, 300, 6)]
    [InlineData(Having.Changeovers, 300, 6)]
    [InlineData(Having.Sums, 300, 6)]
    [InlineData(Having.Releases | Having.Pieces | Having.Shifts | Having.Decimals, 200, 5)]
    [InlineData(Having.Hard | Having.Huge | Having.Formulas, 200, 5)]
    [InlineData(Having.Releases | Having.Changeovers | Having.Deadlines | Having.Precedence, 300, 5)]
    [InlineData(Having.Hard | Having.ShopRules | Having.Formulas | Having.Decimals, 300, 5)]
    [InlineData(Having.Sums | Having.Changeovers | Having.ManyAgents, 20, 7)]
    public void Short_lists_agree_with_exhaustive_search(Having having, int seeds, int most) =>
        Agreement.ForSeeds(seeds, seed =>
            Agreement.Require(new Case(seed, having, most == 7 ? 7 : 1, most), Limit.None)
        );

    [Theory]
    [InlineData(Having.Releases)]
    [InlineData(Having.Sums | Having.Decimals)]
    [InlineData(Having.Changeovers | Having.Precedence | Having.Deadlines)]
    [InlineData(Having.Hard | Having.Pieces | Having.ManyAgents)]
    [InlineData(Having.Sums | Having.Shifts)]
    public void CpSat_agrees_with_exhaustive_search(Having having) =>
        Agreement.ForSeeds(25, seed =>
            Agreement.Require(
                new Case(seed, having, 3, 5, mostAgents: 3) { HasCustomObjectives = false },
                WithCpSat,
                settlesTies: false
            )
        );

    [Theory]
    [InlineData(Having.Hard | Having.Formulas, true)]
    [InlineData(Having.Hard | Having.ShopRules | Having.Decimals, true)]
    [InlineData(Having.Hard | Having.Huge, true)]
    [InlineData(Having.Hard | Having.ShopRules | Having.Formulas, false)]
    [InlineData(Having.Sums, false)]
    [InlineData(Having.Releases, false)]
    public void Bounds_are_true_and_optimal_is_never_guessed(Having having, bool prover) =>
        Agreement.ForSeeds(40, seed =>
        {
            var given = new Case(seed, having, 3, 5);
            List<Rational[]> front = new Exhaustive(given).Front();
            Solution solution = Scheduler.Solve(
                given.Problem,
                WithCpSat with
                {
                    Prover = prover ? new CpSat() : null,
                    Threads = 1,
                }
            );
            Rational? best = front.Min(costs => (Rational?)costs.Aggregate((sum, cost) => sum + cost));
            Assert.Equal(best, solution.Objective);
            Assert.Equal(solution.Status == Status.Feasible, solution.Bound <= best);
        });

    [Fact]
    public void Jobs_of_no_length_released_in_a_pause_keep_their_order_in_clock_time() =>
        Agreement.ForSeeds(150, seed =>
        {
            var given = new Case(seed, Having.Releases | Having.Shifts, 4, 5);
            given.Problem = given.Problem with
            {
                List = new JobList(given.Problem.Jobs.Select((job, j) => j > 0 ? job with { Duration = 0 } : job)),
                Maintenance = null,
                MaintainEvery = null,
                WearLimit = null,
            };
            Agreement.Require(given, Limit.None);
        });

    [Fact]
    public void Ten_orders_of_one_product_run_as_four_four_and_two()
    {
        var problem = new Problem(
            Enumerable.Range(1, 10).Select(j => new Job($"{j}", "Plant", 3) { Family = "Aspirin" })
        )
        {
            MaintainEvery = 4,
            Maintenance = 2,
            MaintainOnChange = true,
        };
        Solution solution = Scheduler.Solve(problem, Limit.None);
        Assert.Equal((Status.Optimal, 34), (solution.Status, solution.Objective));
        Assert.Equal("JJJJMJJJJMJJ", Kinds(solution));
    }

    [Fact]
    public void A_change_of_product_cleans_and_resets_the_count()
    {
        var problem = new Problem("ABABA".Select((product, j) => new Job($"{j}", "Plant", 3) { Family = $"{product}" }))
        {
            MaintainEvery = 4,
            Maintenance = 2,
            MaintainOnChange = true,
        };
        Solution solution = Scheduler.Solve(problem, Limit.None);
        Assert.Equal((Status.Optimal, 17), (solution.Status, solution.Objective));
        Assert.Contains(
            "maintenance at each change of family",
            Assert.Single(solution.Notices),
            StringComparison.Ordinal
        );
    }

    [Theory]
    [InlineData(4, 9, "JMJJ")]
    [InlineData(20, 22, "JMJJ")]
    [InlineData(1, 9, "JJMJ")]
    public void Maintenance_comes_early_where_the_machine_waits(int release, int end, string kinds)
    {
        Job[] jobs = [new("a", "A", 1), new("b", "A", 1) { Release = release }, new("c", "A", 1) { Release = release }];
        Solution solution = Scheduler.Solve(new Problem(jobs) { MaintainEvery = 2, Maintenance = 6 });
        Assert.Equal((end, kinds), (solution.Objective, Kinds(solution)));
    }

    [Fact]
    public void A_wait_is_not_filled_with_maintenance_that_nothing_needs() =>
        Assert.Equal(
            "JJ",
            Kinds(
                Scheduler.Solve(
                    new Problem([new("a", "A", 1), new("b", "A", 1) { Release = 50 }])
                    {
                        MaintainEvery = 2,
                        Maintenance = 6,
                    }
                )
            )
        );

    [Theory]
    [InlineData("1e30", "too large for CP-SAT")]
    [InlineData("1e14", "too large for CP-SAT")]
    public void What_CpSat_cannot_hold_falls_back_and_says_so(string weight, string notice)
    {
        var random = new Random(1);
        var problem = new Problem(
            Enumerable
                .Range(0, 9)
                .Select(j => new Job(
                    $"{j}",
                    "A",
                    random.Next(1, 20),
                    random.Next(40),
                    Rational.Parse(weight) * random.Next(1, 9)
                ))
        )
        {
            Cost = Cost.TotalTardiness,
        };
        Solution solution = Scheduler.Solve(problem, WithCpSat);
        Assert.Equal(
            (Status.Feasible, Scheduler.Solve(problem, Limit.None).Objective),
            (solution.Status, solution.Objective)
        );
        Assert.Contains(solution.Notices, said =>
            said.Contains(notice, StringComparison.Ordinal) && said.Contains("summed costs", StringComparison.Ordinal)
        );
    }

    [Fact]
    public void A_long_list_gets_an_incomplete_front_with_true_bounds()
    {
        Problem problem = Lists.Busy(60) with { Cost = Cost.TotalTardiness };
        Front front = Scheduler.Front(problem, Limit.Steps(2000));
        Assert.Equal(Status.Feasible, front.Status);
        Assert.All(front.Points, point => Assert.Equal(point.Costs, point.BuildSchedule().Costs));
        Assert.All(front.Points, point => Assert.True(point.Costs.All(cost => cost.Value >= front.Bounds[cost.Key])));
    }

    private static string Kinds(Solution solution) =>
        string.Concat(solution.Schedule.Select(entry => entry.Kind.ToString()[0]));
}
