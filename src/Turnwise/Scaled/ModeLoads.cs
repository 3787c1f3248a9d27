using System.Runtime.CompilerServices;
using Turnwise.Numbers;
using Turnwise.Problems;

namespace Turnwise.Scaled;

/// <summary>What each job asks of each machine that can run it.</summary>
internal sealed class ModeLoads<T>
    where T : struct, IInteger<T>
{
    private readonly ScaledProblem<T> _problem;
    private readonly JobModes _modes;

    /// <summary>
    /// For each job, its load on each machine of its set. Null for one whose load is the same on all, and empty where
    /// that holds for every job.
    /// </summary>
    private readonly Workload<T>[]?[] _loads = [];

    public ModeLoads(ScaledProblem<T> problem)
    {
        _problem = problem;
        _modes = problem.Resolved.Modes;
        if (!_modes.HasChoice)
        {
            return;
        }

        bool[] countsAlike = [.. _modes.Sets.Select(CountsWearAlike)];
        _loads = new Workload<T>[]?[problem.JobCount];
        for (int job = 0; job < _loads.Length; job++)
        {
            if (_modes.DurationsOf(job) is not null || !countsAlike[_modes.SetOf(job)])
            {
                _loads[job] = LoadsOf(job);
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Workload<T> On(int job, int machine)
    {
        if (_loads.Length == 0 || _loads[job] is not { } loads)
        {
            return _problem.Modes[job].Load;
        }

        return loads[_modes.MachinesOf(job).AsSpan().BinarySearch(machine)];
    }

    private Workload<T>[] LoadsOf(int job) =>
        Array.ConvertAll(_modes.MachinesOf(job), machine =>
            _problem.LoadOf(new Mode(job, machine, _modes.DurationOn(job, machine)))
        );

    private bool CountsWearAlike(int[] set)
    {
        ResolvedMachine[] machines = _problem.Resolved.Machines;
        return set.All(machine => machines[machine].CountsWearLike(machines[set[0]]));
    }
}
