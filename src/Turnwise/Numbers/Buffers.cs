using System.Runtime.CompilerServices;

namespace Turnwise.Numbers;

/// <summary>Arrays that inner loops write again and again.</summary>
internal static class Buffers
{
    // A new buffer has room to spare, so that it seldom has to grow again: as much again while it is small.
    private const int SmallBuffer = 4096;
    private const int LengthPerSpareItem = 4;

    /// <summary>
    /// The start of a buffer, which is replaced if it is too short. A new one is not cleared, so that only the part in
    /// use takes memory.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Span<TItem> Reuse<TItem>(ref TItem[] buffer, int length)
        where TItem : struct
    {
        if (buffer.Length < length)
        {
            buffer = Allocate<TItem>(length);
        }

        return buffer.AsSpan(0, length);
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private static TItem[] Allocate<TItem>(int length)
        where TItem : struct
    {
        int spare = length < SmallBuffer ? length : length / LengthPerSpareItem;
        return GC.AllocateUninitializedArray<TItem>(length + spare);
    }
}
