namespace Turnwise.Numbers;

internal static class Arrays
{
    /// <summary>Like Array.Fill, which is long and is compiled at run time for each type, where this is precompiled.</summary>
    public static void Fill<TItem>(TItem[] items, int count, TItem value)
    {
        for (int i = 0; i < count; i++)
        {
            items[i] = value;
        }
    }
}
