using Turnwise.OrTools;
using Turnwise.Tests.Oracle;

namespace Turnwise.Tests.Promising;

/// <summary>Promises in shops of up to seven steps, against exhaustive search.</summary>
public class PromiseAgreementTests
{
    private const int MostPercentLateForNothing = 2;
    private static readonly int[] Cuts = [0, 30, 1000];

    public static MatrixTheoryData<ShopKind, Yesterday> AllShops =>
        new(Enum.GetValues<ShopKind>(), Enum.GetValues<Yesterday>());

    [Theory]
    [MemberData(nameof(AllShops))]
    public void Every_offer_is_proven_and_true_and_hardly_any_has_an_order_late_for_nothing(
        ShopKind kind,
        Yesterday yesterday
    )
    {
        int offers = 0;
        int lateForNothing = 0;
        Shops.ForEach(kind, 120, given =>
        {
            var question = new PromiseCase(given, yesterday);
            Promise promise = Scheduler.Promise(question.Problem, question.Id, Limit.None);
            var audit = new PromiseAudit(question, promise);
            Shops.Explain($"Promising {question.Id}", audit.RequireTrue);
            Shops.Explain($"Promising {question.Id}", audit.RequireProven);
            int faults = promise.Offers.Count(audit.HasOrderLateForNothing);
            Assert.True(faults == 0 || kind != ShopKind.Exact, $"An order is late for nothing, for {question.Id}.");
            offers += promise.Offers.Count;
            lateForNothing += faults;
        });
        Assert.InRange(100 * lateForNothing, 0, MostPercentLateForNothing * offers);
        Assert.True(offers > Shops.Count(120), "Too few shops have offers.");
    }

    [Theory]
    [MemberData(nameof(AllShops))]
    public void Searches_that_are_cut_short_claim_only_what_is_true(ShopKind kind, Yesterday yesterday) =>
        Shops.ForEach(kind, 25, given =>
        {
            var question = new PromiseCase(given, yesterday);
            foreach (int cut in Cuts)
            {
                RequireTrue(question, Limit.Steps(cut) with { MaxSubsetJobs = 0 });
            }
        });

    [Theory]
    [InlineData(Having.Huge | Having.Deadlines | Having.Precedence | Having.ManyAgents)]
    [InlineData(Having.Huge | Having.Hard)]
    public void Numbers_past_64_bits_are_exact(Having features) =>
        Agreement.ForSeeds(30, seed =>
            RequireTrue(new PromiseCase(new Case(seed, features, most: 5), Yesterday.Plan), Limit.None)
        );

    [Theory]
    [InlineData(Yesterday.NoPlan)]
    [InlineData(Yesterday.FrozenPlan)]
    public void CpSat_claims_only_what_is_true(Yesterday yesterday)
    {
        SolveOptions options = Limit.None with { MaxSubsetJobs = 0, Prover = new CpSat(), Threads = 1 };
        Shops.ForEach(ShopKind.Sparse, 12, given => RequireTrue(new PromiseCase(given, yesterday), options));
    }

    private static void RequireTrue(PromiseCase question, SolveOptions options) =>
        Shops.Explain($"Promising {question.Id} within {options.TimeLimit}", () =>
            new PromiseAudit(question, Scheduler.Promise(question.Problem, question.Id, options)).RequireTrue()
        );
}
