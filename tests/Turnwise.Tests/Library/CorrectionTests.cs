using Turnwise.Tests.Oracle;

namespace Turnwise.Tests.Library;

/// <summary>The counter-examples of docs/algorithms.md, by both methods.</summary>
public class CorrectionTests
{
    public static TheoryData<Method> Methods => [Method.Fast, Method.Reference];

    [Theory, MemberData(nameof(Methods))]
    public void No_maintenance_follows_the_last_job(Method method) =>
        Assert.Equal(
            18,
            Scheduler
                .Solve(
                    Lists.Of(("A", 1, 4, 3), ("A", 1, 0, 2)) with
                    {
                        MaintainEvery = 1,
                        Maintenance = 8,
                    },
                    new() { Method = method }
                )
                .Objective
        );

    [Theory, MemberData(nameof(Methods))]
    public void A_front_has_one_point_more_than_the_product_and_its_range_includes_maintenance(Method method) =>
        Assert.Equal(
            "(-9, 20) (18, 2)",
            Points(Lists.Of(("A", 1, 4, 3), ("B", 1, 0, 2)) with { MaintainEvery = 1, Maintenance = 8 }, method)
        );

    [Theory, MemberData(nameof(Methods))]
    public void A_constrained_optimum_is_not_dominated(Method method)
    {
        Problem problem = Lists.Of(("A", 1, 1, 4), ("B", 2, 0, 1), ("A", 5, 12, 1)) with
        {
            MaintainEvery = 1,
            Maintenance = 1,
        };
        Assert.Equal("(0, 4) (12, 2)", Points(problem, method));
        Assert.Equal(
            [0, 4],
            Scheduler
                .Solve(
                    problem with
                    {
                        Objectives = [Objective.Parse("A")],
                        Limits = new Dictionary<string, Rational> { ["B"] = 10 },
                    },
                    new() { Method = method }
                )
                .Costs.Values
        );
    }

    [Theory, MemberData(nameof(Methods))]
    public void Both_limits_hold(Method method)
    {
        Problem problem = Lists.Of(("A", 1, 1, 4), ("B", 2, 0, 1), ("A", 5, 12, 1)) with
        {
            MaintainEvery = 1,
            Maintenance = 1,
        };
        Assert.Equal(
            "(12, 2)",
            Points(
                problem with
                {
                    Limits = new Dictionary<string, Rational> { ["A"] = 12, ["B"] = 3 },
                },
                method
            )
        );
        Solution none = Scheduler.Solve(
            problem with
            {
                Limits = new Dictionary<string, Rational> { ["A"] = 11, ["B"] = 3 },
            },
            new() { Method = method }
        );
        Assert.Equal([("A", 12), ("B", 4)], none.Remedies.Select(remedy => (remedy.Agent, remedy.Limit)));
    }

    [Theory, MemberData(nameof(Methods))]
    public void The_step_between_points_is_one_unit_of_the_scaled_costs(Method method) =>
        Assert.Equal("(0.1, 0.3) (0.3, 0.2)", Points(Lists.Of(("A", 0.1m, 0, 1), ("B", 0.2m, 0, 1)), method));

    [Theory]
    [InlineData(3, null, 0, Status.Optimal)]
    [InlineData(3, 9L, 0, Status.Optimal)]
    [InlineData(2, 2L, 0, Status.Optimal)]
    [InlineData(2, 3L, 0, Status.Infeasible)]
    [InlineData(2, null, 0, Status.Infeasible)]
    [InlineData(3, 9L, 1, Status.Infeasible)]
    [InlineData(3, 9L, 9, Status.Optimal)]
    public void The_wear_limit_binds_only_where_it_is_passed(long wearLimit, long? every, long since, Status status)
    {
        Problem problem = Lists.Of(("A", 1, 1, 1), ("A", 1, 1, 1), ("B", 1, 1, 1)) with
        {
            WearLimit = wearLimit,
            MaintainEvery = every,
            Maintenance = every is null ? null : 5,
            SinceMaintenance = since,
        };
        Solution solution = Scheduler.Solve(problem);
        Assert.Equal(status, solution.Status);
        Assert.Equal(
            status == Status.Infeasible,
            solution.Conflict?.Message.Contains($"Maintain it every {wearLimit} jobs") ?? false
        );
    }

    [Fact]
    public void A_job_of_no_length_makes_no_other_job_late()
    {
        // By latest due date alone, the empty job would go last and be late for nothing.
        var problem = new Problem([new("long", "A", 10, 0), new("empty", "B", 0, 5, 0)]);
        Assert.Equal(["empty", "long"], Scheduler.Solve(problem).Schedule.Select(entry => entry.Job.Id));
    }

    private static string Points(Problem problem, Method method) =>
        string.Join(
            " ",
            Scheduler
                .Front(problem, new() { Method = method })
                .Points.Select(point => $"({string.Join(", ", point.Costs.Values)})")
        );
}
