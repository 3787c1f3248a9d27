using Turnwise.OrTools;
using Turnwise.Tests.Oracle;

namespace Turnwise.Tests.Library;

/// <summary><see cref="Problem.Then"/> and few moves, held to exhaustive search.</summary>
public class MeasureTests
{
    private const int LeastPercentOptimal = 95;
    private static readonly Measure[] AllMeasures = Enum.GetValues<Measure>();

    public static TheoryData<ShopKind> Kinds => [.. Enum.GetValues<ShopKind>()];

    private static SolveOptions LocalSearch => Limit.Steps(2500) with { MaxSubsetJobs = 0 };

    private static SolveOptions WithCpSat => Limit.Steps(2500) with { MaxSubsetJobs = 0, Prover = new CpSat() };

    [Theory]
    [MemberData(nameof(Kinds))]
    public void Each_measure_and_ranked_pairs_are_proven_on_short_lists(ShopKind kind) =>
        Shops.ForEach(kind, 60, given =>
        {
            var oracle = new Exhaustive(given);
            foreach (Measure[] then in AllMeasures.Select(measure => new[] { measure }).Append(DrawPair(given)))
            {
                Shops.Explain(string.Join(", ", then), () =>
                {
                    Trial trial = Try(given, oracle, then, Limit.None);
                    Assert.True(trial.IsOptimal);
                    Assert.All(trial.Measures, measure => Assert.True(measure.IsProven));
                });
            }
        });

    [Theory]
    [MemberData(nameof(Kinds))]
    public void With_a_previous_plan_alone_the_fewest_orders_move(ShopKind kind) =>
        Shops.ForEach(kind, 100, given => Assert.True(Try(given, new Exhaustive(given), [], Limit.None).IsOptimal));

    [Theory]
    [MemberData(nameof(Kinds))]
    public void The_searches_for_long_lists_claim_only_what_is_true_and_nearly_always_have_the_optimum(ShopKind kind) =>
        RequireNearlyAllOptimal(kind, 40, LocalSearch);

    [Theory]
    [MemberData(nameof(Kinds))]
    public void CpSat_claims_only_what_is_true(ShopKind kind) => RequireNearlyAllOptimal(kind, 20, WithCpSat);

    [Theory]
    [MemberData(nameof(Kinds))]
    public void A_search_that_is_cut_short_claims_only_what_is_true(ShopKind kind) => Shops.ForEach(kind, 60, given =>
        {
            SolveOptions options = Limit.Steps(given.Random.Pick([0, 30, 300])) with { MaxSubsetJobs = 0 };
            Try(given, new Exhaustive(given), DrawPair(given), options);
        });

    [Theory]
    [MemberData(nameof(Kinds))]
    public void A_measure_leaves_the_status_and_the_costs_as_they_were(ShopKind kind) =>
        Shops.ForEach(kind, 60, given =>
        {
            Problem problem = given.Problem with
            {
                Objectives = [.. given.Objectives().Select(goal => goal.Objective)],
            };
            Solution plain = Scheduler.Solve(problem, Limit.None);
            Solution measured = Scheduler.Solve(
                problem with
                {
                    Then = [given.Random.Pick(AllMeasures[..^1])],
                },
                Limit.None
            );
            Assert.Equal(plain.Status, measured.Status);
            Assert.Equal(plain.Costs, measured.Costs);
            Assert.Equal(plain.Objectives, measured.Objectives);
            Assert.Equal(plain.Notices, measured.Notices);
        });

    private static Measure[] DrawPair(Case given) => given.Random.Shuffled(AllMeasures)[..2];

    private static void RequireNearlyAllOptimal(ShopKind kind, int usualCount, SolveOptions options)
    {
        List<string> missed = [];
        Shops.ForEach(kind, usualCount, given =>
        {
            Measure[] then = DrawPair(given);
            if (!Try(given, new Exhaustive(given), then, options).IsOptimal)
            {
                missed.Add($"{string.Join(", ", then)} in {CaseText.Of(given.Problem)}");
            }
        });
        Assert.True(
            100 * missed.Count <= (100 - LeastPercentOptimal) * Shops.Count(usualCount),
            $"{missed.Count} optima were missed, such as that of {missed.MinBy(text => text.Length)}"
        );
    }

    /// <summary>Solves, perhaps after a previous plan, and requires that what the solution claims is true.</summary>
    private static Trial Try(Case given, Exhaustive oracle, Measure[] then, SolveOptions options)
    {
        if (oracle.All.Count == 0)
        {
            return new Trial([], IsOptimal: true);
        }

        bool hasPrevious = then.Length == 0 || then.Contains(Measure.Moves) || given.Random.OneIn(3);
        Problem problem = given.Problem with
        {
            Then = then,
            Previous = hasPrevious ? RandomPrevious.Draw(given, oracle) : [],

            // One agent alone leaves the others room, and so leaves more plans to choose from.
            Objectives = given.Random.OneIn(2) ? [Objective.Parse("f1")] : [],
        };
        Solution solution = Scheduler.Solve(problem, options);
        if (solution.Status == Status.Unknown)
        {
            Assert.Empty(solution.Measures);
            return new Trial([], IsOptimal: false);
        }

        ScheduleAudit.RequireValid(given, oracle.Shop, solution.Schedule);
        Assert.Equal(then, solution.Measures.Select(measure => measure.Measure));
        var own = PlainMeasures.Of(problem, oracle.Shop, solution.Schedule);
        List<MeasureValue> ranks = [.. solution.Measures];
        if (hasPrevious && !then.Contains(Measure.Moves))
        {
            ranks.Add(new MeasureValue(Measure.Moves, solution.Schedule.Changes.Moved.Count, isProven: false));
        }

        List<PlainMeasures> rivals = [.. PlansWithin(problem, oracle, [.. solution.Costs.Values])];
        bool isOptimal = true;
        foreach (MeasureValue found in ranks)
        {
            Assert.InRange(found.Value, own.ValueOf(found.Measure).Least, own.ValueOf(found.Measure).Most);
            isOptimal &= rivals.TrueForAll(rival => rival.ValueOf(found.Measure).Most >= found.Value);
            Assert.True(isOptimal || !found.IsProven, $"{found} is not the least.");
            rivals.RemoveAll(rival => rival.ValueOf(found.Measure).Most > found.Value);
        }

        return new Trial(solution.Measures, isOptimal);
    }

    /// <summary>A stop that fits into a wait is always made, so a plan that delays a job without one is none.</summary>
    private static IEnumerable<PlainMeasures> PlansWithin(Problem problem, Exhaustive oracle, Rational[] costs)
    {
        foreach (Outcome outcome in oracle.All.Where(outcome => Exhaustive.IsNoWorse(outcome.Costs, costs)))
        {
            var sequences = Sequences.Of(oracle.Shop, outcome);
            var plan = new PlainPlan(oracle.Shop, sequences, IdleTime.TakesStops);
            if (plan.Ends.Select(end => end.Value).SequenceEqual(outcome.Ends))
            {
                yield return new PlainMeasures(problem, oracle.Shop, sequences, plan);
            }
        }
    }

    private sealed record Trial(IReadOnlyList<MeasureValue> Measures, bool IsOptimal);
}
