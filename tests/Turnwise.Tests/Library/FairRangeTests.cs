using Turnwise.Numbers;
using Turnwise.Scaled;
using Turnwise.Solvers;
using Turnwise.Solvers.Exact;
using Turnwise.Tests.Oracle;

namespace Turnwise.Tests.Library;

/// <summary>The agents' ranges of cost under the fair objective, found from deadline profiles.</summary>
public class FairRangeTests
{
    [Theory]
    [InlineData(Having.ManyAgents)]
    [InlineData(Having.ManyAgents | Having.Formulas | Having.Decimals)]
    [InlineData(Having.ManyAgents | Having.Deadlines | Having.Pieces | Having.Shifts)]
    public void Profiles_agree_with_exhaustive_search(Having with) => Agreement.ForSeeds(300, seed =>
        {
            var given = new Case(seed, with);
            given.Problem = given.Problem with { WearLimit = null };
            given.AddLimits(new Exhaustive(given).Front());
            List<Rational[]> front = new Exhaustive(given).Front();
            if (front.Count == 0)
            {
                return;
            }

            ScaledProblem<Int64Value> problem = Lists.Scale(given.Problem);
            var box = new CostBox<Int64Value>(problem.LeastCosts, problem.BoundsOf(problem.Resolved.Limits));
            IEnumerable<int> agents = Enumerable.Range(0, problem.AgentCount);
            ProfileBounds<Int64Value> bounds = Profiles(problem, box);
            Int64Value[] ideal = [.. agents.Select(agent => bounds.LeastBound(agent, box.Low[agent]))];

            Assert.Equal(agents.Select(agent => front.Min(costs => costs[agent])), problem.UnscaledCosts(ideal));
            Assert.Equal(
                agents.Select(agent => CostWhenRankedLast(front, agent)),
                problem.UnscaledCosts(RankEachLast(problem, box with { Low = ideal }))
            );
        });

    [Fact]
    public void Profiles_agree_with_the_oracle_on_longer_lists() => Agreement.ForSeeds(60, seed =>
        {
            var random = new Random(seed);
            ScaledProblem<Int64Value> problem = Lists.Scale(DrawShop(random));
            var search = new ExactSearch<Int64Value>(problem, SearchBudget.Unlimited);
            var box = new CostBox<Int64Value>(problem.LeastCosts, [.. problem.GreatestCosts]);
            Assert.True(search.HasFeasiblePoint(box));

            // A few agents get limits that bind.
            search.Tighten(box.High, box.Low, random.Shuffled(Enumerable.Range(0, box.AgentCount)).Take(seed % 4));
            IEnumerable<int> agents = Enumerable.Range(0, box.AgentCount);
            Int64Value[] ideal = [.. agents.Select(agent => search.LeastBound(agent, box).Value)];
            Assert.Equal(ideal, search.IdealPoint(box));

            box = box with { Low = ideal };
            Int64Value[] expected = [.. agents.Select(agent => RankLastPlainly(search, box, agent))];
            Assert.Equal(expected, RankEachLast(problem, box));
            Assert.True(search.TryRankEachLast(box, SearchBudget.Unlimited, out Int64Value[] found));
            Assert.Equal(expected, found);
        });

    [Theory]
    [InlineData("1e20", 1)]
    [InlineData("1e40", 1)]
    [InlineData("1", 3)]
    public void Wide_numbers_and_threads_do_not_change_the_least_regret(string factor, int threads)
    {
        Problem problem = new(Lists.Busy(200, 40).Jobs) { Objectives = [Objective.Fair] };
        Rational scale = Rational.Parse(factor);
        Job[] jobs = [.. problem.Jobs.Select(job => job with { Weight = job.Weight * scale })];
        var heavier = new Problem(jobs) { Objectives = [Objective.Fair] };
        Solution scaled = Scheduler.Solve(heavier, Limit.None with { Threads = threads });
        Solution plain = Scheduler.Solve(problem, Limit.None with { Threads = 1 });

        Assert.Equal(Status.Optimal, scaled.Status);
        Assert.Equal(plain.Objective, scaled.Objective);
        Assert.Equal(plain.Costs.Values.Select(cost => cost * scale), scaled.Costs.Values);
    }

    [Fact]
    public void Without_time_for_the_ranges_there_is_a_schedule_that_claims_no_proof()
    {
        Problem problem = Lists.Busy(1000, 300) with { Objectives = [Objective.Fair] };
        Solution solution = Scheduler.Solve(problem, Limit.Steps(100));

        Assert.Equal(Status.Feasible, solution.Status);
        Assert.Equal(0, solution.Bound);
        Assert.Contains("ranges of cost are not proven", Assert.Single(solution.Notices));
        IEnumerable<string> order = solution
            .Schedule.Where(entry => entry.Job is not null)
            .Select(entry => entry.Job.Id);
        Assert.True(Scheduler.Check(problem, order, options: Limit.None).IsNondominated);
    }

    [Fact]
    public void A_goal_before_the_fair_one_keeps_its_proof_without_the_ranges()
    {
        Problem problem = Lists.Busy(1000, 300) with { Cost = Cost.Completion, Objectives = [Objective.Parse("C7")] };
        Rational? least = Scheduler.Solve(problem, Limit.None).Objective;
        Solution solution = Scheduler.Solve(
            problem with
            {
                Objectives = [Objective.Parse("C7"), Objective.Fair],
            },
            Limit.Steps(100)
        );

        Assert.Equal(Status.Feasible, solution.Status);
        Assert.Equal(least, solution.Objective);
        Assert.Equal(least, solution.Bound);
    }

    private static ProfileBounds<Int64Value> Profiles(ScaledProblem<Int64Value> problem, CostBox<Int64Value> box) =>
        new(problem, AgentJobs<Int64Value>.Of(problem), box.High);

    private static Int64Value[] RankEachLast(ScaledProblem<Int64Value> problem, CostBox<Int64Value> box)
    {
        var rankedLast = new Int64Value[box.AgentCount];
        var search = new RankedLastSearch<Int64Value>(box, Profiles(problem, box), Profiles(problem, box), () => false);
        Assert.True(search.Run(_ => true, rankedLast));
        return rankedLast;
    }

    private static Int64Value RankLastPlainly(ExactSearch<Int64Value> search, CostBox<Int64Value> box, int agent)
    {
        Int64Value[] bounds = [.. box.High];
        IEnumerable<int> others = Enumerable.Range(0, box.AgentCount).Where(other => other != agent);
        search.Tighten(bounds, box.Low, others.Append(agent));
        return bounds[agent];
    }

    private static Rational CostWhenRankedLast(List<Rational[]> front, int agent)
    {
        var lexicographic = Comparer<Rational[]>.Create(Exhaustive.Compare);
        return front.MinBy(costs => costs.Where((_, other) => other != agent).ToArray(), lexicographic)[agent];
    }

    /// <summary>Up to three machines, with many equal due dates, and some jobs of no length or no cost.</summary>
    private static Problem DrawShop(Random random)
    {
        const int Day = 10;
        int jobCount = random.Next(40, 300);
        int agentCount = random.Next(10, 40);
        int machineCount = random.Next(1, 4);
        int days = jobCount / machineCount / 2;
        List<Job> jobs = [];
        for (int j = 0; j < jobCount; j++)
        {
            Rational? due = random.OneIn(15) ? null : (Rational?)(Day * random.Next(days));
            jobs.Add(
                new Job($"j{j}", $"C{random.Next(agentCount)}", random.Next(10), due, random.Next(4))
                {
                    Machines = [$"M{random.Next(machineCount)}"],
                    Deadline = random.OneIn(10) ? (Rational?)(Day * random.Next(days / 2 + 3, days + 4)) : null,
                    Cost = random.OneIn(20) ? random.Pick(Kind.Formulas).Cost : null,
                }
            );
        }

        return new Problem(jobs)
        {
            Cost = random.Pick(Kind.Linear).Cost,
            MaintainEvery = 6,
            Maintenance = 4,
        };
    }
}
