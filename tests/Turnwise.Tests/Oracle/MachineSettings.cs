namespace Turnwise.Tests.Oracle;

/// <summary>One machine's settings: its own where it has them, and else the problem's.</summary>
internal sealed class MachineSettings(Problem problem, ShopMachine own, string name)
{
    /// <summary>Null for the one machine of a problem that names none.</summary>
    public string Name => name;

    /// <summary>What jobs call this machine together with its copies.</summary>
    public string Group => own.Name;

    public Rational? Maintenance { get; } = own.Maintenance ?? problem.Maintenance;

    public long? MaintainEvery { get; } = own.MaintainEvery ?? problem.MaintainEvery;

    public long? WearLimit { get; } = own.WearLimit ?? problem.WearLimit;

    public long SinceMaintenance { get; } = own.SinceMaintenance ?? problem.SinceMaintenance;

    public bool MaintainOnChange { get; } = own.MaintainOnChange ?? problem.MaintainOnChange;

    public bool NoPause { get; } = own.NoPause ?? problem.NoPause;

    public string CurrentFamily { get; } = own.CurrentFamily ?? problem.CurrentFamily;

    public IReadOnlyList<(string From, string To)> ForbiddenChanges { get; } =
        own.ForbiddenChanges ?? problem.ForbiddenChanges;

    public PlainHours Hours { get; } =
        new(
            problem.Calendar?.Start ?? default,
            own.Shifts ?? problem.Calendar?.Shifts ?? [],
            own.Closed ?? problem.Calendar?.Closed ?? []
        );

    public static MachineSettings[] AllOf(Problem problem)
    {
        IReadOnlyList<ShopMachine> machines = problem.Machines;
        if (machines.Count == 0)
        {
            IEnumerable<string> named = problem.Jobs.SelectMany(job => job.Machines).Distinct();
            machines = [.. named.Select(machine => new ShopMachine(machine))];
        }

        if (machines.Count == 0)
        {
            return [new MachineSettings(problem, new ShopMachine(""), name: null)];
        }

        return [.. machines.SelectMany(own => NamesOf(own).Select(copy => new MachineSettings(problem, own, copy)))];
    }

    public static IEnumerable<string> NamesOf(ShopMachine machine) =>
        machine.Copies == 1
            ? [machine.Name]
            : Enumerable.Range(1, machine.Copies).Select(copy => $"{machine.Name} {copy}");

    public bool CanRun(Job job) =>
        job.Machines.Count == 0 || job.Machines.Contains(Name) || job.Machines.Contains(Group);

    public Rational DurationOf(Job job)
    {
        if (Name is not null && job.Durations.TryGetValue(Name, out Rational duration))
        {
            return duration;
        }

        return job.Durations.GetValueOrDefault(Group, job.Duration);
    }

    public Rational WearOf(Job job) =>
        (own.Count ?? problem.Count) switch
        {
            WearCount.Jobs => 1,
            WearCount.Pieces => job.Quantity,
            _ => DurationOf(job) / (own.WearUnit ?? problem.WearUnit),
        };

    public Rational Changeover(string from, string to)
    {
        Rational usual = own.Changeover ?? problem.Changeover;
        return from == to ? 0 : (own.Changeovers ?? problem.Changeovers).GetValueOrDefault((from, to), usual);
    }
}
