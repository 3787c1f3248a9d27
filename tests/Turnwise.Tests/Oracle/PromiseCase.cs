namespace Turnwise.Tests.Oracle;

/// <summary>What a promise is asked against.</summary>
public enum Yesterday
{
    NoPlan,
    Plan,
    FrozenPlan,
}

/// <summary>A random shop with one order to promise, limits, objectives and perhaps a previous plan.</summary>
internal sealed class PromiseCase
{
    private readonly Random _random;
    private readonly Case _given;
    private readonly PlainShop _shop;

    /// <summary>The previous plan: each job after its predecessors, and the pinned ones first.</summary>
    private readonly List<Run> _planned = [];

    public PromiseCase(Case given, Yesterday yesterday)
    {
        _given = given;
        _random = given.Random;
        _shop = new PlainShop(given);
        Id = _random.Pick(_shop.Jobs).Id;
        given.UncostedOrder = Id;
        if (yesterday != Yesterday.NoPlan)
        {
            DrawPreviousPlan();
        }

        int frozen = yesterday == Yesterday.FrozenPlan && _planned.Count > 0 ? _random.Next(1, 4) : 0;
        WithOrder = given.For(Freeze(frozen));
        Oracle = new Exhaustive(WithOrder);
        WithOrder.AddLimits(Oracle.Front());
        Objectives = _random.OneIn(8) ? [] : given.Objectives();
        given.Problem = given.Problem with
        {
            Limits = WithOrder.Problem.Limits,
            Objectives = Objectives.Count == 0 ? [Objective.Fair] : [.. Objectives.Select(goal => goal.Objective)],
            Previous = [.. _planned.Select(Entry)],
            Freeze = frozen > 0 ? frozen : null,
            Then = _random.OneIn(8) ? [Measure.TotalTardiness] : [],
        };
        WithOrder.Problem = WithOrder.Problem with { Limits = LimitsThatBind() };
    }

    public string Id { get; }

    /// <summary>What the library is given.</summary>
    public Problem Problem => _given.Problem;

    /// <summary>The same with the freeze written out as pins and machines.</summary>
    public Case WithOrder { get; }

    public Exhaustive Oracle { get; }

    /// <summary>Empty under the fair objective.</summary>
    public List<(Objective Objective, Func<Rational[], Rational> At)> Objectives { get; }

    /// <summary>The previous plan's other jobs in their order, each with its machine.</summary>
    public IEnumerable<PlannedJob> PlannedOthers => _planned.Select(Entry).Where(entry => entry.Order != Id);

    /// <summary>Null where there is no other order.</summary>
    public Case WithoutOrder()
    {
        Problem problem = WithOrder.Problem;
        string[] names = [Id, .. problem.Jobs.Where(job => job.Id == Id).Select(job => job.Name)];
        Job[] others =
        [
            .. problem.Jobs.Where(job => job.Id != Id).Select(job => job with { After = [.. job.After.Except(names)] }),
        ];
        if (others.Length == 0)
        {
            return null;
        }

        return WithOrder.For(
            problem with
            {
                List = new Problem(others).List,
                First = [.. problem.First.Except(names)],
            }
        );
    }

    /// <summary>A limit says nothing about an agent whose only cost would be the order's.</summary>
    private Dictionary<string, Rational> LimitsThatBind()
    {
        string agent = _given.AgentOf(_shop.Jobs.First(job => job.Id == Id));
        bool hasCost = _shop.AllJobs.Any(job =>
            _given.AgentOf(_shop.Jobs[job]) == agent && _shop.CostOf(job, 0) is not null
        );
        return Problem.Limits.Where(limit => hasCost || limit.Key != agent).ToDictionary();
    }

    /// <summary>It may lack its last job and the order, and pays no heed to deadlines or limits.</summary>
    private void DrawPreviousPlan()
    {
        List<int> left = [.. _random.Shuffled(_shop.AllJobs).OrderBy(job => _shop.PinRanks[job])];
        List<int> order = [];
        while (left.Count > 0)
        {
            order.Add(left.Find(job => !_shop.Predecessors[job].Any(left.Contains)));
            left.Remove(order[^1]);
        }

        int pins = _given.Problem.First.Count;
        if (!order.Take(pins).Select(job => _shop.PinRanks[job]).SequenceEqual(Enumerable.Range(0, pins)))
        {
            return;
        }

        if (order.Count > pins && _random.OneIn(4))
        {
            order.RemoveAt(order.Count - 1);
        }

        if (_random.OneIn(2))
        {
            order.RemoveAll(job => _shop.Jobs[job].Id == Id);
        }

        _planned.AddRange(order.Select(job => new Run(job, _random.Pick(_shop.Choices[job]))));
    }

    private PlannedJob Entry(Run run, int place) =>
        new(_shop.Jobs[run.Job].Name)
        {
            Order = _shop.Jobs[run.Job].Id,
            Machine = _shop.Machines[run.Machine].Name,
            Start = place,
            End = place + 1,
        };

    /// <summary>The previous plan's first jobs are pinned to their machines, unless they wait for a free one.</summary>
    private Problem Freeze(int count)
    {
        Job[] jobs = [.. _shop.Jobs];
        List<string> first = [.. _given.Problem.First];
        HashSet<int> pinned = [.. _shop.AllJobs.Where(job => _shop.PinRanks[job] < first.Count)];
        foreach ((int job, int machine) in _planned.Take(count))
        {
            if (!pinned.Contains(job) && !_shop.Predecessors[job].All(pinned.Contains))
            {
                continue;
            }

            if (pinned.Add(job))
            {
                first.Add(jobs[job].Name);
            }

            if (_shop.Machines[machine].Name is { } name)
            {
                var durations = new Dictionary<string, Rational>
                {
                    [name] = _shop.Machines[machine].DurationOf(jobs[job]),
                };
                jobs[job] = jobs[job] with { Machines = [name], Durations = durations };
            }
        }

        IEnumerable<ShopMachine> named = _shop
            .Machines.Where(m => m.Name is not null)
            .Select(m => new ShopMachine(m.Name));
        return _given.Problem with
        {
            List = new Problem(jobs).List,
            First = first,
            Machines = _given.Problem.Machines.Count > 0 ? _given.Problem.Machines : [.. named],
        };
    }

    private sealed record Run(int Job, int Machine);
}
