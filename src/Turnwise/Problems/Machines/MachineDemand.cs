namespace Turnwise.Problems;

/// <summary>The totals of all jobs that may run on one machine.</summary>
internal readonly record struct MachineDemand(int Jobs, long Pieces, Rational Time)
{
    /// <summary>By machine.</summary>
    public static MachineDemand[] Of(Job[] jobs, JobModes modes, int machineCount)
    {
        var byMachine = new MachineDemand[machineCount];
        var bySet = new MachineDemand[modes.Sets.Count];
        for (int job = 0; job < jobs.Length; job++)
        {
            if (modes.DurationsOf(job) is not { } durations)
            {
                bySet[modes.SetOf(job)] += new MachineDemand(1, jobs[job].Quantity, jobs[job].Duration);
                continue;
            }

            foreach ((int place, int machine) in modes.MachinesOf(job).Index())
            {
                byMachine[machine] += new MachineDemand(1, jobs[job].Quantity, durations[place]);
            }
        }

        foreach ((int set, int[] machines) in modes.Sets.Index())
        {
            foreach (int machine in machines)
            {
                byMachine[machine] += bySet[set];
            }
        }

        return byMachine;
    }

    public static MachineDemand operator +(MachineDemand left, MachineDemand right) =>
        new(left.Jobs + right.Jobs, left.Pieces + right.Pieces, left.Time + right.Time);
}
