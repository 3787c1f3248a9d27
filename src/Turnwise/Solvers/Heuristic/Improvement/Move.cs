namespace Turnwise.Solvers.Heuristic;

/// <summary>A change to one machine's sequence: the jobs in a range of places give way to others.</summary>
internal sealed class Splice
{
    public int Machine { get; set; }

    public int First { get; set; }

    public int RemovedCount { get; set; }

    public List<int> Jobs { get; } = [];
}

/// <summary>
/// A change to a plan, with at most one splice for each machine. It is a buffer, and is written again.
/// </summary>
internal sealed class Move
{
    private readonly List<Splice> _buffers = [];

    public int SpliceCount { get; private set; }

    /// <summary>The job whose early stop is added or removed. It must be in a splice.</summary>
    public int? ToggledStop { get; set; }

    public Splice this[int index] => _buffers[index];

    public void Clear()
    {
        SpliceCount = 0;
        ToggledStop = null;
    }

    /// <summary>Adds a splice, and returns the list for its new jobs.</summary>
    public List<int> Replace(int machine, int first, int removedCount)
    {
        if (SpliceCount == _buffers.Count)
        {
            _buffers.Add(new Splice());
        }

        Splice splice = _buffers[SpliceCount];
        SpliceCount++;
        splice.Machine = machine;
        splice.First = first;
        splice.RemovedCount = removedCount;
        splice.Jobs.Clear();
        return splice.Jobs;
    }
}
