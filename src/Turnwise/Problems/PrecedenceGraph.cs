namespace Turnwise.Problems;

/// <summary>One job must be finished before another starts.</summary>
internal readonly record struct Link(int Before, int After);

/// <summary>Links between jobs, grouped by their later job (compressed sparse rows).</summary>
internal sealed class PrecedenceGraph
{
    /// <summary>Where each job's predecessors begin, and last their total.</summary>
    private readonly int[] _starts;
    private readonly int[] _predecessors;

    public PrecedenceGraph(IReadOnlyList<Link> links, int jobCount)
    {
        _starts = links.Count == 0 ? [] : new int[jobCount + 1];
        _predecessors = new int[links.Count];
        foreach (Link link in links)
        {
            _starts[link.After]++;
        }

        for (int job = 1; job < _starts.Length; job++)
        {
            _starts[job] += _starts[job - 1];
        }

        // Each group is filled from its end, which leaves its entry of _starts at its beginning.
        foreach (Link link in links)
        {
            _starts[link.After]--;
            _predecessors[_starts[link.After]] = link.Before;
        }
    }

    public int LinkCount => _predecessors.Length;

    private int JobCount => Math.Max(0, _starts.Length - 1);

    public ReadOnlySpan<int> Predecessors(int job) =>
        _starts.Length == 0 ? [] : _predecessors.AsSpan(_starts[job].._starts[job + 1]);

    /// <summary>
    /// The links in reverse topological order (Kahn 1962): a job's links to its predecessors come after all links to
    /// its successors. Links on a cycle, or before one, are missing.
    /// </summary>
    public Link[] SortBackwards()
    {
        var openSuccessors = new int[JobCount];
        foreach (int before in _predecessors)
        {
            openSuccessors[before]++;
        }

        var ready = new Stack<int>(Enumerable.Range(0, JobCount).Where(job => openSuccessors[job] == 0));
        var sorted = new List<Link>(LinkCount);
        while (ready.TryPop(out int job))
        {
            foreach (int before in Predecessors(job))
            {
                sorted.Add(new Link(before, job));
                openSuccessors[before]--;
                if (openSuccessors[before] == 0)
                {
                    ready.Push(before);
                }
            }
        }

        return [.. sorted];
    }

    /// <summary>The jobs of one cycle, each before the next.</summary>
    /// <param name="unsorted">The links that <see cref="SortBackwards"/> left out.</param>
    public static List<int> FindCycle(IEnumerable<Link> unsorted)
    {
        // The later job of such a link has an unsorted link to a successor too, so following them must come round.
        var successor = new Dictionary<int, int>();
        foreach (Link link in unsorted)
        {
            successor[link.Before] = link.After;
        }

        HashSet<int> seen = [];
        int onCycle = successor.Keys.Min();
        while (seen.Add(onCycle))
        {
            onCycle = successor[onCycle];
        }

        List<int> cycle = [onCycle];
        for (int job = successor[onCycle]; job != onCycle; job = successor[job])
        {
            cycle.Add(job);
        }

        return cycle;
    }
}
