using Turnwise.Tests.Oracle;

namespace Turnwise.Tests.Library;

/// <summary>A random plan gets the oracle's times, costs, broken rules and verdict.</summary>
public class ShopCheckTests
{
    private const int PlansPerShop = 2;

    [Theory]
    [InlineData(ShopKind.Exact)]
    [InlineData(ShopKind.OneMachine)]
    [InlineData(ShopKind.Sparse)]
    [InlineData(ShopKind.Dense)]
    public void An_order_is_judged_as_by_the_oracle(ShopKind kind) =>
        ForPlans(kind, audit => audit.RequireOrderJudged());

    [Theory]
    [InlineData(ShopKind.Exact)]
    [InlineData(ShopKind.Sparse)]
    [InlineData(ShopKind.Dense)]
    public void Sequences_are_judged_as_by_the_oracle(ShopKind kind) =>
        ForPlans(kind, audit => audit.RequireSequencesJudged());

    private static void ForPlans(ShopKind kind, Action<VerdictAudit> test) => Shops.ForEach(kind, 150, given =>
        {
            var audit = new VerdictAudit(given);
            for (int plan = 0; plan < PlansPerShop; plan++)
            {
                test(audit);
            }
        });
}
