using Turnwise.Numbers;
using Turnwise.Scaled;
using Turnwise.Solvers;
using Turnwise.Solvers.Heuristic;
using Turnwise.Tests.Oracle;

namespace Turnwise.Tests.Library;

/// <summary>What a hard problem's result may claim when the list is too long to search whole.</summary>
public class HardClaimTests
{
    private static SolveOptions Briefly => Limit.Steps(2000) with { MaxSubsetJobs = 0 };

    [Fact]
    public void A_proven_objective_is_not_optimal_while_the_schedule_may_be_dominated()
    {
        var problem = new Problem([.. Lists.Busy(60, 1).Jobs, new("b", "B", 1, 50)])
        {
            Cost = Cost.TotalTardiness,
            Objectives = [Objective.Parse("B")],
        };
        Solution solution = Scheduler.Solve(problem, Briefly);
        Assert.Equal((Status.Feasible, 0, 0), (solution.Status, solution.Objective, solution.Bound));
    }

    [Fact]
    public void The_bound_is_that_of_the_first_goal_where_fair_comes_later()
    {
        var problem = new Problem([new("b", "B", 1, 50) { Cost = Cost.Lateness }, .. Lists.Busy(60, 1).Jobs])
        {
            Cost = Cost.TotalCompletion,
            Objectives = [Objective.Parse("B"), Objective.Fair],
        };
        Solution solution = Scheduler.Solve(problem, Briefly);
        Assert.Equal((Status.Feasible, -49), (solution.Status, solution.Bound));
    }

    [Fact]
    public void The_bound_on_total_tardiness_counts_all_agents_together()
    {
        // Too many jobs for the dynamic programme, which would prove it.
        Solution solution = Scheduler.Solve(Lists.Busy(70, 20) with { Cost = Cost.TotalTardiness }, Limit.Steps(4000));
        Assert.InRange(solution.Bound.Value / solution.Objective.Value, 0.8m, 1);
    }

    [Fact]
    public void Fair_is_not_called_optimal_on_ranges_that_are_not_proven()
    {
        // B's cost is fixed, so A's range is one point: the best that the local search finds, with a regret of 0.
        var problem = new Problem([.. Lists.Busy(30, 1).Jobs, new("b", "B", 1) { Cost = Cost.Parse("1") }])
        {
            Cost = Cost.TotalTardiness,
            Objectives = [Objective.Fair],
        };
        Solution solution = Scheduler.Solve(problem, Briefly);
        Assert.Equal((Status.Feasible, 0), (solution.Status, solution.Bound));
        Assert.Contains(solution.Notices, notice => notice.Contains("ranges of cost are not proven"));
    }

    [Fact]
    public void A_range_that_was_skipped_for_lack_of_time_is_not_proven()
    {
        // A plan is known, so there are ranges to give out, but no time is left for the searches that would prove them.
        ScaledProblem<Int64Value> problem = Lists.Scale(Lists.Busy(6) with { Cost = Cost.TotalTardiness });
        var context = new SolverContext<Int64Value>(problem, new SolveRequest(Briefly, SearchBudget.Unlimited));
        var search = new HardSearch<Int64Value>(context);
        CostBox<Int64Value> box = search.BoxWithin(context.Limits);
        search.MinimiseBriefly(search.Ranking([0]), box, SearchBudget.Unlimited);

        var ranges = new HardCostRanges<Int64Value>(search, box, SearchBudget.Unlimited.Share(1, maxSeconds: 0));
        Assert.NotNull(ranges.FindRegretRanges());
        Assert.False(ranges.AreProven);
    }

    [Fact]
    public void A_short_list_with_a_huge_front_keeps_its_time_limit()
    {
        var problem = new Problem(Enumerable.Range(0, 8).Select(j => new Job($"{j}", $"C{j}", 1 << j) { Release = 1 }));
        Assert.Equal(Status.Feasible, Scheduler.Front(problem, Limit.Steps(0)).Status);
    }

    [Fact]
    public void A_job_that_bridges_a_changeover_does_not_shift_the_blame()
    {
        Job[] jobs =
        [
            new("grey", "A", 1) { Family = "grey" },
            new("x", "A", 2)
            {
                Family = "white",
                Release = 8,
                Deadline = 10,
            },
            new("black", "A", 1) { Family = "black", Deadline = 1 },
            new("y", "A", 2)
            {
                Family = "white",
                Release = 8,
                Deadline = 10,
            },
        ];
        var problem = new Problem(jobs)
        {
            Changeover = 1,
            Changeovers = new Dictionary<(string, string), Rational> { [("black", "white")] = 50 },
        };
        Assert.Equal(["x", "y"], Scheduler.Solve(problem, Limit.None).Conflict.Jobs.Select(job => job.Id));
    }

    [Fact]
    public void A_limit_on_a_sum_names_the_jobs_that_pass_it()
    {
        var problem = new Problem([new("a1", "A", 4), new("b", "B", 1), new("a2", "A", 4)])
        {
            Cost = Cost.TotalCompletion,
            Limits = new Dictionary<string, Rational> { ["A"] = 5 },
            Objectives = [Objective.Fair],
        };
        Solution solution = Scheduler.Solve(problem, Limit.None);
        Assert.Equal(["a1", "a2"], solution.Conflict.Jobs.Select(job => job.Id));
        Assert.DoesNotContain(solution.Notices, notice => notice.Contains("Time ran out"));
    }

    [Fact]
    public void A_deadline_before_a_predecessors_release_is_infeasible_within_one_pause()
    {
        var calendar = new ShopCalendar(new DateTime(2026, 3, 2), TimeSpan.FromHours(1))
        {
            Shifts = ["daily 12:00-20:00"],
        };
        var problem = new Problem([
            new("a", "A", 0) { Release = 10 },
            new("b", "A", 0) { After = ["a"], Deadline = 9 },
            new("c", "A", 1),
        ])
        {
            Calendar = calendar,
        };
        Assert.Equal(Status.Infeasible, Scheduler.Solve(problem, Briefly).Status);
    }
}
