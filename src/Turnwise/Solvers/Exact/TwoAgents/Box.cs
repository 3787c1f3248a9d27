using Turnwise.Numbers;

namespace Turnwise.Solvers.Exact;

/// <summary>A range of bounds for each of two agents, A and B, with both ends included.</summary>
internal readonly record struct Box<T>(T LowA, T HighA, T LowB, T HighB)
    where T : struct, IInteger<T>
{
    public bool IsEmpty => LowA > HighA || LowB > HighB;
}

/// <summary>The costs of the two agents at a point of their front. Such points are ordered by A.</summary>
internal readonly record struct CostPair<T>(T A, T B) : IComparable<CostPair<T>>
    where T : struct, IInteger<T>
{
    public int CompareTo(CostPair<T> other) => A.CompareTo(other.A);
}

/// <summary>A box that waits to be searched.</summary>
/// <param name="Instance">Holds for the box. Other threads may be reading it.</param>
/// <param name="Box">The box.</param>
/// <param name="Depth">How many splits have led to it.</param>
/// <param name="Priority">The lowest is searched first.</param>
internal sealed record BoxTask<T>(ReducedInstance<T> Instance, Box<T> Box, int Depth, Rational Priority)
    where T : struct, IInteger<T>;
