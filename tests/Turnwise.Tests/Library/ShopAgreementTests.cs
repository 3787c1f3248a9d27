using Turnwise.Tests.Oracle;

namespace Turnwise.Tests.Library;

/// <summary>Shops of up to seven steps are proven, and equal to exhaustive search.</summary>
public class ShopAgreementTests
{
    [Fact]
    public void Fixed_machines_agree_with_exhaustive_search() =>
        Shops.ForEach(ShopKind.Exact, 400, given => Agreement.Require(given, Limit.None));

    [Theory]
    [InlineData(ShopKind.OneMachine)]
    [InlineData(ShopKind.Sparse)]
    [InlineData(ShopKind.Dense)]
    public void Hard_shops_agree_with_exhaustive_search(ShopKind kind) =>
        Shops.ForEach(kind, 300, given => Agreement.Require(given, Limit.None, settlesTies: false));

    [Theory]
    [InlineData(ShopKind.Exact)]
    [InlineData(ShopKind.OneMachine)]
    [InlineData(ShopKind.Sparse)]
    [InlineData(ShopKind.Dense)]
    public void The_generator_draws_shops_with_and_without_a_schedule(ShopKind kind)
    {
        int feasible = Enumerable
            .Range(0, 100)
            .Count(seed => new Exhaustive(RandomShop.Draw(seed, kind)).All.Count > 0);
        Assert.InRange(feasible, 45, 95);
    }
}
