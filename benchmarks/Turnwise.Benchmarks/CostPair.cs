namespace Turnwise.Benchmarks;

/// <summary>The costs of the agents A and B.</summary>
internal readonly record struct CostPair(Rational A, Rational B)
{
    public static CostPair Of(FrontPoint point) => new(point.Costs["A"], point.Costs["B"]);
}
