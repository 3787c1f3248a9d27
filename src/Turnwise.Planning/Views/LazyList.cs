using System.Collections;

namespace Turnwise.Planning.Views;

/// <summary>A list whose items are made each time they are read, so that a view copies no million rows.</summary>
internal sealed class LazyList<T>(int count, Func<int, T> itemAt) : IReadOnlyList<T>
{
    public int Count => count;

    public T this[int index] => itemAt(index);

    public IEnumerator<T> GetEnumerator()
    {
        for (int index = 0; index < count; index++)
        {
            yield return itemAt(index);
        }
    }

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();
}
