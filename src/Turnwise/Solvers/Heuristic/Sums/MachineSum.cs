using Turnwise.Numbers;
using Turnwise.Scaled;

namespace Turnwise.Solvers.Heuristic;

/// <summary>
/// One machine's part of a linear goal over summed costs, where the end of a set of jobs does not depend on their
/// order. Its pinned jobs are done, and the others are numbered from 0.
/// </summary>
internal sealed class MachineSum<T>
    where T : struct, IInteger<T>
{
    private readonly ScaledProblem<T> _problem;
    private readonly LinearGoal<T> _goal;
    private readonly Workload<T> _pinnedLoad;

    public MachineSum(ScaledProblem<T> problem, LinearGoal<T> goal, int machine)
    {
        _problem = problem;
        _goal = goal;
        Machine = problem.Machines[machine];
        Pinned = Array.FindAll(problem.Resolved.Precedence.Pinned, job => problem.Modes[job].Machine == machine);
        Jobs = [.. problem.ModesByMachine[machine].Except(Pinned)];
        Loads = Array.ConvertAll(Jobs, job => problem.Modes[job].Load);
        _pinnedLoad = Pinned.Aggregate(default(Workload<T>), (load, job) => load + problem.Modes[job].Load);
    }

    public ScaledMachine<T> Machine { get; }

    public int[] Pinned { get; }

    /// <summary>By number, the job's place in the problem.</summary>
    public int[] Jobs { get; }

    /// <summary>By number.</summary>
    public Workload<T>[] Loads { get; }

    /// <summary>In working time, when a load is done after the pinned jobs.</summary>
    public T EndOf(Workload<T> load) => Machine.EndOf(_pinnedLoad + load);

    /// <summary>The steps that a job adds to the goal if it ends at a working time.</summary>
    public long StepsAt(int job, T end) =>
        _problem.HasCost[job]
            ? Math.Max(0, _goal.StepsOf(_problem.AgentOf[job], _problem.Curves[job].At(Machine.ClockAt(end))))
            : 0;

    /// <summary>The steps of some jobs that run from time zero.</summary>
    public long StepsOf(IEnumerable<int> sequence)
    {
        Workload<T> load = default;
        long steps = 0;
        foreach (int job in sequence)
        {
            load += _problem.Modes[job].Load;
            steps += StepsAt(job, Machine.EndOf(load));
        }

        return steps;
    }
}
