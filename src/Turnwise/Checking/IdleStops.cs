using Turnwise.Problems;
using Turnwise.Results;

namespace Turnwise.Checking;

/// <summary>
/// Moves maintenance into the machines' waiting time. A stop that fits into a wait delays nothing, but is made only
/// where one would otherwise fall due before the next such wait.
/// </summary>
internal sealed class IdleStops(ResolvedProblem problem, Plan plan)
{
    private readonly ShopSimulation _shop = new(problem, rows: null);
    private readonly Wait?[] _lastWaits = new Wait?[problem.Machines.Length];
    private readonly bool[] _earlyStops = new bool[problem.Jobs.Length];

    /// <summary>By job, whether a stop comes early before it: those of the plan, and the waits worth using.</summary>
    public bool[] Find(RunOrder order)
    {
        foreach ((int machine, int first, int count) in order.Parts)
        {
            foreach (int job in plan.Sequences[machine].AsSpan(first, count))
            {
                if (problem.Machines[machine].Maintenance.Interval is long interval)
                {
                    Prepare(job, machine, interval);
                }

                _shop.Run(job, machine);
            }
        }

        return _earlyStops;
    }

    private void Prepare(int job, int machine, long interval)
    {
        MachineSimulation simulation = _shop.Machines[machine];
        _earlyStops[job] = plan.StopsEarlyBefore(job);
        if (_earlyStops[job] || simulation.StopsForFamilyOf(job))
        {
            simulation.StopBefore(job);
            _lastWaits[machine] = null;
        }
        else if (simulation.HasTimeForStopBefore(job, _shop.ReadyTime(job)))
        {
            _lastWaits[machine] = new Wait(job, simulation.Wear);
        }

        Rational jobWear = MachineSimulation.WearOf(problem, job, machine);
        if (_lastWaits[machine] is { } wait && !jobWear.IsZero && simulation.Wear + jobWear > interval)
        {
            // The stop is made in hindsight. It changes no time since that wait, only the wear.
            _earlyStops[wait.Job] = wait.Wear.Sign > 0;
            simulation.Wear -= wait.Wear;
            _lastWaits[machine] = null;
        }
    }

    /// <summary>A job before which a stop would fit, and the wear at that moment.</summary>
    private readonly record struct Wait(int Job, Rational Wear);
}
