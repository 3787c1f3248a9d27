using Turnwise.Messages;

namespace Turnwise.Problems;

/// <summary>
/// The machines of a problem, numbered: those that it lists, else those that its jobs name, else one without a name.
/// </summary>
internal sealed class MachineList
{
    public const int MaxMachines = 2000;

    private readonly List<MachineSettings> _settings = [];

    /// <summary>By the name of a machine, or of a group of copies.</summary>
    private readonly Dictionary<string, int[]> _numbers = [];

    public MachineList(Problem problem)
    {
        foreach (ShopMachine machine in problem.Machines)
        {
            AddListed(problem, machine);
        }

        if (problem.Machines.Count == 0 && problem.List.NamesMachines)
        {
            AddNamedByJobs(problem);
        }

        if (_settings.Count == 0)
        {
            _settings.Add(new MachineSettings(problem, name: null, own: null));
        }
    }

    public IReadOnlyList<MachineSettings> Settings => _settings;

    public int Count => _settings.Count;

    public IReadOnlyCollection<string> Names => _numbers.Keys;

    /// <summary>The machine of that name, or the copies in a group of that name.</summary>
    public int[]? Find(string name) => _numbers.GetValueOrDefault(name);

    private static InvalidProblemException Refuse(Message reason) => new(reason, field: nameof(Problem.Machines));

    private void AddListed(Problem problem, ShopMachine? machine)
    {
        if (string.IsNullOrEmpty(machine?.Name))
        {
            throw Refuse(MachineMessages.MachineWithoutName());
        }

        if (machine.Copies < 1)
        {
            throw Refuse(MachineMessages.CopiesOutOfRange(machine.Name, machine.Copies));
        }

        if (machine.Copies > MaxMachines - Count)
        {
            throw Refuse(MachineMessages.TooManyMachines(MaxMachines));
        }

        Register(machine.Name, [.. Enumerable.Range(Count, machine.Copies)]);
        if (machine.Copies == 1)
        {
            _settings.Add(new MachineSettings(problem, machine.Name, machine));
            return;
        }

        for (int copy = 1; copy <= machine.Copies; copy++)
        {
            string name = $"{machine.Name} {copy}";
            Register(name, [Count]);
            _settings.Add(new MachineSettings(problem, name, machine));
        }
    }

    private void Register(string name, int[] numbers)
    {
        if (!_numbers.TryAdd(name, numbers))
        {
            throw Refuse(MachineMessages.RepeatedMachineName(name));
        }
    }

    private void AddNamedByJobs(Problem problem)
    {
        Job[] jobs = problem.List.All;
        for (int job = 0; job < jobs.Length; job++)
        {
            IReadOnlyList<string> names = jobs[job].Machines;
            if (names.Count == 0)
            {
                names = [.. jobs[job].Durations.Keys];
            }

            for (int index = 0; index < names.Count; index++)
            {
                AddIfNew(problem, names[index], job);
            }
        }
    }

    private void AddIfNew(Problem problem, string name, int job)
    {
        if (_numbers.ContainsKey(name))
        {
            return;
        }

        if (Count == MaxMachines)
        {
            throw new InvalidProblemException(MachineMessages.TooManyMachines(MaxMachines), job, nameof(Job.Machines));
        }

        Register(name, [Count]);
        _settings.Add(new MachineSettings(problem, name, own: null));
    }
}
