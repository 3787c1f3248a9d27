namespace Turnwise.Tests.Oracle;

/// <summary>Whether timing adds a stop that a plan does not name, where it delays no start.</summary>
internal enum IdleTime
{
    StaysIdle,
    TakesStops,
}

/// <summary>Each machine's sequence of jobs, and the jobs before which it stops in any case.</summary>
internal sealed record Sequences(List<int>[] Jobs, HashSet<int> StopsBefore)
{
    public static Sequences Empty(PlainShop shop) => new([.. shop.Machines.Select(_ => new List<int>())], []);

    public static Sequences Of(PlainShop shop, Outcome outcome)
    {
        Sequences sequences = Empty(shop);
        Array.ForEach(outcome.Steps, step => sequences.Jobs[step.Machine].Add(step.Job));
        sequences.StopsBefore.UnionWith(outcome.Steps.Where(step => step.StopsFirst).Select(step => step.Job));
        return sequences;
    }

    /// <summary>Reads a schedule's public entries.</summary>
    public static Sequences Of(PlainShop shop, Schedule schedule)
    {
        Sequences sequences = Empty(shop);
        ILookup<string, ScheduleEntry> byMachine = schedule.ToLookup(entry => entry.Machine);
        foreach (int machine in shop.AllMachines)
        {
            Rational free = 0;
            bool hasStopped = false;
            foreach (ScheduleEntry entry in byMachine[shop.Machines[machine].Name])
            {
                hasStopped |= entry.Kind == EntryKind.Maintenance && entry.End > free;
                if (entry.Kind == EntryKind.Job)
                {
                    int job = shop.NumberOf(entry.Job.Name);
                    sequences.Jobs[machine].Add(job);
                    if (hasStopped)
                    {
                        sequences.StopsBefore.Add(job);
                    }

                    free = entry.End;
                    hasStopped = false;
                }
            }
        }

        return sequences;
    }
}

/// <summary>Given sequences, timed with every job as early as it can be.</summary>
internal sealed class PlainPlan
{
    private readonly PlainShop _shop;
    private readonly Sequences _sequences;
    private readonly IdleTime _idleTime;

    public PlainPlan(PlainShop shop, Sequences sequences, IdleTime idleTime)
    {
        _shop = shop;
        _sequences = sequences;
        _idleTime = idleTime;
        Ends = new Rational?[shop.Jobs.Length];
        Placements = [.. shop.Machines.Select(_ => new List<Placement>())];

        MachineStatus[] status = shop.StatusAtStart();
        bool hasMoved = true;
        while (hasMoved)
        {
            hasMoved = false;
            foreach (int machine in shop.AllMachines)
            {
                if (NextReadyJob(machine) is { } job)
                {
                    Placement placement = Place(job, machine, status[machine]);
                    Placements[machine].Add(placement);
                    Ends[job] = placement.End;
                    status[machine] = placement.After;
                    hasMoved = true;
                }
            }
        }
    }

    /// <summary>Null for a job that never gets to start.</summary>
    public Rational?[] Ends { get; }

    public List<Placement>[] Placements { get; }

    public bool IsStuck => Ends.Contains(null);

    public IEnumerable<Rule> Broken => Placements.SelectMany(all => all).SelectMany(placement => placement.Broken);

    public Rational?[] JobCosts => [.. _shop.AllJobs.Select(job => _shop.CostOf(job, Ends[job].Value))];

    public Rational[] Costs => _shop.AgentCosts(JobCosts);

    private int? NextReadyJob(int machine)
    {
        List<int> jobs = _sequences.Jobs[machine];
        int done = Placements[machine].Count;
        bool isReady = done < jobs.Count && _shop.Predecessors[jobs[done]].All(other => Ends[other] is not null);
        return isReady ? jobs[done] : null;
    }

    private Placement Place(int job, int machine, MachineStatus status)
    {
        Rational ready = _shop.ReadyTime(job, Ends);
        var whenDue = new Placement(_shop, job, machine, status, ready, StopChoice.WhenDue);
        if (!_shop.CanStopEarly(machine))
        {
            return whenDue;
        }

        var early = new Placement(_shop, job, machine, status, ready, StopChoice.Early);
        bool fitsInWait = _idleTime == IdleTime.TakesStops && early.Start == whenDue.Start;
        return fitsInWait || _sequences.StopsBefore.Contains(job) ? early : whenDue;
    }
}
