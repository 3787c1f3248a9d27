using System.Numerics;

namespace Turnwise.Solvers.Exact;

/// <summary>
/// A set of small numbers that gives up its highest. It is a tree of 64-bit words in three levels, in which a bit says
/// whether the word below it has any. That stays in cache, where a heap of a million would not.
/// </summary>
internal sealed class RankSet(int size)
{
    private const int BitsPerLevel = 6;
    private const int None = -1;

    private readonly ulong[] _leaves = new ulong[(size >> BitsPerLevel) + 1];
    private readonly ulong[] _branches = new ulong[(size >> (2 * BitsPerLevel)) + 1];
    private readonly ulong[] _roots = new ulong[(size >> (3 * BitsPerLevel)) + 1];

    /// <summary>Below every rank when the set is empty.</summary>
    public int Highest { get; private set; } = None;

    public bool IsEmpty => Highest == None;

    public void Add(int rank)
    {
        int leaf = SetBit(_leaves, rank);
        int branch = SetBit(_branches, leaf);
        SetBit(_roots, branch);
        Highest = Math.Max(Highest, rank);
    }

    public int TakeHighest()
    {
        int rank = Highest;
        int leaf = rank >> BitsPerLevel;
        int branch = leaf >> BitsPerLevel;
        ClearBit(_leaves, rank);
        if (_leaves[leaf] == 0)
        {
            ClearBit(_branches, leaf);
        }

        if (_branches[branch] == 0)
        {
            ClearBit(_roots, branch);
        }

        int root = branch >> BitsPerLevel;
        while (root >= 0 && _roots[root] == 0)
        {
            root--;
        }

        Highest = root < 0 ? None : HighestBit(_leaves, HighestBit(_branches, HighestBit(_roots, root)));
        return rank;
    }

    /// <summary>Returns the word that holds the bit. A shift uses only the low six bits of its count.</summary>
    private static int SetBit(ulong[] level, int bit)
    {
        int word = bit >> BitsPerLevel;
        level[word] |= 1UL << bit;
        return word;
    }

    private static void ClearBit(ulong[] level, int bit) => level[bit >> BitsPerLevel] &= ~(1UL << bit);

    private static int HighestBit(ulong[] level, int word) => (word << BitsPerLevel) + BitOperations.Log2(level[word]);
}
