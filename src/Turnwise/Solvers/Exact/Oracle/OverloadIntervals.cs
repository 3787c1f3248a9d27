using System.Runtime.CompilerServices;
using Turnwise.Numbers;

namespace Turnwise.Solvers.Exact;

/// <summary>Disjoint intervals of time, rising, in which one machine is or may be overloaded.</summary>
internal sealed class OverloadIntervals<T>
    where T : struct, IInteger<T>
{
    private const int InitialCapacity = 16;

    private T[] _starts = new T[InitialCapacity];
    private T[] _ends = new T[InitialCapacity];

    public int Count { get; private set; }

    /// <summary>The first tick of each.</summary>
    public ReadOnlySpan<T> Starts => _starts.AsSpan(0, Count);

    /// <summary>The last tick of each.</summary>
    public ReadOnlySpan<T> Ends => _ends.AsSpan(0, Count);

    public void Clear() => Count = 0;

    /// <summary>
    /// Adds an interval that starts and ends no earlier than the last, and joins the two if they touch.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Add(T start, T end)
    {
        if (Count == 0 || start > _ends[Count - 1] + T.One)
        {
            if (Count == _starts.Length)
            {
                Array.Resize(ref _starts, 2 * Count);
                Array.Resize(ref _ends, 2 * Count);
            }

            _starts[Count] = start;
            Count++;
        }

        _ends[Count - 1] = end;
    }
}
