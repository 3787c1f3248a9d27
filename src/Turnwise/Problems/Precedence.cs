using Turnwise.Messages;

namespace Turnwise.Problems;

/// <summary>Which jobs wait for which, from <see cref="Job.After"/> and <see cref="Problem.First"/>.</summary>
internal sealed class Precedence
{
    private readonly PrecedenceGraph? _graph;

    public Precedence(JobList list, IReadOnlyList<string> first)
    {
        if (!list.HasRules && first.Count == 0)
        {
            return;
        }

        int jobCount = list.All.Length;
        Pinned = FindPinned(list, first);
        Stated = ReadLinks(list);
        _graph = new PrecedenceGraph(Stated, jobCount);
        Links = _graph.SortBackwards();
        if (Links.Length < Stated.Length)
        {
            throw RefuseCycle(list, PrecedenceGraph.FindCycle(Stated.Except(Links)));
        }

        PinnedTooEarly = FindLinkAgainstPins();
        if (Pinned.Length > 0 && PinnedTooEarly is null)
        {
            _graph = new PrecedenceGraph([.. Stated, .. LinksOfPins(jobCount)], jobCount);
            Links = _graph.SortBackwards();
        }
    }

    /// <summary>The jobs that run first, in their order.</summary>
    public int[] Pinned { get; } = [];

    /// <summary>The links that <see cref="Job.After"/> states, without those of the pinned jobs.</summary>
    public Link[] Stated { get; } = [];

    /// <summary>All links, later jobs first, so that one pass carries deadlines back to every predecessor.</summary>
    public Link[] Links { get; } = [];

    /// <summary>A link whose later job is pinned ahead of its earlier one, so that no schedule exists.</summary>
    public Link? PinnedTooEarly { get; }

    public ReadOnlySpan<int> Predecessors(int job) => _graph is null ? [] : _graph.Predecessors(job);

    private static int[] FindPinned(JobList list, IReadOnlyList<string> first)
    {
        List<int> pinned = [];
        HashSet<string> seen = [];
        foreach (string id in first)
        {
            if (!list.Places.TryGetValue(id, out int job))
            {
                Message unknown = ProblemMessages.UnknownPinnedJob(id, list.NearestId(id));
                throw new InvalidProblemException(unknown, field: nameof(Problem.First));
            }

            if (!seen.Add(id))
            {
                throw new InvalidProblemException(ProblemMessages.JobPinnedTwice(id), field: nameof(Problem.First));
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
            foreach (string id in list.All[job].After)
            {
                if (!list.Places.TryGetValue(id, out int before))
                {
                    Message unknown = ProblemMessages.UnknownPredecessor(list.All[job].Id, id, list.NearestId(id));
                    throw new InvalidProblemException(unknown, job, nameof(Job.After));
                }

                links.Add(new Link(before, job));
            }
        }

        return [.. links];
    }

    private static InvalidProblemException RefuseCycle(JobList list, List<int> cycle)
    {
        Message reason = ProblemMessages.PrecedenceCycle(cycle.ConvertAll(job => list.All[job].Id));
        return new InvalidProblemException(reason, cycle[0], nameof(Job.After));
    }

    private Link? FindLinkAgainstPins()
    {
        Dictionary<int, int> pinnedPlaces = Pinned.Index().ToDictionary(pin => pin.Item, pin => pin.Index);
        foreach (Link link in Stated)
        {
            int placeBefore = pinnedPlaces.GetValueOrDefault(link.Before, int.MaxValue);
            int placeAfter = pinnedPlaces.GetValueOrDefault(link.After, int.MaxValue);
            if (placeAfter < placeBefore)
            {
                return link;
            }
        }

        return null;
    }

    /// <summary>A chain through the pinned jobs, and a link from its end to every other job.</summary>
    private IEnumerable<Link> LinksOfPins(int jobCount)
    {
        for (int place = 1; place < Pinned.Length; place++)
        {
            yield return new Link(Pinned[place - 1], Pinned[place]);
        }

        HashSet<int> pinned = [.. Pinned];
        for (int job = 0; job < jobCount; job++)
        {
            if (!pinned.Contains(job))
            {
                yield return new Link(Pinned[^1], job);
            }
        }
    }
}
