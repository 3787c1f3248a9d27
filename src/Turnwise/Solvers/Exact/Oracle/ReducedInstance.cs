using Turnwise.Numbers;

namespace Turnwise.Solvers.Exact;

/// <summary>
/// The problem as far as it matters within one box of bounds: a <see cref="ReducedList{T}"/> for each machine that may
/// still fail there. It is a buffer, and keeps its memory when it is written again.
/// </summary>
internal sealed class ReducedInstance<T>
    where T : struct, IInteger<T>
{
    private ReducedList<T>[] _lists;
    private int _listCount;

    public ReducedInstance()
        : this([]) { }

    public ReducedInstance(ReducedList<T>[] lists)
    {
        _lists = lists;
        _listCount = lists.Length;
        ItemCount = lists.Sum(list => list.Count);
    }

    public ReadOnlySpan<ReducedList<T>> Lists => _lists.AsSpan(0, _listCount);

    public int ItemCount { get; private set; }

    public void Clear()
    {
        _listCount = 0;
        ItemCount = 0;
    }

    /// <summary>A buffer for the next list. It counts only once <see cref="KeepNext"/> is called.</summary>
    public ReducedList<T> NextBuffer()
    {
        if (_listCount == _lists.Length)
        {
            int added = Math.Max(1, _listCount);
            _lists = [.. _lists, .. Enumerable.Range(0, added).Select(_ => new ReducedList<T>())];
        }

        return _lists[_listCount];
    }

    public void KeepNext()
    {
        ItemCount += _lists[_listCount].Count;
        _listCount++;
    }

    public ReducedInstance<T> Copy() => new([.. _lists.Take(_listCount).Select(list => list.Copy())]);
}
