namespace Turnwise.Solvers.Heuristic;

/// <summary>All machines of a <see cref="TardinessModel"/> while a search changes their sequences.</summary>
internal sealed class TimedShop
{
    private readonly TardinessModel _model;
    private readonly SequenceDescent[] _descents;
    private readonly TransferDescent _transfers;

    /// <summary>By machine, its version when the last descent had nothing more to try on it.</summary>
    private readonly long[] _settledVersions;

    public TimedShop(TardinessModel model)
    {
        _model = model;
        Machines = [.. Enumerable.Range(0, model.MachineCount).Select(machine => new TimedSequence(model, machine))];
        _descents = Array.ConvertAll(Machines, machine => new SequenceDescent(model, machine));
        _transfers = new TransferDescent(model);
        _settledVersions = new long[model.MachineCount];
    }

    public TimedSequence[] Machines { get; }

    public double Cost => Machines.Sum(machine => machine.Cost);

    public CostedPlan ToPlan() => new(Array.ConvertAll(Machines, machine => machine.AllJobs.ToArray()), Cost);

    public int[] JobsByStart()
    {
        IEnumerable<(int Job, double Start)> starts = Machines.SelectMany(machine =>
            Enumerable.Range(1, machine.Count).Select(place => (machine.Jobs[place], machine.Ends[place - 1]))
        );
        return [.. starts.OrderBy(entry => entry.Start).Select(entry => entry.Job)];
    }

    public void Load(int[][] sequences)
    {
        foreach (TimedSequence machine in Machines)
        {
            machine.Load(sequences[machine.Machine]);
        }
    }

    /// <summary>Goes back to a plan in which a descent has ended.</summary>
    public void Restore(CostedPlan plan)
    {
        Load(plan.Sequences);
        foreach (TimedSequence machine in Machines)
        {
            _settledVersions[machine.Machine] = machine.Version;
        }
    }

    /// <summary>Gives each job in turn to the machine where it ends first.</summary>
    public void LoadInOrder(int[] order)
    {
        Load([.. Machines.Select(_ => Array.Empty<int>())]);
        foreach (int job in order)
        {
            TimedSequence best = Machines[0];
            foreach (TimedSequence machine in Machines)
            {
                best = EndIfAdded(machine, job) < EndIfAdded(best, job) ? machine : best;
            }

            best.Replace(best.End, best.End, [job]);
        }
    }

    public void DescendQuickly()
    {
        foreach (TimedSequence machine in Machines.Where(IsUnsettled))
        {
            _descents[machine.Machine].DescendQuickly();
        }
    }

    public void DescendFully()
    {
        while (Machines.FirstOrDefault(IsUnsettled) is { } machine)
        {
            _descents[machine.Machine].DescendFully();
            _settledVersions[machine.Machine] = machine.Version;

            // A machine that is unsettled will try this pair when its own turn comes.
            foreach (TimedSequence other in Machines.Where(other => other != machine && !IsUnsettled(other)))
            {
                _transfers.Improve(machine, other);
            }
        }
    }

    /// <summary>About what a tenth of a mean changeover costs the late jobs. Losses are measured in it.</summary>
    public double LossUnit()
    {
        // Stands in for the changeovers where there are none.
        const double ShareOfDuration = 0.01;
        double weight = Machines.Average(machine => machine.LateWeight) + (2 * _model.Weights.Average());
        return weight * (_model.MeanSetup + (ShareOfDuration * _model.MeanDuration)) / 10;
    }

    private static double EndIfAdded(TimedSequence machine, int job) =>
        machine.Ends[machine.Count] + machine.Setup(machine.Jobs[machine.Count], job) + machine.Durations[job];

    private bool IsUnsettled(TimedSequence machine) => machine.Version != _settledVersions[machine.Machine];
}
