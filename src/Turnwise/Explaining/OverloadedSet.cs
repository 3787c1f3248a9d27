using Turnwise.Numbers;
using Turnwise.Problems;
using Turnwise.Scaled;

namespace Turnwise.Explaining;

/// <summary>
/// Finds jobs that overload one machine under some bounds, with none to spare: they cannot all be done before E(S), yet
/// each is needed earlier. It starts from the earliest overloaded time, and drops jobs while the rest still overloads
/// it.
/// </summary>
internal sealed class OverloadedSet<T>
    where T : struct, IInteger<T>
{
    // Under precedence, proving that no job is to spare takes time quadratic in the size of the set.
    private const int MaxJobsToProveMinimal = 3000;

    private readonly ScaledProblem<T> _problem;
    private readonly Precedence _precedence;
    private readonly CancellationToken _token;

    /// <summary>By job, its deadline once those of its successors have been carried back.</summary>
    private readonly T[] _deadlines;

    public OverloadedSet(ScaledProblem<T> problem, T[] bounds, CancellationToken token)
    {
        _problem = problem;
        _precedence = problem.Resolved.Precedence;
        _token = token;
        _deadlines = new T[problem.JobCount];
        DeadlineSources = new int[problem.JobCount];
        OwnDeadlines = Array.ConvertAll(problem.Modes, mode =>
            problem.Deadline(mode, bounds[problem.AgentOf[mode.Job]])
        );
    }

    /// <summary>By job, the deadline that its agent's bound or its hard deadline sets.</summary>
    public T[] OwnDeadlines { get; }

    /// <summary>For each job of the set found, the job whose deadline binds it: itself, or a successor.</summary>
    public int[] DeadlineSources { get; }

    /// <summary>The jobs by deadline. Null where the machine is not overloaded.</summary>
    public List<int>? FindOn(int machine)
    {
        IEnumerable<Link> links = _precedence.Links.Where(link => _problem.Modes[link.After].Machine == machine);
        if (FindEarliestOverload([.. _problem.ModesByMachine[machine]], links) is not { } jobs)
        {
            return null;
        }

        jobs = DropShortestJobs(jobs);
        bool mayHaveSpareJobs = _precedence.Links.Length > 0 && jobs.Count <= MaxJobsToProveMinimal;
        return mayHaveSpareJobs ? DropEachJobInTurn(jobs) : jobs;
    }

    public Workload<T> LoadOf(IEnumerable<int> jobs) =>
        jobs.Aggregate(default(Workload<T>), (load, job) => load + _problem.Modes[job].Load);

    private ScaledMachine<T> MachineOf(int job) => _problem.Machines[_problem.Modes[job].Machine];

    /// <summary>The jobs needed by the earliest overloaded time, by deadline. Null if there is no such time.</summary>
    private List<int>? FindEarliestOverload(List<int> jobs, IEnumerable<Link> linksBackwards)
    {
        CarryDeadlinesBack(jobs, linksBackwards);
        T[] deadlines = [.. jobs.Select(job => _deadlines[job])];
        List<int> byDeadline = [.. new IndexSorter<T>().Order(deadlines).ToArray().Select(place => jobs[place])];
        Workload<T> load = default;
        foreach (int job in byDeadline)
        {
            load += _problem.Modes[job].Load;
            if (MachineOf(job).EndOf(load) > _deadlines[job])
            {
                return byDeadline.FindAll(other => _deadlines[other] <= _deadlines[job]);
            }
        }

        return null;
    }

    private void CarryDeadlinesBack(List<int> jobs, IEnumerable<Link> linksBackwards)
    {
        foreach (int job in jobs)
        {
            _deadlines[job] = OwnDeadlines[job];
            DeadlineSources[job] = job;
        }

        foreach ((int before, int after) in linksBackwards)
        {
            if (_deadlines[after] < _deadlines[before])
            {
                _deadlines[before] = _deadlines[after];
                DeadlineSources[before] = after;
            }
        }
    }

    /// <summary>
    /// No earlier time is overloaded, so a subset is too much exactly when it still ends after this one. A job may go
    /// only once no job that takes its deadline from it is left.
    /// </summary>
    private List<int> DropShortestJobs(List<int> jobs)
    {
        ScaledMachine<T> machine = MachineOf(jobs[0]);
        T overloadedTime = _deadlines[jobs[^1]];
        Workload<T> load = LoadOf(jobs);
        var dependants = new int[_problem.JobCount];
        foreach (int job in jobs.Where(job => DeadlineSources[job] != job))
        {
            dependants[DeadlineSources[job]]++;
        }

        // The shortest first, and among those the last in the list.
        var droppable = new PriorityQueue<int, (T Duration, int Place)>();
        foreach (int job in jobs.Where(job => dependants[job] == 0))
        {
            MayDrop(job);
        }

        HashSet<int> kept = [.. jobs];
        while (kept.Count > 1 && droppable.TryDequeue(out int job, out _))
        {
            Workload<T> rest = load - _problem.Modes[job].Load;
            if (machine.EndOf(rest) <= overloadedTime)
            {
                continue;
            }

            load = rest;
            kept.Remove(job);
            int source = DeadlineSources[job];
            dependants[source]--;
            if (source != job && dependants[source] == 0)
            {
                MayDrop(source);
            }
        }

        return jobs.FindAll(kept.Contains);

        void MayDrop(int job) => droppable.Enqueue(job, (_problem.Modes[job].Duration, -job));
    }

    /// <summary>
    /// A deletion filter, which is needed since a job may inherit its deadline along more than one path.
    /// </summary>
    private List<int>? DropEachJobInTurn(List<int> jobs)
    {
        HashSet<int> kept = [.. jobs];
        Link[] statedLinks = StatedLinksBackwards(kept);
        foreach (int job in jobs)
        {
            _token.ThrowIfCancellationRequested();
            kept.Remove(job);
            if (FindOverloadOfKept() is null)
            {
                kept.Add(job);
            }
        }

        return FindOverloadOfKept();

        List<int>? FindOverloadOfKept()
        {
            IEnumerable<Link> links = statedLinks.Where(link =>
                kept.Contains(link.Before) && kept.Contains(link.After)
            );
            return FindEarliestOverload(jobs.FindAll(kept.Contains), links.Concat(PinLinksBackwards(kept)));
        }
    }

    private Link[] StatedLinksBackwards(HashSet<int> jobs)
    {
        // A job's links to its predecessors must follow the last of its links to a successor.
        var lastLinkFrom = new int[_problem.JobCount];
        foreach ((int index, Link link) in _precedence.Links.Index())
        {
            lastLinkFrom[link.Before] = index + 1;
        }

        return
        [
            .. _precedence
                .Stated.Where(link => jobs.Contains(link.Before) && jobs.Contains(link.After))
                .OrderBy(link => lastLinkFrom[link.After]),
        ];
    }

    /// <summary>
    /// The links that the pins make among some of the jobs. They differ from those of the whole list.
    /// </summary>
    private IEnumerable<Link> PinLinksBackwards(HashSet<int> jobs)
    {
        int[] pinned = Array.FindAll(_precedence.Pinned, jobs.Contains);
        if (pinned.Length == 0)
        {
            yield break;
        }

        foreach (int other in jobs.Except(pinned))
        {
            yield return new Link(pinned[^1], other);
        }

        for (int place = pinned.Length - 1; place > 0; place--)
        {
            yield return new Link(pinned[place - 1], pinned[place]);
        }
    }
}
