using Turnwise.OrTools;
using Turnwise.Tests.Oracle;

namespace Turnwise.Tests.Library;

/// <summary>
/// In a hard problem an objective is refused for the costs that plans have, and not for their lower bounds. The lists
/// are short, so that enumeration can judge the search that long ones get.
/// </summary>
public class FallingObjectiveTests
{
    private static readonly SolveOptions Searching = Limit.None with { MaxSubsetJobs = 0 };
    private static readonly SolveOptions Proving = Searching with { Prover = new CpSat() };

    [Theory]
    [InlineData("A^2 + B^2")]
    [InlineData("A*B")]
    [InlineData("(A - 3)^2 + B")]
    public void The_prover_refuses_and_solves_what_enumeration_does(string objective)
    {
        List<Rational?> values = [];
        for (int seed = 0; seed < 30; seed++)
        {
            Problem problem = WithChangeovers(seed) with { Objectives = [Objective.Parse(objective)] };
            Solution? solution = TrySolve(problem, Proving);
            Assert.Equal(TrySolve(problem, Limit.None)?.Objective, solution?.Objective);
            Assert.Equal(Status.Optimal, solution?.Status ?? Status.Optimal);
            values.Add(solution?.Objective);
        }

        Assert.Contains(values, value => value is null);
        Assert.Contains(values, value => value is not null);
    }

    [Theory]
    [InlineData("A^2 + B^2")]
    [InlineData("(A - 1)^2 + (B - 1)^2")]
    public void Without_a_prover_only_what_plans_reach_is_refused_and_no_claim_is_false(string objective)
    {
        int undecided = 0;
        for (int seed = 0; seed < 30; seed++)
        {
            Problem problem = WithChangeovers(seed) with { Objectives = [Objective.Parse(objective)] };
            if (TrySolve(problem, Limit.None)?.Objective is not { } best)
            {
                continue;
            }

            Solution solution = Scheduler.Solve(problem, Limit.Steps(3000) with { MaxSubsetJobs = 0 });
            Assert.InRange(best, solution.Bound ?? solution.Objective.Value, solution.Objective.Value);
            if (solution.Notices.Any(notice => notice.Contains("may fall")))
            {
                Assert.Equal(Status.Feasible, solution.Status);
                undecided++;
            }
        }

        Assert.NotEqual(0, undecided);
    }

    [Fact]
    public void A_problem_with_no_plan_is_infeasible()
    {
        Job[] jobs =
        [
            new("a", "A", 1, 50) { Family = "x", Deadline = 5 },
            new("b", "B", 1, 50) { Family = "y", Deadline = 5 },
        ];
        var problem = new Problem(jobs)
        {
            Cost = Cost.Lateness,
            Changeovers = new Dictionary<(string, string), Rational> { [("x", "y")] = 9, [("y", "x")] = 9 },
            Objectives = [Objective.Parse("A^2 + B^2")],
        };
        Assert.Equal(Status.Infeasible, Scheduler.Solve(problem, Limit.None).Status);
    }

    /// <summary>Lower bounds know little of changeovers, so they are negative where few plans' costs are.</summary>
    private static Problem WithChangeovers(int seed)
    {
        var random = new Random(seed);
        IEnumerable<Job> jobs = Enumerable
            .Range(0, 6)
            .Select(job => new Job($"{job}", job % 2 == 0 ? "A" : "B", random.Next(1, 4), random.Next(7, 20))
            {
                Family = $"{random.Next(5)}",
            });
        return new Problem(jobs) { Cost = Cost.Lateness, Changeover = 7 };
    }

    /// <summary>Null where the objective is refused.</summary>
    private static Solution? TrySolve(Problem problem, SolveOptions options)
    {
        try
        {
            return Scheduler.Solve(problem, options);
        }
        catch (InvalidProblemException refusal) when (refusal.Message.Contains("falls from"))
        {
            return null;
        }
    }
}
