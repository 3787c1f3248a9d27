using Turnwise.Messages;

namespace Turnwise.Problems;

/// <summary>One way to run a job: on this machine, for this long.</summary>
internal readonly record struct Mode(int Job, int Machine, Rational Duration);

/// <summary>
/// Where each job can run, and for how long. Jobs with the same choice of machines share one set, so that a million
/// jobs which may each go to a hundred machines take no more room than on one.
/// </summary>
internal sealed class JobModes
{
    private readonly Job[] _jobs;
    private readonly MachineList _machines;
    private readonly List<int[]> _sets = [];
    private readonly Dictionary<string, int> _setsByNames = [];
    private readonly Dictionary<string, int> _setsByNumbers = [];

    /// <summary>Empty where all jobs have the first set.</summary>
    private readonly int[] _setOfJob = [];

    /// <summary>For the jobs with durations by machine, those of their set's machines. Empty where none has.</summary>
    private readonly Rational[]?[] _durations = [];

    /// <param name="list">The jobs.</param>
    /// <param name="machines">The machines.</param>
    /// <param name="boundMachines">By name, the machines of jobs that have lost their choice.</param>
    public JobModes(JobList list, MachineList machines, IReadOnlyDictionary<string, string> boundMachines)
    {
        _jobs = list.All;
        _machines = machines;
        if (!list.NamesMachines && boundMachines.Count == 0)
        {
            _sets.Add([.. Enumerable.Range(0, machines.Count)]);
            return;
        }

        _setOfJob = new int[_jobs.Length];
        _durations = list.HasDurationsByMachine ? new Rational[]?[_jobs.Length] : [];
        for (int job = 0; job < _jobs.Length; job++)
        {
            _setOfJob[job] = FindSet(job, _jobs[job].Machines);
            if (list.HasDurationsByMachine && _jobs[job].Durations.Count > 0)
            {
                _durations[job] = ReadDurations(job);
            }

            if (boundMachines.Count > 0 && boundMachines.TryGetValue(_jobs[job].Name, out string? machine))
            {
                Bind(job, machine);
            }
        }

        if (boundMachines.Count > 0)
        {
            DropUnusedSets();
        }
    }

    /// <summary>The different choices of machines, each rising.</summary>
    public IReadOnlyList<int[]> Sets => _sets;

    public bool HasChoice => _sets.Exists(set => set.Length > 1);

    public int SetOf(int job) => _setOfJob.Length == 0 ? 0 : _setOfJob[job];

    public int[] MachinesOf(int job) => _sets[SetOf(job)];

    public bool CanRunOn(int job, int machine) => MachinesOf(job).AsSpan().BinarySearch(machine) >= 0;

    /// <summary>The machine that a job is bound to. Null where it has a choice.</summary>
    public int? OnlyMachineOf(int job) => MachinesOf(job) is [int machine] ? machine : null;

    public bool AreBoundToOneMachine(int first, int second) =>
        SetOf(first) == SetOf(second) && MachinesOf(first).Length == 1;

    /// <summary>A job's duration on each of its machines. Null where that is its stated duration on all.</summary>
    public Rational[]? DurationsOf(int job) => _durations.Length == 0 ? null : _durations[job];

    /// <summary>The stated duration on a machine that cannot run the job.</summary>
    public Rational DurationOn(int job, int machine)
    {
        if (DurationsOf(job) is not { } durations)
        {
            return _jobs[job].Duration;
        }

        int place = MachinesOf(job).AsSpan().BinarySearch(machine);
        return place >= 0 ? durations[place] : _jobs[job].Duration;
    }

    /// <summary>The job on the first of the machines where it is quickest.</summary>
    public Mode ShortestOf(int job)
    {
        if (DurationsOf(job) is not { } durations)
        {
            return new Mode(job, MachinesOf(job)[0], _jobs[job].Duration);
        }

        int place = Array.IndexOf(durations, durations.Min());
        return new Mode(job, MachinesOf(job)[place], durations[place]);
    }

    /// <summary>The least number that makes every duration whole.</summary>
    public Rational FindDurationScale()
    {
        Rational scale = 1;
        for (int job = 0; job < _jobs.Length; job++)
        {
            scale = _jobs[job].Duration.ScaleToInteger(scale);
            foreach (Rational duration in DurationsOf(job) ?? [])
            {
                scale = duration.ScaleToInteger(scale);
            }
        }

        return scale;
    }

    private void Bind(int job, string machine)
    {
        int set = FindSet(job, [machine]);
        if (DurationsOf(job) is not null)
        {
            _durations[job] = [DurationOn(job, _sets[set][0])];
        }

        _setOfJob[job] = set;
    }

    private void DropUnusedSets()
    {
        int[] used = [.. _setOfJob.Distinct().Order()];
        int[][] sets = Array.ConvertAll(used, set => _sets[set]);
        _sets.Clear();
        _sets.AddRange(sets);
        for (int job = 0; job < _setOfJob.Length; job++)
        {
            _setOfJob[job] = Array.BinarySearch(used, _setOfJob[job]);
        }
    }

    private int FindSet(int job, IReadOnlyList<string> names)
    {
        string key = names.Count == 1 ? names[0] : string.Join('\0', names);
        if (_setsByNames.TryGetValue(key, out int set))
        {
            return set;
        }

        IEnumerable<int> named = names.SelectMany(name => Require(name, job, nameof(Job.Machines)));
        int[] machines = [.. names.Count == 0 ? Enumerable.Range(0, _machines.Count) : named.Distinct().Order()];
        string numbers = string.Join(',', machines);
        if (_setsByNumbers.TryAdd(numbers, _sets.Count))
        {
            _sets.Add(machines);
        }

        _setsByNames[key] = _setsByNumbers[numbers];
        return _setsByNames[key];
    }

    private Rational[] ReadDurations(int job)
    {
        int[] machines = MachinesOf(job);
        var durations = new Rational[machines.Length];
        Array.Fill(durations, _jobs[job].Duration);

        // A group's duration comes first, so that one copy's own wins over it.
        IEnumerable<string> names = _jobs[job].Durations.Keys;
        foreach (string name in names.OrderByDescending(name => _machines.Find(name)?.Length))
        {
            int[] named = Require(name, job, nameof(Job.Durations));
            int[] places =
            [
                .. named.Select(machine => Array.BinarySearch(machines, machine)).Where(place => place >= 0),
            ];
            if (places.Length == 0)
            {
                Message reason = MachineMessages.DurationOnOtherMachine(_jobs[job].Name, name);
                throw new InvalidProblemException(reason, job, nameof(Job.Durations));
            }

            foreach (int place in places)
            {
                durations[place] = _jobs[job].Durations[name];
            }
        }

        return durations;
    }

    private int[] Require(string name, int job, string field) =>
        _machines.Find(name)
        ?? throw new InvalidProblemException(MachineMessages.UnknownMachine(name, _machines.Names), job, field);
}
