using Turnwise.Tests.Oracle;

namespace Turnwise.Tests.Library;

/// <summary>
/// Stops each search after more and more steps, and holds whatever it then claims to exhaustive search.
/// </summary>
public class CutShortTests
{
    private static readonly int[] Cuts = [0, 3, 8, 15, 30, 60, 120, 300, 1000];

    public static TheoryData<Having> Kinds =>
        [
            Having.Formulas | Having.Decimals,
            Having.ManyAgents,
            Having.ShopRules | Having.Formulas,
            Having.Sums | Having.ManyAgents,
            Having.Releases | Having.Deadlines,
            Having.Hard | Having.Precedence | Having.Deadlines,
        ];

    [Theory]
    [MemberData(nameof(Kinds))]
    public void A_solution_claims_only_what_is_true(Having having) => ForCases(having, (given, oracle, front) =>
        {
            var objectives = given.Objectives();
            Rational[] best = front
                .Select(costs => objectives.Select(goal => goal.At(costs)).ToArray())
                .Min(Comparer<Rational[]>.Create(Exhaustive.Compare));
            Array.ForEach(Cuts, cut =>
                Claims.RequireTrue(
                    Scheduler.Solve(
                        given.Problem with
                        {
                            Objectives = [.. objectives.Select(goal => goal.Objective)],
                        },
                        Options(cut)
                    ),
                    front,
                    best
                )
            );
        });

    [Theory]
    [MemberData(nameof(Kinds))]
    public void A_fair_solution_claims_only_what_is_true(Having having) => ForCases(having, (given, oracle, front) =>
        {
            Rational[] best = front.Count == 0 ? null : [front.Min(oracle.Regret()).Value];
            Array.ForEach(Cuts, cut =>
                Claims.RequireTrue(
                    Scheduler.Solve(given.Problem with { Objectives = [Objective.Fair] }, Options(cut)),
                    front,
                    best
                )
            );
        });

    [Theory]
    [MemberData(nameof(Kinds))]
    public void A_front_claims_only_what_is_true(Having having) =>
        ForCases(having, (given, oracle, front) => Array.ForEach(Cuts, cut =>
            {
                Front found = Scheduler.Front(given.Problem, Options(cut));
                Claims.RequireTrue(found, front);
                Assert.All(found.Points, point =>
                    Assert.Contains(oracle.Within(given.Problem.Limits), outcome =>
                        outcome.Costs.SequenceEqual(point.BuildSchedule().Costs.Values)
                    )
                );
            }));

    [Theory]
    [MemberData(nameof(Kinds))]
    public void A_verdict_claims_only_what_is_true(Having having) =>
        ForCases(having, (given, oracle, front) => Array.ForEach(Cuts, cut =>
            {
                Verdict verdict = Scheduler.Check(given.Problem, options: Options(cut));
                Rational[] costs = [.. verdict.Costs.Values];
                Assert.False(verdict.IsNondominated && front.Exists(point => Exhaustive.Dominates(point, costs)));
                Assert.True(
                    verdict.DominatedBy is null || Exhaustive.Dominates([.. verdict.DominatedBy.Costs.Values], costs)
                );
            }));

    private static SolveOptions Options(int cut) => Limit.Steps(cut) with { MaxSubsetJobs = 0 };

    private static void ForCases(Having having, Action<Case, Exhaustive, List<Rational[]>> test) =>
        Agreement.ForSeeds(25, seed =>
        {
            var given = new Case(seed, having, 3, 5);
            given.AddLimits(new Exhaustive(given).Front());
            var oracle = new Exhaustive(given);
            test(given, oracle, oracle.Front());
        });
}
