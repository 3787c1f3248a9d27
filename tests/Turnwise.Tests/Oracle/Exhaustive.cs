namespace Turnwise.Tests.Oracle;

/// <summary>One plan, timed: each job's end by its place in the list, and each agent's cost.</summary>
internal sealed record Outcome(Rational[] Ends, Rational[] Costs)
{
    /// <summary>Each job after those before it on its machine.</summary>
    public PlanStep[] Steps { get; init; } = [];
}

/// <summary>One job's part in a plan.</summary>
internal sealed record PlanStep(int Job, int Machine, Rational Start, bool StopsFirst);

/// <summary>Tries every order, every choice of machines and every choice of early stops.</summary>
internal sealed class Exhaustive
{
    private readonly Case _case;
    private readonly string[] _agents;
    private readonly int[] _jobs;
    private readonly MachineStatus[] _status;
    private readonly Rational?[] _ends;
    private readonly Rational?[] _jobCosts;
    private readonly List<PlanStep> _steps = [];

    /// <summary>Searches all jobs, or only some as if the others and the links to them were not there.</summary>
    public Exhaustive(Case given, IEnumerable<Job> only = null)
    {
        _case = given;
        _agents = given.Agents;
        Shop = new PlainShop(given);
        _jobs = [.. (only ?? Shop.Jobs).Select(job => Shop.NumberOf(job.Name))];
        _status = Shop.StatusAtStart();
        _ends = new Rational?[Shop.Jobs.Length];
        _jobCosts = new Rational?[Shop.Jobs.Length];
        Extend(placed: 0, lastJob: -1, lastMachine: -1);
    }

    public PlainShop Shop { get; }

    /// <summary>The plans that keep every rule, whatever the limits.</summary>
    public List<Outcome> All { get; } = [];

    public IEnumerable<Outcome> Within(IReadOnlyDictionary<string, Rational> limits) =>
        All.Where(outcome =>
            limits.All(limit => outcome.Costs[Array.IndexOf(_agents, limit.Key)] <= limit.Value || !HasJobs(limit.Key))
        );

    public static int Compare(Rational[] first, Rational[] second) =>
        first.Zip(second, (a, b) => a.CompareTo(b)).FirstOrDefault(order => order != 0);

    public static bool Dominates(Rational[] first, Rational[] second) =>
        IsNoWorse(first, second) && Compare(first, second) != 0;

    public List<Rational[]> Front()
    {
        List<Rational[]> front = [];
        foreach (Outcome outcome in Within(_case.Problem.Limits))
        {
            if (!front.Exists(known => IsNoWorse(known, outcome.Costs)))
            {
                front.RemoveAll(known => IsNoWorse(outcome.Costs, known));
                front.Add(outcome.Costs);
            }
        }

        front.Sort(Compare);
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

    public static bool IsNoWorse(Rational[] first, Rational[] second) =>
        first.Zip(second).All(pair => pair.First <= pair.Second);

    // In part of the list, a limit on an agent with no job left binds nothing.
    private bool HasJobs(string agent) =>
        _jobs.Length == Shop.Jobs.Length
        || _jobs.Any(job => _case.AgentOf(Shop.Jobs[job]) == agent && Shop.CostOf(job, 0) is not null);

    private void Extend(int placed, int lastJob, int lastMachine)
    {
        if (placed == _jobs.Length)
        {
            All.Add(
                new Outcome(Array.ConvertAll(_ends, end => end ?? 0), Shop.AgentCosts(_jobCosts))
                {
                    Steps = [.. _steps],
                }
            );
            return;
        }

        foreach (int job in _jobs.Where(CanGoNext))
        {
            foreach (int machine in Shop.Choices[job])
            {
                // Two unlinked jobs on different machines give one plan, whichever is placed first.
                bool isRepeat = job < lastJob && machine != lastMachine && !Shop.Predecessors[job].Contains(lastJob);
                if (!isRepeat)
                {
                    TryNext(placed, job, machine);
                }
            }
        }
    }

    private bool CanGoNext(int job) =>
        _ends[job] is null && Shop.Predecessors[job].All(other => _ends[other] is not null || !_jobs.Contains(other));

    private void TryNext(int placed, int job, int machine)
    {
        MachineStatus before = _status[machine];
        Rational ready = Shop.ReadyTime(job, _ends);
        List<Placement> placements = [new Placement(Shop, job, machine, before, ready, StopChoice.WhenDue)];
        if (Shop.CanStopEarly(machine) && before.Wear > 0 && !placements[0].StopsFirst)
        {
            placements.Add(new Placement(Shop, job, machine, before, ready, StopChoice.Early));
        }

        foreach (Placement placement in placements.Where(placement => placement.Broken.Count == 0))
        {
            _status[machine] = placement.After;
            _ends[job] = placement.End;
            _jobCosts[job] = Shop.CostOf(job, placement.End);
            _steps.Add(new PlanStep(job, machine, placement.Start, placement.StopsFirst));
            Extend(placed + 1, job, machine);
            _steps.RemoveAt(placed);
        }

        _status[machine] = before;
        _ends[job] = null;
    }
}
