using System.Collections;

namespace Turnwise.Results;

/// <summary>
/// A list whose items are made each time that they are read, so that millions of them take no memory.
/// </summary>
internal sealed class LazyList<TItem>(int count, Func<int, TItem> makeItem) : IReadOnlyList<TItem>
{
    public int Count => count;

    public TItem this[int index]
    {
        get
        {
            ArgumentOutOfRangeException.ThrowIfNegative(index);
            ArgumentOutOfRangeException.ThrowIfGreaterThanOrEqual(index, count);
            return makeItem(index);
        }
    }

    public IEnumerator<TItem> GetEnumerator()
    {
        for (int index = 0; index < count; index++)
        {
            yield return makeItem(index);
        }
    }

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();
}
