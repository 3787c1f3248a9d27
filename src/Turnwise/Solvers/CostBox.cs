using Turnwise.Numbers;

namespace Turnwise.Solvers;

/// <summary>
/// The part of cost space that a search looks at: for each agent, the bounds from <see cref="Low"/> to
/// <see cref="High"/>.
/// </summary>
internal sealed record CostBox<T>(T[] Low, T[] High)
    where T : struct, IInteger<T>
{
    public int AgentCount => Low.Length;

    public bool IsEmpty => !Dominance<T>.IsWithin(Low, High);

    public CostBox<T> Copy() => new([.. Low], [.. High]);
}
