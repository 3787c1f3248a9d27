using System.Numerics;

namespace Turnwise.Search;

/// <summary>A set of small numbers that gives up its highest. As three levels of bits it stays in cache, where a heap of a million would not.</summary>
internal sealed class RankSet(int size)
{
    private readonly ulong[] _leaves = new ulong[(size >> 6) + 1],
        _branches = new ulong[(size >> 12) + 1],
        _roots = new ulong[(size >> 18) + 1];

    /// <summary>-1 when the set is empty.</summary>
    public int Highest { get; private set; } = -1;

    public void Add(int rank)
    {
        _leaves[rank >> 6] |= 1UL << rank;
        _branches[rank >> 12] |= 1UL << (rank >> 6);
        _roots[rank >> 18] |= 1UL << (rank >> 12);
        Highest = Math.Max(Highest, rank);
    }

    public int TakeHighest()
    {
        int rank = Highest,
            root = rank >> 18;
        if ((_leaves[rank >> 6] &= ~(1UL << rank)) == 0 && (_branches[rank >> 12] &= ~(1UL << (rank >> 6))) == 0)
        {
            _roots[root] &= ~(1UL << (rank >> 12));
        }

        while (root >= 0 && _roots[root] == 0)
        {
            root--;
        }

        Highest = root < 0 ? -1 : Below(_leaves, Below(_branches, Below(_roots, root)));
        return rank;

        static int Below(ulong[] level, int word) => (word << 6) + BitOperations.Log2(level[word]);
    }
}
