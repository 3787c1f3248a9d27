using Turnwise.Problems;

namespace Turnwise.Checking;

/// <summary>
/// Moves maintenance into a machine's waiting time. A stop that fits into a wait delays nothing, but is made only where
/// one would otherwise fall due before the next such wait.
/// </summary>
internal static class IdleStops
{
    /// <summary>Marks, in <paramref name="earlyStops"/>, the jobs whose wait is worth using.</summary>
    public static void Mark(ResolvedProblem problem, int machine, int[] sequence, bool[] earlyStops)
    {
        MaintenanceRule rule = problem.Machines[machine].Maintenance;
        var simulation = new MachineSimulation(problem, machine, rows: []);
        Wait? lastWait = null;
        foreach (int job in sequence)
        {
            bool stops = earlyStops[job] || simulation.StopsForFamilyOf(job);
            if (stops)
            {
                simulation.StopBefore(job);
                lastWait = null;
            }
            else if (simulation.HasTimeForStopBefore(job))
            {
                lastWait = new Wait(job, simulation.Wear);
            }

            long wearAfter = simulation.Wear + MachineSimulation.WearOf(problem.Jobs[job], rule);
            if (lastWait is { } wait && wearAfter > rule.Interval)
            {
                // The stop is made in hindsight. It changes no time since that wait, only the wear.
                earlyStops[wait.Job] = wait.Wear > 0;
                simulation.Wear -= wait.Wear;
                lastWait = null;
            }

            simulation.Run(job);
        }
    }

    /// <summary>A job before which a stop would fit, and the wear at that moment.</summary>
    private readonly record struct Wait(int Job, long Wear);
}
