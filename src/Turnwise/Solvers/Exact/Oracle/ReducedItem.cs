using System.Runtime.CompilerServices;
using Turnwise.Numbers;
using Turnwise.Scaled;

namespace Turnwise.Solvers.Exact;

/// <summary>A job, or a block of jobs merged into one, in a <see cref="ReducedList{T}"/>.</summary>
/// <remarks>Mutable fields, because the lists are rewritten in place in the innermost loops.</remarks>
internal struct ReducedItem<T>
    where T : struct, IInteger<T>
{
    /// <summary>
    /// The agent of an item whose deadline no bound of its own moves. All its bits are set, to suit a mask.
    /// </summary>
    public const int NoAgent = -1;

    public Workload<T> Load;

    /// <summary>Its deadline at the low corner of the box that the list was made for.</summary>
    public T EarliestDeadline;

    /// <summary>Its deadline at the high corner.</summary>
    public T LatestDeadline;

    /// <summary>Gives the deadline between those two, where the job's cost has one.</summary>
    public InverseLine Line;

    /// <summary>The job whose cost curve gives the deadline between those two.</summary>
    public int Job;

    public int Agent;

    /// <summary>Its own deadline under a bound inside the box, where it has a <see cref="Line"/>.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public readonly T DeadlineByLine(T bound) => T.Max(EarliestDeadline, T.Min(LatestDeadline, Line.LatestEnd(bound)));
}
