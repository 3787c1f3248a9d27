using Turnwise.OrTools;
using Turnwise.Tests.Oracle;

namespace Turnwise.Tests.Library;

/// <summary>The searches for long lists, on shops that are short enough to know the truth.</summary>
public class ShopSearchTests
{
    private const int LeastPercentOptimal = 95;
    private static readonly int[] Cuts = [0, 10, 100];

    public static TheoryData<ShopKind> HardKinds => [ShopKind.OneMachine, ShopKind.Sparse, ShopKind.Dense];

    private static SolveOptions LocalSearch => Limit.Steps(2000) with { MaxSubsetJobs = 0 };

    private static SolveOptions WithCpSat => Limit.None with { MaxSubsetJobs = 0, Prover = new CpSat(), Threads = 1 };

    [Theory]
    [MemberData(nameof(HardKinds))]
    public void Local_search_claims_only_what_is_true_and_nearly_always_has_the_optimum(ShopKind kind) =>
        RequireNearlyAllOptimal(kind, 60, LocalSearch);

    [Theory]
    [MemberData(nameof(HardKinds))]
    public void CpSat_claims_only_what_is_true_and_nearly_always_has_the_optimum(ShopKind kind) =>
        RequireNearlyAllOptimal(kind, 40, WithCpSat);

    [Theory]
    [MemberData(nameof(HardKinds))]
    public void A_front_by_local_search_claims_only_what_is_true(ShopKind kind) =>
        Shops.ForEach(kind, 30, given => RequireTrueFront(given, SearchWithLimits(given), LocalSearch));

    [Theory]
    [MemberData(nameof(HardKinds))]
    public void A_front_with_CpSat_claims_only_what_is_true(ShopKind kind) =>
        Shops.ForEach(kind, 15, given => RequireTrueFront(given, SearchWithLimits(given), WithCpSat));

    [Theory]
    [InlineData(ShopKind.Exact)]
    [MemberData(nameof(HardKinds))]
    public void A_search_that_is_cut_short_claims_only_what_is_true(ShopKind kind) => Shops.ForEach(kind, 60, given =>
        {
            Exhaustive oracle = SearchWithLimits(given);
            foreach (int cut in Cuts)
            {
                SolveOptions options = Limit.Steps(cut) with { MaxSubsetJobs = 0 };
                Shops.Explain($"After {cut} steps", () =>
                {
                    FindsOptimum(given, oracle, options);
                    RequireTrueFront(given, oracle, options);
                });
            }
        });

    private static Exhaustive SearchWithLimits(Case given)
    {
        var oracle = new Exhaustive(given);
        given.AddLimits(oracle.Front());
        return oracle;
    }

    private static void RequireNearlyAllOptimal(ShopKind kind, int usualCount, SolveOptions options)
    {
        int feasible = 0;
        List<string> missed = [];
        Shops.ForEach(kind, usualCount, given =>
        {
            Exhaustive oracle = SearchWithLimits(given);
            feasible += oracle.Front().Count > 0 ? 1 : 0;
            if (!FindsOptimum(given, oracle, options))
            {
                missed.Add(CaseText.Of(given.Problem));
            }
        });
        Assert.True(
            100 * (feasible - missed.Count) >= LeastPercentOptimal * feasible,
            $"{missed.Count} of {feasible} optima were missed, such as that of:\n{missed.MinBy(text => text.Length)}"
        );
    }

    /// <summary>Requires that the solution is true. False where it misses an optimum that exists.</summary>
    private static bool FindsOptimum(Case given, Exhaustive oracle, SolveOptions options)
    {
        var objectives = given.Objectives();
        given.Problem = given.Problem with { Objectives = [.. objectives.Select(goal => goal.Objective)] };
        List<Rational[]> front = oracle.Front();
        Rational[] best = front.Select(ValuesAt).Min(Comparer<Rational[]>.Create(Exhaustive.Compare));

        Solution solution = Scheduler.Solve(given.Problem, options);
        Claims.RequireTrue(solution, front, best);
        if (solution.Status is Status.Optimal or Status.Feasible)
        {
            ScheduleAudit.RequireValid(given, oracle.Shop, solution.Schedule);
            Assert.Equal(ValuesAt([.. solution.Costs.Values]), solution.Objectives);
        }

        return best is null || solution.Objective == best[0];

        Rational[] ValuesAt(Rational[] costs) => [.. objectives.Select(goal => goal.At(costs))];
    }

    private static void RequireTrueFront(Case given, Exhaustive oracle, SolveOptions options)
    {
        Front found = Scheduler.Front(given.Problem, options);
        Claims.RequireTrue(found, oracle.Front());
        foreach (FrontPoint point in found.Points)
        {
            Schedule schedule = point.BuildSchedule();
            Assert.Equal(point.Costs, schedule.Costs);
            ScheduleAudit.RequireValid(given, oracle.Shop, schedule);
        }
    }
}
