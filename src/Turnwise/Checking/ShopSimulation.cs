using Turnwise.Problems;
using Turnwise.Results;

namespace Turnwise.Checking;

/// <summary>All machines as the checker walks them, with the times at which jobs become ready.</summary>
internal sealed class ShopSimulation
{
    private readonly ResolvedProblem _problem;

    /// <summary>The ends of the jobs that have run. Empty where no job has a predecessor.</summary>
    private readonly Rational?[] _ends;

    /// <param name="problem">The problem.</param>
    /// <param name="rows">Receives a row for each job, stop and changeover, if they are wanted.</param>
    public ShopSimulation(ResolvedProblem problem, List<ScheduleRow>? rows)
    {
        _problem = problem;
        _ends = new Rational?[problem.Precedence.Stated.Length == 0 ? 0 : problem.Jobs.Length];
        Machines = [.. problem.Machines.Select((_, machine) => new MachineSimulation(problem, machine, rows))];
    }

    public MachineSimulation[] Machines { get; }

    /// <summary>A predecessor that has not run breaks a rule, and holds nothing up.</summary>
    public Rational ReadyTime(int index)
    {
        JobList list = _problem.Stated.List;
        if (!list.HasTimeRules && !list.HasOrderRules)
        {
            return 0;
        }

        Job job = _problem.Jobs[index];
        Rational ready = Rational.Max(job.Release ?? 0, job.FixedStart ?? 0);
        foreach (int predecessor in _problem.Precedence.Predecessors(index))
        {
            if (_ends[predecessor] is { } end)
            {
                ready = Rational.Max(ready, end + job.Wait);
            }
        }

        return ready;
    }

    public void Run(int job, int machine)
    {
        Machines[machine].Run(job, ReadyTime(job));
        if (_ends.Length > 0)
        {
            _ends[job] = Machines[machine].Now;
        }
    }

    /// <summary>Of the machines that can run a job next, the first where it would end soonest.</summary>
    public int ChooseMachine(int job, bool isStopAskedFor)
    {
        int[] machines = _problem.Modes.MachinesOf(job);
        if (machines.Length == 1)
        {
            return machines[0];
        }

        // The likeliest is tried first, so that most others need no trial.
        Rational ready = ReadyTime(job);
        int best = machines.MinBy(LeastEnd);
        Rational bestEnd = EndOn(best);
        foreach (int machine in machines)
        {
            if (IsBetter(machine, LeastEnd(machine)) && IsBetter(machine, EndOn(machine)))
            {
                best = machine;
                bestEnd = EndOn(machine);
            }
        }

        return best;

        Rational EndOn(int machine) => Machines[machine].EndIfRun(job, ready, isStopAskedFor);

        Rational LeastEnd(int machine) =>
            Rational.Max(ready, Machines[machine].Now) + _problem.Modes.DurationOn(job, machine);

        bool IsBetter(int machine, Rational end) => end < bestEnd || (end == bestEnd && machine < best);
    }
}
