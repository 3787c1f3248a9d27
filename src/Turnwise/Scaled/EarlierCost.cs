using Turnwise.Numbers;

namespace Turnwise.Scaled;

/// <summary>The cost of something that ends a fixed time later, but no later than the horizon.</summary>
internal sealed class EarlierCost<T>(CostCurve<T> curve, T lead, T horizon) : ICostFunction<T>
    where T : struct, IInteger<T>
{
    public T At(T end) => curve.At(T.Min(horizon, end + lead));
}
