namespace Turnwise.Tests.Oracle;

/// <summary>Draws a shop of up to seven steps from a seed.</summary>
internal sealed class RandomShop
{
    private const int LongestJob = 5;
    private static readonly int[] StepCounts = [1, 2, 3, 3, 3, 3, 4, 4, 4, 4, 4, 4, 4, 5, 5, 5, 5, 5, 5, 6, 6, 6, 7];
    private static readonly string[] MachineNames = ["Saw", "Drill", "Lathe"];

    // As text they would sort in another order.
    private static readonly Rational[] StepNumbers = [2.5m, 9, 10, 20, 100, 110, 1000];

    private readonly Random _random;
    private readonly ShopFeatures _features;
    private readonly ShopMachine[] _machines;
    private readonly bool _listsMachines;
    private readonly int _agentCount;
    private readonly int _stepCount;
    private readonly int _span;

    // Every job comes after all that it waits for.
    private readonly List<Job> _jobs = [];

    private RandomShop(int seed, ShopKind kind)
    {
        _random = new Random(seed);
        _features = new ShopFeatures(_random, kind);
        _stepCount = _random.Pick(StepCounts);
        _agentCount = _features.Has(Feature.ManyAgents) ? _random.Next(2, 5) : _random.Pick([1, 2, 2, 2, 2]);

        int machineCount = kind == ShopKind.OneMachine ? 1 : _random.Pick([1, 2, 2, 2, 3, 3]);
        bool isUnnamed = machineCount == 1 && !_random.OneIn(3);
        _machines = isUnnamed ? [] : DrawMachines(machineCount);
        _listsMachines = _features.Has(Feature.Overrides) || _features.Has(Feature.Copies) || _random.OneIn(2);
        _span = 2 + (_stepCount * LongestJob / (machineCount + 1) * (_features.Has(Feature.Calendar) ? 2 : 1));
    }

    public static Case Draw(int seed, ShopKind kind) => new RandomShop(seed, kind).DrawCase();

    private Case DrawCase()
    {
        while (_jobs.Count < _stepCount)
        {
            _jobs.Add(WithTimes(DrawStep()));
        }

        Job[] jobs = _random.Shuffled(_jobs.Select(WithPredecessors));
        var settings = new RandomMachines(_random, _features);
        Problem problem = settings.WithSettings(new Problem(jobs));
        IEnumerable<ShopMachine> machines = _machines.Select(machine =>
            _features.Has(Feature.Overrides) ? settings.WithOverrides(machine, problem) : machine
        );
        problem = problem with
        {
            Machines = _listsMachines ? [.. machines] : [],
            First = _features.Has(Feature.Pins) ? DrawPins() : [],
            Focus = _features.Hits(Feature.Focus, oneIn: 2) ? [_random.Pick(jobs).Agent] : [],
        };
        return new Case(problem, _random, DrawCost);
    }

    private ShopMachine[] DrawMachines(int count)
    {
        int copies = _features.Has(Feature.Copies) ? _random.Next(Math.Min(2, count), count + 1) : 1;
        ShopMachine[] machines = [.. MachineNames.Take(count - copies + 1).Select(name => new ShopMachine(name))];
        int group = _random.Next(machines.Length);
        machines[group] = machines[group] with { Copies = copies };
        return machines;
    }

    /// <summary>A new order, or the next step of an earlier one.</summary>
    private Job DrawStep()
    {
        Job job = new($"K{_jobs.Count}", $"{(char)('A' + _random.Next(_agentCount))}", DrawDuration())
        {
            Step = _features.Has(Feature.Steps) && !_random.OneIn(4) ? StepNumbers[_jobs.Count] : null,
            Machines = DrawChoices(),
        };
        Job[] earlier = [.. _jobs.Where(other => other.Step is not null)];
        if (job.Step is not null && earlier.Length > 0 && !_random.OneIn(3))
        {
            Job order = _random.Pick(earlier);
            job = job with
            {
                Id = order.Id,
                Agent = order.Agent,
                Machines = _features.Has(Feature.LinksBetweenMachines) ? job.Machines : order.Machines,
            };
        }

        IEnumerable<string> timed = job.Machines;
        if (job.Machines.Count == 0 && _listsMachines)
        {
            timed = _machines.Select(machine => machine.Name);
        }

        int rarity = _features.Has(Feature.Alternatives) ? 2 : 6;
        return job with
        {
            Durations = timed.Where(_ => _random.OneIn(rarity)).ToDictionary(n => n, _ => DrawDuration()),
        };
    }

    private string[] DrawChoices()
    {
        if (_machines.Length == 0)
        {
            return [];
        }

        string[] single = _random.Shuffled(_machines.SelectMany(MachineSettings.NamesOf));
        if (!_features.Has(Feature.Alternatives) || _random.OneIn(3))
        {
            return [single[0]];
        }

        string[] groups = _random.Shuffled(_machines.Select(machine => machine.Name));
        return _random.Pick<string[]>([
            [],
            [.. single.Take(2)],
            [.. single.Take(2)],
            [groups[0]],
            [.. groups.Take(2)],
        ]);
    }

    private Rational DrawDuration() =>
        _features.Hits(Feature.ZeroDurations, oneIn: 3) ? 0 : _features.Time(1, LongestJob);

    // Rules on changes of family are bad input where no job has one.
    private string DrawFamily() => _random.Pick(RandomMachines.Families) ?? (_jobs.Count == 0 ? "red" : null);

    private Job WithTimes(Job job) =>
        job with
        {
            Due = _random.OneIn(10) ? null : _features.Time(-2, _span),
            Weight = _random.Pick<Rational>([0, 1, 1, 1, 2, 3, _features.Has(Feature.Fractions) ? 0.25m : 4]),
            Cost = _features.Hits(Feature.Formulas, oneIn: 6) ? _random.Pick(Kind.Formulas).Cost : null,
            Quantity = _random.Next(1, 5),
            Family = DrawFamily(),
            Deadline = _features.Hits(Feature.Deadlines, oneIn: 4) ? _features.Time(_span / 2, 3 * _span) : null,
            Release = _features.Hits(Feature.Releases, oneIn: 2) ? _features.Time(-2, _span) : null,
            FixedStart = _features.Hits(Feature.FixedStarts, oneIn: 5) ? _features.Time(0, 2 * _span) : null,
            Wait = _features.Hits(Feature.Waits, oneIn: 2) ? _features.Time(0, 4) : 0,
        };

    private Job WithPredecessors(Job job, int place)
    {
        IEnumerable<Job> predecessors = _jobs
            .Take(place)
            .Where(other => _features.Has(Feature.LinksBetweenMachines) || other.Machines.SequenceEqual(job.Machines))
            .Where(_ => _features.Hits(Feature.After, oneIn: 4));
        return job with { After = [.. predecessors.Select(other => NameOrId(other, StepsOf(other).Last()))] };
    }

    private string[] DrawPins()
    {
        // Early jobs wait for few others, so most of these pins can be kept.
        int candidates = _random.OneIn(4) ? _jobs.Count : 3;
        IEnumerable<Job> pinned = _random.Shuffled(_jobs.Take(candidates)).Take(_random.Pick([1, 1, 2, 2, 3]));
        if (!_random.OneIn(3))
        {
            pinned = pinned.OrderBy(_jobs.IndexOf);
        }

        return [.. pinned.Select(job => NameOrId(job, StepsOf(job).First()))];
    }

    private IEnumerable<Job> StepsOf(Job job) => _jobs.Where(other => other.Id == job.Id);

    private string NameOrId(Job job, Job meantById) => job == meantById && _random.OneIn(2) ? job.Id : job.Name;

    private Kind DrawCost()
    {
        if (_features.Has(Feature.Sums) && !_random.OneIn(3))
        {
            return _random.Pick(Kind.Sums);
        }

        return _random.Pick(_features.Hits(Feature.Formulas, oneIn: 2) ? Kind.Formulas : Kind.Linear);
    }
}
