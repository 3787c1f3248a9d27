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
        var order = new RunOrder(problem, plan);
        plan = plan with { EarlyStops = FindEarlyStops(problem, plan, order) };
        var rows = new List<ScheduleRow>(EstimateRows(problem));
        var shop = new ShopSimulation(problem, rows);
        foreach ((int machine, int first, int count) in order.Parts)
        {
            ReadOnlySpan<int> jobs = plan.Sequences[machine].AsSpan(first, count);
            for (int place = 0; place < jobs.Length; place++)
            {
                if (place % PrefetchedJobs == 0)
                {
                    Prefetch(problem, jobs.Slice(place, Math.Min(PrefetchedJobs, jobs.Length - place)));
                }

                if (plan.StopsEarlyBefore(jobs[place]))
                {
                    shop.Machines[machine].StopBefore(jobs[place]);
                }

                shop.Run(jobs[place], machine);
            }
        }

        if (problem.Machines.Length > 1 && problem.Precedence.Stated.Length > 0)
        {
            rows = [.. rows.OrderBy(row => row.Machine)];
        }

        return new Schedule(problem, plan, rows, AgentCosts(problem, rows));
    }

    /// <summary>
    /// Early maintenance helps only while a machine waits. Where none can, the plan's early stops are ignored.
    /// </summary>
    private static bool[]? FindEarlyStops(ResolvedProblem problem, Plan plan, RunOrder order)
    {
        bool hasInterval = problem.Machines.Any(machine => machine.Maintenance.Interval is not null);
        return problem.MayWait && hasInterval ? new IdleStops(problem, plan).Find(order) : null;
    }

    /// <summary>
    /// Enough for most plans, since a list of a million rows that has to grow takes three times the memory.
    /// </summary>
    private static int EstimateRows(ResolvedProblem problem)
    {
        if (problem.Modes.HasChoice)
        {
            return problem.Jobs.Length;
        }

        return problem.Jobs.Length + (int)problem.Machines.Sum(machine => machine.StopsByWear + 1);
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

            int agent = row.Agent;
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
