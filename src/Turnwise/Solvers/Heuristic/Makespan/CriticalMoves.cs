using Turnwise.Numbers;
using Turnwise.Problems;

namespace Turnwise.Solvers.Heuristic;

/// <summary>One job goes to a place on a machine.</summary>
/// <param name="Job">The job.</param>
/// <param name="Machine">Its machine afterwards.</param>
/// <param name="Place">Its place afterwards.</param>
/// <param name="Estimate">About the longest path through the jobs that move.</param>
internal readonly record struct JobMove(int Job, int Machine, int Place, long Estimate)
{
    /// <summary>How much longer the job takes there. Among equal estimates, less work is better.</summary>
    public long AddedWork { get; init; }
}

/// <summary>
/// The moves that may shorten one longest path of a <see cref="DisjunctiveGraph{T}"/>. Within a run of its jobs on one
/// machine, a job goes to an end of the run, or from an end into it (N7 of Zhang, Li, Guan and Rao 2007, estimated as
/// by Balas and Vazacopoulos 1998). A job may also go to another machine (Mastrolilli and Gambardella 2000).
/// </summary>
internal sealed class CriticalMoves<T>(DisjunctiveGraph<T> graph, JobModes modes, Random random)
    where T : struct, IInteger<T>
{
    private const int NoJob = DisjunctiveGraph<T>.NoJob;

    private readonly List<JobMove> _moves = [];
    private readonly List<int> _path = [];
    private readonly int[] _reordered = new int[graph.Ends.Length];
    private readonly long[] _starts = new long[graph.Ends.Length];

    /// <summary>The number of jobs on the last path.</summary>
    public int PathLength => _path.Count;

    public List<JobMove> Find()
    {
        _moves.Clear();
        FindPath();
        SequenceSet sequences = graph.Sequences;
        int last = 0;
        for (int index = 0; index < _path.Count; index++)
        {
            int job = _path[index];
            AddMovesToOtherMachines(job);
            if (index + 1 == _path.Count || sequences.Previous[job] != _path[index + 1])
            {
                AddMovesWithinRun(sequences.Machines[job], sequences.PlaceOf(job), sequences.PlaceOf(_path[last]));
                last = index + 1;
            }
        }

        return _moves;
    }

    /// <summary>A random longest path, from its end back.</summary>
    private void FindPath()
    {
        _path.Clear();
        var choice = new RandomChoice(random);
        for (int job = 0; job < graph.Ends.Length; job++)
        {
            choice.OfferIf(graph.EndsLongestPath(job), job);
        }

        while (choice.Job != NoJob)
        {
            int job = choice.Job;
            _path.Add(job);
            choice = new RandomChoice(random);
            int previous = graph.Sequences.Previous[job];
            choice.OfferIf(previous != NoJob && graph.Ends[previous] == graph.StartOf(job), previous);
            foreach (int predecessor in graph.PredecessorsOf(job))
            {
                choice.OfferIf(graph.IsHeldUpBy(job, predecessor), predecessor);
            }
        }
    }

    private void AddMovesWithinRun(int machine, int first, int last)
    {
        for (int place = first; place < last; place++)
        {
            AddMove(machine, place, last);
            if (place > first)
            {
                AddMove(machine, first, place);
            }

            if (place + 1 < last)
            {
                AddMove(machine, last, place);
            }

            if (place > first + 1)
            {
                AddMove(machine, place, first);
            }
        }
    }

    private void AddMove(int machine, int from, int to)
    {
        ReadOnlySpan<int> sequence = graph.Sequences[machine];
        int job = sequence[from];
        if (from < to ? !MayFollow(job, sequence[to]) : !MayPrecede(job, sequence[to]))
        {
            return;
        }

        int first = Math.Min(from, to);
        Span<int> jobs = _reordered.AsSpan(0, Math.Abs(from - to) + 1);
        if (from < to)
        {
            sequence[(from + 1)..(to + 1)].CopyTo(jobs);
            jobs[^1] = job;
        }
        else
        {
            jobs[0] = job;
            sequence[to..from].CopyTo(jobs[1..]);
        }

        int before = graph.Sequences.JobAt(machine, first - 1);
        int after = graph.Sequences.JobAt(machine, first + jobs.Length);
        _moves.Add(new JobMove(job, machine, to, Estimate(before, jobs, after)));
    }

    private long Estimate(int before, ReadOnlySpan<int> jobs, int after)
    {
        long free = DisjunctiveGraph<T>.LatestOf(graph.Ends, before);
        for (int index = 0; index < jobs.Length; index++)
        {
            _starts[index] = Math.Max(free, graph.Ready[jobs[index]]);
            free = _starts[index] + graph.Durations[jobs[index]];
        }

        long remaining = DisjunctiveGraph<T>.LatestOf(graph.Remaining, after);
        long longest = long.MinValue;
        for (int index = jobs.Length - 1; index >= 0; index--)
        {
            remaining = graph.Durations[jobs[index]] + Math.Max(remaining, graph.Following[jobs[index]]);
            longest = Math.Max(longest, _starts[index] + remaining);
        }

        return longest;
    }

    /// <summary>
    /// True where the times show that no successor of a job leads to another, so that it can follow that.
    /// </summary>
    private bool MayFollow(int job, int other)
    {
        foreach (int successor in graph.SuccessorsOf(job))
        {
            if (MayLeadTo(successor, other))
            {
                return false;
            }
        }

        return true;
    }

    private bool MayPrecede(int job, int other)
    {
        foreach (int predecessor in graph.PredecessorsOf(job))
        {
            if (MayLeadTo(other, predecessor))
            {
                return false;
            }
        }

        return true;
    }

    private bool MayLeadTo(int from, int to) =>
        from == to
        || (
            graph.Ends[from] <= graph.StartOf(to)
            && graph.Remaining[from] - graph.Durations[from] >= graph.Remaining[to]
        );

    private void AddMovesToOtherMachines(int job)
    {
        foreach (int machine in modes.MachinesOf(job))
        {
            if (machine != graph.Sequences.Machines[job] && BestPlaceOn(machine, job) is { } move)
            {
                _moves.Add(move);
            }
        }
    }

    private JobMove? BestPlaceOn(int machine, int job)
    {
        ReadOnlySpan<int> sequence = graph.Sequences[machine];
        long duration = graph.DurationOn(job, machine);
        JobMove? best = null;
        for (int place = 0; place <= sequence.Length; place++)
        {
            int before = place == 0 ? NoJob : sequence[place - 1];
            int after = place == sequence.Length ? NoJob : sequence[place];
            long start = Math.Max(graph.Ready[job], DisjunctiveGraph<T>.LatestOf(graph.Ends, before));
            long following = Math.Max(graph.Following[job], DisjunctiveGraph<T>.LatestOf(graph.Remaining, after));
            long estimate = start + duration + following;
            bool isBetter = best is not { } known || estimate < known.Estimate;
            if (isBetter && (before == NoJob || MayFollow(job, before)) && (after == NoJob || MayPrecede(job, after)))
            {
                best = new JobMove(job, machine, place, estimate) { AddedWork = duration - graph.Durations[job] };
            }
        }

        return best;
    }

    /// <summary>Picks one of the jobs that it is offered, each as likely as the others.</summary>
    private struct RandomChoice(Random random)
    {
        private int _count;

        public int Job { get; private set; } = NoJob;

        public void OfferIf(bool condition, int job)
        {
            if (condition)
            {
                _count++;
                Job = _count == 1 || random.Next(_count) == 0 ? job : Job;
            }
        }
    }
}
