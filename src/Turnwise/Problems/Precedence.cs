using Turnwise.Messages;

namespace Turnwise.Problems;

/// <summary>
/// Which jobs wait for which, from the orders' steps, <see cref="Job.After"/> and <see cref="Problem.First"/>.
/// </summary>
internal sealed class Precedence
{
    private readonly int _jobCount;
    private readonly JobModes _modes;
    private readonly PrecedenceGraph _statedGraph = new([], 0);

    public Precedence(JobList list, IReadOnlyList<string> first, JobModes modes)
    {
        _jobCount = list.All.Length;
        _modes = modes;
        if (!list.HasOrderRules && first.Count == 0)
        {
            return;
        }

        Pinned = FindPinned(list, first);
        Stated = ReadLinks(list);
        _statedGraph = new PrecedenceGraph(Stated, _jobCount);
        StatedBackwards = _statedGraph.SortBackwards();
        Links = StatedBackwards;
        if (Links.Length < Stated.Length)
        {
            throw RefuseCycle(list, PrecedenceGraph.FindCycle(Stated.Except(Links)));
        }

        PinnedTooEarly = FindLinkAgainstPins();
        if (Pinned.Length == 0 || PinnedTooEarly is not null)
        {
            return;
        }

        Link[] withPins = [.. Stated, .. LinksOfPins()];
        Link[] sorted = new PrecedenceGraph(withPins, _jobCount).SortBackwards();
        if (sorted.Length < withPins.Length)
        {
            CycleThroughPins = PrecedenceGraph.FindCycle(withPins.Except(sorted));
        }
        else
        {
            Links = sorted;
        }
    }

    /// <summary>The jobs that run first on their machines, in their order.</summary>
    public int[] Pinned { get; } = [];

    /// <summary>The links of steps and of <see cref="Job.After"/>. A job's wait follows only these.</summary>
    public Link[] Stated { get; } = [];

    /// <summary>Those links, later jobs first.</summary>
    public Link[] StatedBackwards { get; } = [];

    /// <summary>
    /// Those and the links that the pins make among jobs that are bound to one machine. Later jobs come first, so that
    /// one pass carries deadlines back to every predecessor.
    /// </summary>
    public Link[] Links { get; } = [];

    /// <summary>A link whose later job is pinned ahead of its earlier one, so that no schedule exists.</summary>
    public Link? PinnedTooEarly { get; }

    /// <summary>Jobs that the pins make wait for each other across machines, so that no schedule exists.</summary>
    public List<int>? CycleThroughPins { get; }

    /// <summary>All jobs, by the length of the longest chain of stated links that leads to them.</summary>
    public int[] PredecessorsFirst => field ??= SortByDepth();

    private PrecedenceGraph Reversed =>
        field ??= new PrecedenceGraph(Array.ConvertAll(Stated, link => new Link(link.After, link.Before)), _jobCount);

    /// <summary>By the stated links.</summary>
    public ReadOnlySpan<int> Predecessors(int job) => _statedGraph.Predecessors(job);

    /// <summary>By the stated links.</summary>
    public ReadOnlySpan<int> Successors(int job) => Reversed.Predecessors(job);

    private static int[] FindPinned(JobList list, IReadOnlyList<string> first)
    {
        List<int> pinned = [];
        HashSet<int> seen = [];
        foreach (string name in first)
        {
            if (list.Find(name) is not [int job, ..])
            {
                Message unknown = ProblemMessages.UnknownPinnedJob(name, list.NearestName(name));
                throw new InvalidProblemException(unknown, field: nameof(Problem.First));
            }

            if (!seen.Add(job))
            {
                throw new InvalidProblemException(ProblemMessages.JobPinnedTwice(name), field: nameof(Problem.First));
            }

            pinned.Add(job);
        }

        return [.. pinned];
    }

    private static Link[] ReadLinks(JobList list)
    {
        List<Link> links = [];
        for (int job = 0; job < list.All.Length; job++)
        {
            if (list.Steps.Next(job) is int nextStep)
            {
                links.Add(new Link(job, nextStep));
            }

            foreach (string name in list.All[job].After)
            {
                if (list.Find(name) is not [.., int before])
                {
                    Message unknown = ProblemMessages.UnknownPredecessor(
                        list.All[job].Name,
                        name,
                        list.NearestName(name)
                    );
                    throw new InvalidProblemException(unknown, job, nameof(Job.After));
                }

                links.Add(new Link(before, job));
            }
        }

        return [.. links];
    }

    /// <summary>Blames a job of the cycle that names a predecessor, since steps alone make none.</summary>
    private static InvalidProblemException RefuseCycle(JobList list, List<int> cycle)
    {
        Message reason = ProblemMessages.PrecedenceCycle(cycle.ConvertAll(job => list.All[job].Name));
        int blamed = cycle.Find(job => list.All[job].After.Count > 0);
        return new InvalidProblemException(reason, blamed, nameof(Job.After));
    }

    private int[] SortByDepth()
    {
        var depths = new int[_jobCount];
        foreach ((int before, int after) in StatedBackwards.Reverse())
        {
            depths[after] = Math.Max(depths[after], depths[before] + 1);
        }

        return [.. Enumerable.Range(0, _jobCount).OrderBy(job => depths[job])];
    }

    private Link? FindLinkAgainstPins()
    {
        Dictionary<int, int> pinnedPlaces = Pinned.Index().ToDictionary(pin => pin.Item, pin => pin.Index);
        foreach (Link link in Stated)
        {
            int placeBefore = pinnedPlaces.GetValueOrDefault(link.Before, int.MaxValue);
            int placeAfter = pinnedPlaces.GetValueOrDefault(link.After, int.MaxValue);
            if (placeAfter < placeBefore && _modes.AreBoundToOneMachine(link.Before, link.After))
            {
                return link;
            }
        }

        return null;
    }

    /// <summary>On each machine, a chain through its pinned jobs, and a link from its end to every other job.</summary>
    private IEnumerable<Link> LinksOfPins()
    {
        var lastPinned = new Dictionary<int, int>();
        foreach (int job in Pinned)
        {
            if (_modes.OnlyMachineOf(job) is not int machine)
            {
                continue;
            }

            if (lastPinned.TryGetValue(machine, out int before))
            {
                yield return new Link(before, job);
            }

            lastPinned[machine] = job;
        }

        HashSet<int> pinned = [.. Pinned];
        for (int job = 0; job < _jobCount; job++)
        {
            bool isBound = _modes.OnlyMachineOf(job) is not null;
            if (isBound && !pinned.Contains(job) && lastPinned.TryGetValue(_modes.MachinesOf(job)[0], out int before))
            {
                yield return new Link(before, job);
            }
        }
    }
}
