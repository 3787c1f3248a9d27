using System.Runtime.CompilerServices;
using Turnwise.Problems;
using Turnwise.Results;

namespace Turnwise.Checking;

/// <summary>
/// Times and scores a plan from the problem alone. It shares no rule's code with the searches, and every schedule that
/// the library returns comes from here.
/// </summary>
internal static class PlanTimer
{
    private const int PrefetchedJobs = 64;

    public static Schedule Time(ResolvedProblem problem, Plan plan)
    {
        plan = plan with { EarlyStops = FindEarlyStops(problem, plan) };
        var rows = new List<ScheduleRow>(EstimateRows(problem, plan));
        foreach ((int machine, int[] sequence) in plan.Sequences.Index())
        {
            var simulation = new MachineSimulation(problem, machine, rows);
            for (int place = 0; place < sequence.Length; place++)
            {
                if (place % PrefetchedJobs == 0)
                {
                    Prefetch(problem, sequence.AsSpan(place, Math.Min(PrefetchedJobs, sequence.Length - place)));
                }

                int job = sequence[place];
                if (plan.StopsEarlyBefore(job) || simulation.StopsForFamilyOf(job))
                {
                    simulation.StopBefore(job);
                }

                simulation.Run(job);
            }
        }

        return new Schedule(problem, plan, rows, AgentCosts(problem, rows));
    }

    /// <summary>
    /// Early maintenance helps only while a machine waits. Where none can, the plan's early stops are ignored.
    /// </summary>
    private static bool[]? FindEarlyStops(ResolvedProblem problem, Plan plan)
    {
        if (!problem.HasReleases || problem.Machines.All(machine => machine.Maintenance.Interval is null))
        {
            return null;
        }

        bool[] earlyStops = plan.EarlyStops?.ToArray() ?? new bool[problem.Jobs.Length];
        foreach ((int machine, int[] sequence) in plan.Sequences.Index())
        {
            IdleStops.Mark(problem, machine, sequence, earlyStops);
        }

        return earlyStops;
    }

    /// <summary>
    /// Enough for most plans, since a list of a million rows that has to grow takes three times the memory.
    /// </summary>
    private static int EstimateRows(ResolvedProblem problem, Plan plan)
    {
        long rows = 0;
        foreach ((int index, ResolvedMachine machine) in problem.Machines.Index())
        {
            long stops = (machine.TotalWear / machine.Maintenance.Interval) + 1 ?? 0;
            rows += plan.Sequences[index].Length + stops;
        }

        return (int)rows;
    }

    /// <summary>
    /// Touches the next jobs in a tight loop, so that their cache misses overlap where the simulation would wait for
    /// each in turn. The result only keeps the compiler from dropping the reads.
    /// </summary>
    [MethodImpl(MethodImplOptions.NoInlining)]
    private static int Prefetch(ResolvedProblem problem, ReadOnlySpan<int> nextJobs)
    {
        Job[] jobs = problem.Jobs;
        int[] agents = problem.Agents.OfJob;
        int touched = 0;
        foreach (int index in nextJobs)
        {
            Job job = jobs[index];
            touched += agents[index];
            touched += job.HasRules ? 1 : 0;
            touched += job.Due.HasValue ? 1 : 0;
            touched += job.Weight.IsZero ? 1 : 0;
        }

        return touched;
    }

    private static Rational[] AgentCosts(ResolvedProblem problem, List<ScheduleRow> rows)
    {
        var costs = new Rational?[problem.Agents.Count];
        foreach (ScheduleRow row in rows)
        {
            if (row.Cost is not { } cost)
            {
                continue;
            }

            int agent = problem.Agents.OfJob[row.Job];
            if (costs[agent] is not { } soFar)
            {
                costs[agent] = cost;
            }
            else
            {
                costs[agent] = problem.AgentCosts[agent].IsSummed ? soFar + cost : Rational.Max(soFar, cost);
            }
        }

        return Array.ConvertAll(costs, cost => cost ?? 0);
    }
}
