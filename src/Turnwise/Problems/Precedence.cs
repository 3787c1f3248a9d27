using Turnwise.Messages;

namespace Turnwise.Jobs;

/// <summary>One job must be finished before another starts.</summary>
internal readonly record struct Link(int Before, int After);

/// <summary>Which jobs wait for which, from <see cref="Job.After"/> and <see cref="Problem.First"/>.</summary>
internal sealed class Precedence
{
    private readonly int[] _starts = [];
    private readonly int[] _predecessors = [];

    public Precedence(JobList list, IReadOnlyList<string> first)
    {
        if (!list.HasRules && first.Count == 0)
        {
            return;
        }

        Pinned = Pin(list, first);
        List<Link> links = Read(list);
        Stated = [.. links];
        if (links.Count > 0)
        {
            (_starts, _predecessors) = Group(links, list.All.Length);
            _ = Backwards(list);
        }

        if (Pinned.Length > 0)
        {
            var rank = new int[list.All.Length];
            Array.Fill(rank, int.MaxValue);
            for (int place = 0; place < Pinned.Length; place++)
            {
                rank[Pinned[place]] = place;
            }

            if (links.FindIndex(link => rank[link.After] < rank[link.Before]) is int clash and >= 0)
            {
                PinnedTooEarly = links[clash];
                return;
            }

            links.AddRange(Pinned.Zip(Pinned.Skip(1), (before, after) => new Link(before, after)));
            links.AddRange(
                Enumerable
                    .Range(0, rank.Length)
                    .Where(job => rank[job] == int.MaxValue)
                    .Select(job => new Link(Pinned[^1], job))
            );
            (_starts, _predecessors) = Group(links, list.All.Length);
        }

        Links = links.Count > 0 ? Backwards(list) : [];
    }

    public int[] Pinned { get; } = [];

    /// <summary>The links that <see cref="Job.After"/> states, without those of the pinned jobs.</summary>
    public Link[] Stated { get; } = [];

    /// <summary>All links, later jobs first, so that one pass carries deadlines back to every predecessor.</summary>
    public Link[] Links { get; } = [];

    /// <summary>A link whose later job is pinned ahead of its earlier one, so that no schedule exists.</summary>
    public Link? PinnedTooEarly { get; }

    public ReadOnlySpan<int> Before(int job) =>
        _starts.Length == 0 ? [] : _predecessors.AsSpan(_starts[job].._starts[job + 1]);

    private static int[] Pin(JobList list, IReadOnlyList<string> first)
    {
        var seen = new HashSet<string>();
        return
        [
            .. first.Select(id =>
                !list.Places.TryGetValue(id, out int job)
                    ? throw Refuse($"There is no job {Phrases.Quote(id)} to run first.{list.SuggestId(id)}")
                : !seen.Add(id) ? throw Refuse($"Job {Phrases.Quote(id)} is named twice among the jobs to run first.")
                : job
            ),
        ];

        static InvalidProblemException Refuse(string message) => new(message, field: nameof(Problem.First));
    }

    private static List<Link> Read(JobList list)
    {
        List<Link> links = [];
        for (int job = 0; job < list.All.Length; job++)
        {
            IReadOnlyList<string> after = list.All[job].After;
            for (int i = 0; i < after.Count; i++)
            {
                links.Add(
                    list.Places.TryGetValue(after[i], out int before)
                        ? new Link(before, job)
                        : throw new InvalidProblemException(
                            $"Job {Phrases.Quote(list.All[job].Id)} comes after {Phrases.Quote(after[i])}, which is not in the list.{list.SuggestId(after[i])}",
                            job,
                            nameof(Job.After)
                        )
                );
            }
        }

        return links;
    }

    private static (int[] Starts, int[] Predecessors) Group(List<Link> links, int jobs)
    {
        var starts = new int[jobs + 1];
        links.ForEach(link => starts[link.After]++);
        for (int job = 0; job < jobs; job++)
        {
            starts[job + 1] += starts[job];
        }

        var predecessors = new int[links.Count];
        links.ForEach(link => predecessors[--starts[link.After]] = link.Before);
        return (starts, predecessors);
    }

    private Link[] Backwards(JobList list)
    {
        var waiting = new int[list.All.Length];
        Array.ForEach(_predecessors, before => waiting[before]++);
        var ready = new Stack<int>(Enumerable.Range(0, waiting.Length).Where(job => waiting[job] == 0));
        var links = new List<Link>(_predecessors.Length);
        while (ready.TryPop(out int job))
        {
            foreach (int before in Before(job))
            {
                links.Add(new Link(before, job));
                if (--waiting[before] == 0)
                {
                    ready.Push(before);
                }
            }
        }

        return links.Count == _predecessors.Length ? [.. links] : throw Cycle(list, waiting);
    }

    private InvalidProblemException Cycle(JobList list, int[] waiting)
    {
        // Every job left over has a successor that is left over too, so following them must come round.
        var next = new int[waiting.Length];
        Array.ForEach(Stated, link => next[link.Before] = waiting[link.After] > 0 ? link.After : next[link.Before]);
        var seen = new HashSet<int>();
        int job = Array.FindIndex(waiting, count => count > 0);
        while (seen.Add(job))
        {
            job = next[job];
        }

        List<string> cycle = [list.All[job].Id];
        for (int other = next[job]; other != job; other = next[other])
        {
            cycle.Add(list.All[other].Id);
        }

        string chain =
            string.Join(" before ", cycle.Take(100).Select(Phrases.Quote))
            + (cycle.Count > 100 ? $" before {Phrases.Number(cycle.Count - 100)} more" : "");
        return new(
            $"These jobs wait for each other in a cycle: {chain} before {Phrases.Quote(cycle[0])}. Remove one of those links.",
            job,
            nameof(Job.After)
        );
    }
}
