using Turnwise.Tests.Oracle;

namespace Turnwise.Tests.Library;

public class ExactMethodTests
{
    [Theory]
    [InlineData(Having.Nothing, Method.Fast)]
    [InlineData(Having.Nothing, Method.Reference)]
    [InlineData(Having.Formulas | Having.Decimals, Method.Fast)]
    [InlineData(Having.Formulas | Having.Decimals, Method.Reference)]
    [InlineData(Having.Formulas | Having.Huge, Method.Fast)]
    [InlineData(Having.Formulas | Having.Huge, Method.Reference)]
    [InlineData(Having.Deadlines, Method.Fast)]
    [InlineData(Having.Precedence | Having.Deadlines, Method.Fast)]
    [InlineData(Having.Pieces, Method.Fast)]
    [InlineData(Having.Shifts | Having.Decimals, Method.Fast)]
    [InlineData(Having.ManyAgents, Method.Fast)]
    [InlineData(Having.ManyAgents | Having.Huge | Having.Formulas | Having.Precedence, Method.Fast)]
    [InlineData(Having.ShopRules | Having.Formulas | Having.Decimals, Method.Fast)]
    public void Agrees_with_exhaustive_search(Having with, Method method) =>
        Agreement.ForSeeds(300, seed => Agreement.Require(new Case(seed, with), Limit.None with { Method = method }));

    [Theory]
    [InlineData(Having.Nothing, 600)]
    [InlineData(Having.Formulas | Having.Decimals, 250)]
    [InlineData(Having.Huge, 150)]
    public void Fast_agrees_with_reference_where_lists_shrink(Having with, int most) => Agreement.ForSeeds(16, seed =>
        {
            var given = new Case(seed, with, 100, most);
            Problem problem = given.Problem with
            {
                WearLimit = null,
                Objectives = [.. given.Objectives().Select(goal => goal.Objective)],
            };
            var reference = new SolveOptions { Method = Method.Reference };
            Assert.Equal(Points(Scheduler.Front(problem, reference)), Points(Scheduler.Front(problem)));
            Assert.Equal(Scheduler.Solve(problem, reference).Costs, Scheduler.Solve(problem).Costs);
        });

    [Theory]
    [InlineData(Having.Precedence | Having.Deadlines, 300)]
    [InlineData(Having.Pieces | Having.Shifts | Having.Decimals, 200)]
    [InlineData(Having.Precedence | Having.Formulas, 200)]
    [InlineData(Having.ShopRules, 60)]
    public void Shrinking_keeps_the_front_under_shop_rules(Having with, int most) => Agreement.ForSeeds(12, seed =>
        {
            var given = new Case(seed, with, most / 2, most, mostAgents: 3);
            given.Problem = given.Problem with
            {
                WearLimit = null,
                First = given.Problem.First.Contains("j0") ? ["j0"] : [],
            };
            List<Rational[]> front = new PlainSweep(given).Front();
            Assert.Equal(Agreement.Show(front), Points(Scheduler.Front(given.Problem, Limit.None)));
            var objectives = given.Objectives();
            Rational[]? best = front.MinBy(
                costs => objectives.Select(goal => goal.At(costs)).ToArray(),
                Comparer<Rational[]>.Create(Exhaustive.Compare)
            );
            Assert.Equal(
                best ?? [],
                Scheduler
                    .Solve(
                        given.Problem with
                        {
                            Objectives = [.. objectives.Select(goal => goal.Objective)],
                        },
                        Limit.None
                    )
                    .Costs.Values
            );
        });

    [Theory]
    [InlineData(Having.Nothing)]
    [InlineData(Having.ManyAgents | Having.Deadlines | Having.Shifts)]
    [InlineData(Having.Precedence | Having.Pieces)]
    public void No_job_is_late_for_nothing(Having with) => Agreement.ForSeeds(400, seed =>
        {
            var given = new Case(seed, with);
            Array.ForEach(given.Agents, agent => given.Kinds[agent] = Kind.Tardiness);
            given.Problem = given.Problem with { AgentCosts = new Dictionary<string, Cost>(), Cost = Cost.Tardiness };
            IReadOnlyList<Job> jobs = given.Problem.Jobs;
            var oracle = new Exhaustive(given);
            Front front = Scheduler.Front(given.Problem, Limit.None);
            Assert.Equal(oracle.Front().Count, front.Points.Count);
            foreach (FrontPoint point in front.Points)
            {
                Schedule schedule = point.BuildSchedule();
                Rational[] late = Tardiness([.. jobs.Select(job => schedule.Single(entry => entry.Job == job).End)]);
                Assert.DoesNotContain(oracle.Within(point.Costs), other =>
                    Exhaustive.Dominates(Tardiness(other.Ends), late)
                );
            }

            Rational[] Tardiness(Rational[] ends) =>
                [.. jobs.Select((job, j) => Rational.Max(0, (ends[j] - job.Due) ?? 0))];
        });

    [Fact]
    public void Threads_do_not_change_the_result()
    {
        Problem problem = Lists.Busy(6000);
        var results = new[] { 1, 2, 7 }
            .Select(threads => new SolveOptions { Threads = threads })
            .Select(options =>
                (
                    Points(Scheduler.Front(problem, options)),
                    string.Join(" ", Scheduler.Solve(problem, options).Schedule)
                )
            )
            .ToList();
        Assert.Single(results.Distinct());
        Assert.True(results[0].Item1.Length > 5000);
    }

    [Fact]
    public void Equal_jobs_merge_without_changing_the_front()
    {
        var random = new Random(1);
        var problem = new Problem(
            Enumerable
                .Range(0, 900)
                .Select(j => new Job(
                    $"{j}",
                    j % 2 == 0 ? "A" : "B",
                    random.Next(20),
                    1000 * random.Next(6),
                    random.Next(1, 4)
                ))
        )
        {
            MaintainEvery = 7,
            Maintenance = 3,
        };
        Assert.Equal(
            Points(Scheduler.Front(problem, new() { Method = Method.Reference })),
            Points(Scheduler.Front(problem))
        );
    }

    private static string Points(Front front) => Agreement.Show(front.Points.Select(point => point.Costs.Values));
}
