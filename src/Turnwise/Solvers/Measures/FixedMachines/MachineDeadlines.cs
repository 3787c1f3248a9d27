using Turnwise.Numbers;
using Turnwise.Problems;
using Turnwise.Scaled;

namespace Turnwise.Solvers.Measures;

/// <summary>
/// The agents' bounds as deadlines in working time. Where the exact method applies, a plan keeps the bounds exactly
/// when it keeps these.
/// </summary>
internal sealed class MachineDeadlines<T>
    where T : struct, IInteger<T>
{
    private readonly ScaledProblem<T> _problem;
    private readonly Workload<T>[] _pinnedLoads;
    private readonly Dictionary<int, T> _pinnedEnds = [];

    public MachineDeadlines(ScaledProblem<T> problem, T[] bounds)
    {
        _problem = problem;
        _pinnedLoads = new Workload<T>[problem.Machines.Length];
        OfJob = Array.ConvertAll(problem.Modes, mode => problem.Deadline(mode, bounds[problem.AgentOf[mode.Job]]));
        foreach (int job in problem.Resolved.Precedence.Pinned)
        {
            int machine = problem.Modes[job].Machine;
            _pinnedLoads[machine] += problem.Modes[job].Load;
            OfJob[job] = problem.Machines[machine].EndOf(_pinnedLoads[machine]);
            _pinnedEnds[job] = OfJob[job];
        }

        foreach (Link link in problem.Links)
        {
            OfJob[link.Before] = T.Min(OfJob[link.Before], OfJob[link.After]);
        }
    }

    /// <summary>By job. A pinned job has its very end, and no job has more than its successors.</summary>
    public T[] OfJob { get; }

    /// <summary>No plan ends a job earlier.</summary>
    public T EarliestEnd(int job)
    {
        ScaledMode<T> mode = _problem.Modes[job];
        return _pinnedEnds.TryGetValue(job, out T end)
            ? end
            : _problem.Machines[mode.Machine].EndOf(_pinnedLoads[mode.Machine] + mode.Load);
    }
}
