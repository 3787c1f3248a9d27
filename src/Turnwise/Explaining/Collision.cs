using Turnwise.Jobs;
using Turnwise.Numbers;
using static Turnwise.Messages.Phrases;

namespace Turnwise.Explaining;

/// <summary>
/// Explains bounds that cannot be met: these jobs cannot all be done before E(S), yet each is needed earlier. It starts
/// from the earliest failing time, and drops jobs until none is to spare.
/// </summary>
internal sealed class Collision<T>(Instance<T> instance, T[] bounds, SearchBudget budget)
    where T : struct, IInteger<T>
{
    // Under precedence, proving that no job is to spare takes time quadratic in the size of the set.
    private const int MaxProven = 3000,
        MaxNamed = 6;

    private readonly ResolvedProblem _model = instance.Model;
    private readonly T[] _own = new T[instance.Jobs],
        _needed = new T[instance.Jobs];

    /// <summary>The job that each one's deadline comes from: itself, or a successor.</summary>
    private readonly int[] _source = new int[instance.Jobs];

    public Conflict Explain()
    {
        for (int job = 0; job < instance.Jobs; job++)
        {
            int agent = instance.Agent[job];
            if (
                instance.Counts[job]
                && instance.Curves[job].At(instance.Duration[job]) > bounds[agent]
                && !instance.IsSummed(agent)
            )
            {
                return TooDear(job, agent);
            }
        }

        if (
            Enumerable.Range(0, bounds.Length).FirstOrDefault(agent => bounds[agent] < instance.Least[agent], -1)
            is int hopeless
                and >= 0
        )
        {
            return new(
                [],
                $"The cost of {_model.Agents.Names[hopeless]} is at least {instance.Cost(hopeless, instance.Least[hopeless])} in any order, above its limit of {_model.Limits[hopeless]}."
            );
        }

        for (int job = 0; job < instance.Jobs; job++)
        {
            _own[job] = instance.Deadline(job, bounds[instance.Agent[job]]);
        }

        List<int> jobs = FirstFailure([.. Enumerable.Range(0, instance.Jobs)], _model.Precedence.Links)!;
        jobs = DropShortest(jobs);
        if (_model.Precedence.Links.Length > 0 && jobs.Count <= MaxProven)
        {
            jobs = DropEach(jobs);
        }

        return Describe(jobs);
    }

    private Conflict TooDear(int job, int agent) =>
        new(
            [_model.Jobs[job]],
            $"Job {Quote(_model.Jobs[job].Id)} costs at least {instance.Cost(agent, instance.Curves[job].At(instance.Duration[job]))} even if it runs first, above the limit of {_model.Limits[agent]} for {_model.Agents.Names[agent]}."
        );

    private T End(IEnumerable<int> jobs) =>
        jobs.Aggregate(
            (Duration: T.Zero, Count: 0L),
            (sum, job) => (sum.Duration + instance.Duration[job], sum.Count + instance.Count[job]),
            sum => instance.End(sum.Duration, sum.Count)
        );

    /// <summary>The jobs needed by the earliest failing time, by deadline, or null if there is none.</summary>
    private List<int>? FirstFailure(List<int> jobs, IEnumerable<Link> links)
    {
        jobs.ForEach(job => (_needed[job], _source[job]) = (_own[job], job));
        foreach ((int before, int after) in links.Where(link => _needed[link.After] < _needed[link.Before]))
        {
            (_needed[before], _source[before]) = (_needed[after], after);
        }

        jobs =
        [
            .. new IndexSorter<T>().Order([.. jobs.Select(job => _needed[job])]).ToArray().Select(place => jobs[place]),
        ];
        (T duration, long count) = (T.Zero, 0);
        foreach (int job in jobs)
        {
            if (instance.End(duration += instance.Duration[job], count += instance.Count[job]) > _needed[job])
            {
                return jobs.FindAll(other => _needed[other] <= _needed[job]);
            }
        }

        return null;
    }

    /// <summary>No earlier time fails, so a subset fails exactly when it still ends after this one.</summary>
    private List<int> DropShortest(List<int> jobs)
    {
        T time = _needed[jobs[^1]],
            duration = jobs.Aggregate(T.Zero, (sum, job) => sum + instance.Duration[job]);
        long count = jobs.Sum(job => instance.Count[job]);
        var dependants = new int[instance.Jobs];
        jobs.ForEach(job => dependants[_source[job]] += _source[job] == job ? 0 : 1);
        var free = new PriorityQueue<int, (T, int)>(
            jobs.Where(job => dependants[job] == 0).Select(job => (job, (instance.Duration[job], -job)))
        );
        HashSet<int> kept = [.. jobs];
        while (free.TryDequeue(out int job, out _))
        {
            if (kept.Count > 1 && instance.End(duration - instance.Duration[job], count - instance.Count[job]) > time)
            {
                (duration, count) = (duration - instance.Duration[job], count - instance.Count[job]);
                kept.Remove(job);
                if (_source[job] != job && --dependants[_source[job]] == 0)
                {
                    free.Enqueue(_source[job], (instance.Duration[_source[job]], -_source[job]));
                }
            }
        }

        return jobs.FindAll(kept.Contains);
    }

    /// <summary>Tries the list without each job in turn, since a job may inherit its deadline along more than one path.</summary>
    private List<int> DropEach(List<int> jobs)
    {
        HashSet<int> kept = [.. jobs];
        var rank = new int[instance.Jobs];
        _model.Precedence.Links.Index().ToList().ForEach(link => rank[link.Item.Before] = link.Index + 1);
        Link[] stated =
        [
            .. _model
                .Precedence.Stated.Where(link => kept.Contains(link.Before) && kept.Contains(link.After))
                .OrderBy(link => rank[link.After]),
        ];
        foreach (int job in jobs)
        {
            budget.ThrowIfCancelled();
            if (kept.Remove(job) && Failure() is null)
            {
                kept.Add(job);
            }
        }

        return Failure()!;

        List<int>? Failure()
        {
            int[] pinned = Array.FindAll(_model.Precedence.Pinned, kept.Contains);
            IEnumerable<Link> links = stated.Where(link => kept.Contains(link.Before) && kept.Contains(link.After));
            if (pinned.Length > 0)
            {
                links = links
                    .Concat(kept.Except(pinned).Select(other => new Link(pinned[^1], other)))
                    .Concat(pinned.Zip(pinned.Skip(1), (before, after) => new Link(before, after)).Reverse());
            }

            return FirstFailure(jobs.FindAll(kept.Contains), links);
        }
    }

    private Conflict Describe(List<int> jobs)
    {
        string end = _model.WriteTime(instance.Time(instance.ClockAt(End(jobs))));
        long stops = _model.Wear.Stops(jobs.Sum(job => instance.Count[job]));
        string with = stops == 0 || instance.Maintenance.IsZero ? "" : $", with {Count(stops, "maintenance stop")}";
        string message = jobs is [int only]
            ? $"Job {Quote(_model.Jobs[only].Id)} cannot be done before {end}{with}, yet it is needed {Need(only)}."
            : $"These {Number(jobs.Count)} jobs cannot all be done before {end}{with}, yet each is needed earlier: "
                + string.Join("; ", jobs.TakeLast(MaxNamed).Select(job => $"{Quote(_model.Jobs[job].Id)} {Need(job)}"))
                + (jobs.Count > MaxNamed ? $"; and {Number(jobs.Count - MaxNamed)} more, no later than those." : ".");
        return new([.. jobs.Select(job => _model.Jobs[job])], message);
    }

    private string Need(int job)
    {
        if (_source[job] != job)
        {
            return $"before {Quote(_model.Jobs[_source[job]].Id)}{(_model.Precedence.Pinned.Contains(job) ? " (it is pinned first)" : "")}";
        }

        if (_model.Jobs[job].Deadline is { } deadline && _own[job] == instance.Cap[job])
        {
            return $"by {_model.WriteTime(deadline)} (its deadline)";
        }

        // The last moment within the limit may lie between two ticks. For a line it is known exactly.
        int agent = instance.Agent[job];
        (Costs.Curve<T> curve, Rational limit) = (instance.Curves[job], _model.Limits[agent] ?? 0);
        Rational latest = curve.IsLine
            ? ((limit * instance.Scales[agent]) - curve.Offset.AsRational)
                / curve.Slope.AsRational
                / instance.TicksPerUnit
            : instance.Time(curve.Latest(bounds[agent], T.Zero, instance.ClockHorizon));
        return $"by {_model.WriteTime(_model.Problem.Calendar is null ? latest.RoundedDown() : latest)} (the limit of {limit} for {_model.Agents.Names[agent]})";
    }
}
