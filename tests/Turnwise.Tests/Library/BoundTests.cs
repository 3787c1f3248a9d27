using Turnwise.Costs;
using Turnwise.Numbers;
using Turnwise.OrTools;
using Turnwise.Sequencing;
using Turnwise.Tests.Oracle;

namespace Turnwise.Tests.Library;

/// <summary>Each source of bounds on its own. Behind the local search, which nearly always has the optimum already, a bound that is too high would not show.</summary>
public class BoundTests
{
    [Theory]
    [InlineData(Having.Releases | Having.Pieces)]
    [InlineData(Having.Sums | Having.Shifts | Having.Deadlines)]
    [InlineData(Having.Hard | Having.Decimals | Having.Deadlines)]
    public void CpSats_bound_and_plan_are_the_optimum(Having having) => Agreement.ForSeeds(40, seed =>
        {
            var given = new Case(seed, having, 3, 5);
            given.Problem = given.Problem with { WearLimit = null };
            Rational? best = new Exhaustive(given)
                .Front()
                .Min(costs => (Rational?)costs.Aggregate((sum, cost) => sum + cost));
            (Proof proof, Rational? value) = Prove(given.Problem, double.PositiveInfinity);
            Assert.Equal((best, best, best is null), (proof.Bound, value, proof.IsImpossible));
        });

    [Fact]
    public void Cut_short_CpSats_bound_is_still_true()
    {
        Problem problem = Lists.Busy(40) with { Cost = Cost.TotalTardiness, Maintenance = null, MaintainEvery = null };
        Assert.False(Prove(problem, seconds: 1).Proof.Bound >= Scheduler.Solve(problem, Limit.Steps(500)).Objective);
    }

    [Theory]
    [InlineData(Having.Sums)]
    [InlineData(Having.Sums | Having.Releases | Having.Pieces | Having.Deadlines)]
    [InlineData(Having.Sums | Having.Shifts | Having.Decimals | Having.ManyAgents)]
    public void Prices_on_the_machines_time_give_a_true_bound(Having having) => Agreement.ForSeeds(60, seed =>
        {
            var given = new Case(seed, having, 2, 5);
            if (new Exhaustive(given).Front() is [_, ..] front)
            {
                (ResolvedProblem model, Instance<Int64Value> instance, ShopFloor<Int64Value> floor) = Prepare(
                    given.Problem
                );
                Int64Value[] ideal = instance.Bounds([
                    .. given.Agents.Select((_, agent) => (Rational?)front.Min(costs => costs[agent])),
                ]);
                Rational best = front.Min(costs => costs.Aggregate((sum, cost) => sum + cost));
                Assert.False(
                    new JobPrices<Int64Value>(floor, model.Goals[0], ideal, instance.Greatest).Bound(
                        best + 5,
                        SearchBudget.Unlimited
                    ) > best
                );
            }
        });

    private static (ResolvedProblem Model, Instance<Int64Value> Instance, ShopFloor<Int64Value> Floor) Prepare(
        Problem problem
    )
    {
        var model = new ResolvedProblem(problem);
        var instance = new Instance<Int64Value>(model, new Scaling(model, SearchBudget.Unlimited));
        return (model, instance, new ShopFloor<Int64Value>(instance));
    }

    private static (Proof Proof, Rational? Value) Prove(Problem problem, double seconds)
    {
        (ResolvedProblem model, Instance<Int64Value> instance, ShopFloor<Int64Value> floor) = Prepare(problem);
        var hint = new Plan([.. Enumerable.Range(0, instance.Jobs)], new bool[instance.Jobs]);
        Proof proof = new CpSat().Minimise(
            new Claim(
                floor,
                model.Goals[0],
                [],
                instance.Least,
                instance.Greatest,
                hint,
                new SearchBudget(seconds, 1, TimeProvider.System, null, default),
                _ => false
            )
        );
        return (
            proof,
            proof.Plan is null
                ? null
                : model.Goals[0].At(instance.Costs(floor.Score(proof.Plan, instance.Greatest).Costs))
        );
    }
}
