namespace Turnwise.Tests.Oracle;

/// <summary>One order, timed: each job's end by its place in the list, and each agent's cost.</summary>
internal sealed record Outcome(Rational[] Ends, Rational[] Costs);

/// <summary>
/// Tries every order, and every choice of early maintenance. It uses nothing of the library but its input types and
/// numbers.
/// </summary>
internal sealed class Exhaustive
{
    private readonly Case _case;
    private readonly Problem _problem;
    private readonly Job[] _jobs;
    private readonly string[] _agents;

    public Exhaustive(Case given, IEnumerable<Job>? only = null)
    {
        (_case, _problem, _agents) = (given, given.Problem, given.Agents);
        _jobs = [.. only ?? _problem.Jobs];
        Extend([], new Rational[_jobs.Length], 0, _problem.SinceMaintenance);
    }

    /// <summary>The orders that keep every rule, whatever the limits.</summary>
    public List<Outcome> All { get; } = [];

    public IEnumerable<Outcome> Within(IReadOnlyDictionary<string, Rational> limits) =>
        All.Where(outcome =>
            limits.All(limit => outcome.Costs[Array.IndexOf(_agents, limit.Key)] <= limit.Value || !HasJobs(limit.Key))
        );

    public static int Compare(Rational[] first, Rational[] second) =>
        first.Zip(second, (a, b) => a.CompareTo(b)).FirstOrDefault(order => order != 0);

    public static bool Dominates(Rational[] first, Rational[] second) =>
        first.Zip(second).All(pair => pair.First <= pair.Second) && Compare(first, second) != 0;

    public List<Rational[]> Front()
    {
        List<Rational[]> front = [];
        foreach (
            Rational[] costs in Within(_problem.Limits)
                .Select(outcome => outcome.Costs)
                .Order(Comparer<Rational[]>.Create(Compare))
        )
        {
            if (!front.Exists(known => Compare(known, costs) == 0 || Dominates(known, costs)))
            {
                front.Add(costs);
            }
        }

        return front;
    }

    /// <summary>The largest regret, or null for costs at which an agent with no range is off its best.</summary>
    public Func<Rational[], Rational?> Regret()
    {
        List<Rational[]> front = Front();
        int[] agents = [.. Enumerable.Range(0, _agents.Length)];
        Rational[] best = [.. agents.Select(agent => front.Min(costs => costs[agent]))];
        Rational[] last =
        [
            .. agents.Select(agent =>
                front.MinBy(
                    costs => costs.Where((_, other) => other != agent).ToArray(),
                    Comparer<Rational[]>.Create(Compare)
                )![agent]
            ),
        ];
        return costs =>
            agents.Any(agent => best[agent] == last[agent] && costs[agent] > best[agent])
                ? null
                : agents.Max(agent =>
                    best[agent] == last[agent] ? 0 : (costs[agent] - best[agent]) / (last[agent] - best[agent])
                );
    }

    // In part of the list, a limit on an agent with no job left binds nothing.
    private bool HasJobs(string agent) =>
        _jobs.Length == _problem.Jobs.Count
        || _jobs.Any(job => _case.AgentOf(job) == agent && _case.CostOf(job, 0) is not null);

    private void Extend(List<int> order, Rational[] ends, Rational now, long run)
    {
        if (order.Count == _jobs.Length)
        {
            All.Add(new Outcome([.. ends], [.. _agents.Select(agent => Cost(agent, ends))]));
            return;
        }

        string[] pinned = [.. _problem.First.Where(id => _jobs.Any(job => job.Id == id))];
        foreach (int next in Enumerable.Range(0, _jobs.Length).Except(order).ToArray())
        {
            Job job = _jobs[next];
            if (
                (order.Count < pinned.Length && pinned[order.Count] != job.Id)
                || _jobs.Where((other, i) => job.After.Contains(other.Id) && !order.Contains(i)).Any()
            )
            {
                continue;
            }

            foreach (
                bool early in _problem.MaintainEvery is not null && job.Release is not null
                    ? [false, true]
                    : (bool[])[false]
            )
            {
                (Rational end, long count) = Run(order.Count == 0 ? null : _jobs[order[^1]], job, early, now, run);
                if (count >= 0 && !(end > job.Deadline))
                {
                    ends[next] = end;
                    Extend([.. order, next], ends, end, count);
                }
            }
        }
    }

    /// <summary>Runs a job piece by piece. The count is -1 where the machine fails.</summary>
    private (Rational End, long Count) Run(Job? previous, Job job, bool early, Rational now, long run)
    {
        long every = _problem.MaintainEvery
            ?? (_problem.Maintenance is null ? null : _problem.WearLimit)
            ?? long.MaxValue;
        bool change = previous is not null && previous.Family != job.Family;
        if (early || run >= every || (change && _problem.MaintainOnChange))
        {
            (now, run) = (Work(now, _problem.Maintenance!.Value), 0);
        }

        now = change
            ? Work(now, _problem.Changeovers.GetValueOrDefault((previous!.Family!, job.Family!), _problem.Changeover))
            : now;
        now = job.Release > now ? job.Release.Value : now;
        long pieces = _problem.Count == WearCount.Pieces ? job.Quantity : 1;
        for (long piece = 0; piece < pieces; piece++)
        {
            (now, run) = run >= every ? (Work(now, _problem.Maintenance!.Value), 0) : (now, run);
            (now, run) = (Work(now, job.Duration / pieces), run + 1);
            if (run > _problem.WearLimit)
            {
                return (now, -1);
            }
        }

        return (now, run);
    }

    private Rational Work(Rational now, Rational left)
    {
        while (_case.IsOpen is not null && left > 0)
        {
            int hour = (int)(now.Numerator / now.Denominator);
            Rational step = _case.IsOpen(hour) ? Rational.Min(left, hour + 1 - now) : hour + 1 - now;
            (now, left) = (now + step, _case.IsOpen(hour) ? left - step : left);
        }

        return now + left;
    }

    private Rational Cost(string agent, Rational[] ends)
    {
        Rational[] costs =
        [
            .. _jobs
                .Select((job, i) => _case.AgentOf(job) == agent ? _case.CostOf(job, ends[i]) : null)
                .OfType<Rational>(),
        ];
        return costs.Length == 0 ? 0
            : _case.Kinds[agent].Summed ? costs.Aggregate((sum, cost) => sum + cost)
            : costs.Max();
    }
}
