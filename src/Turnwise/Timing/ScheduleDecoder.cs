using System.Runtime.CompilerServices;
using Turnwise.Numbers;
using Turnwise.Problems;
using Turnwise.Results;
using Turnwise.Scaled;

namespace Turnwise.Timing;

/// <summary>A plan that keeps every rule, with the agents' costs.</summary>
internal sealed record ScoredPlan<T>(Plan Plan, T[] Costs);

/// <summary>A plan with its times.</summary>
/// <param name="Order">All jobs, each after those that it waits for.</param>
/// <param name="Machines">By job.</param>
/// <param name="Runs">By job.</param>
internal sealed record TimedPlan<T>(int[] Order, int[] Machines, TimedJob<T>[] Runs)
    where T : struct, IInteger<T>;

/// <summary>
/// Turns a plan into times and costs, by running each job as early as its machine, its release and its predecessors
/// allow. No cost falls with time, so no other timing of a plan is better.
/// </summary>
internal sealed class ScheduleDecoder<T>
    where T : struct, IInteger<T>
{
    public ScheduleDecoder(ScaledProblem<T> problem)
    {
        Problem = problem;
        Precedence = problem.Resolved.Precedence;
        Modes = problem.Resolved.Modes;
        Loads = new ModeLoads<T>(problem);
        Timers = MakeTimers(problem);
        Jobs = MakeJobs();
    }

    public ScaledProblem<T> Problem { get; }

    public Precedence Precedence { get; }

    public JobModes Modes { get; }

    public ModeLoads<T> Loads { get; }

    public MachineTimer<T>[] Timers { get; }

    public JobTiming<T>[] Jobs { get; }

    /// <summary>Whether any job has a predecessor.</summary>
    public bool HasLinks => Precedence.Stated.Length > 0;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public TimedJob<T> Run(
        in MachineState<T> state,
        int job,
        int machine,
        T ready,
        StopChoice choice = StopChoice.WhenDue
    ) => Timers[machine].Run(state, Jobs[job], Loads.On(job, machine), ready, choice);

    /// <summary>When a job may start, given the runs of its predecessors.</summary>
    public T ReadyTime(int job, ReadOnlySpan<TimedJob<T>> runs)
    {
        T ready = Jobs[job].Release;
        foreach (int predecessor in Precedence.Predecessors(job))
        {
            ready = T.Max(ready, runs[predecessor].End + Jobs[job].Wait);
        }

        return ready;
    }

    /// <summary>Null where jobs wait for each other in a circle.</summary>
    public TimedPlan<T>? Time(Plan plan)
    {
        var timed = new TimedPlan<T>(
            new int[Jobs.Length],
            plan.FindMachines(Jobs.Length),
            new TimedJob<T>[Jobs.Length]
        );
        int[] awaited = CountPredecessors();
        var nextPlaces = new int[Timers.Length];
        var runnable = new Stack<int>(Enumerable.Range(0, Timers.Length));
        int count = 0;
        while (runnable.TryPop(out int machine))
        {
            int[] sequence = plan.Sequences[machine];
            ref int place = ref nextPlaces[machine];
            for (; place < sequence.Length && awaited[sequence[place]] == 0; place++)
            {
                int job = sequence[place];
                MachineState<T> state = place == 0 ? Timers[machine].Start : timed.Runs[sequence[place - 1]].State;
                StopChoice choice = plan.StopsEarlyBefore(job) ? StopChoice.Early : StopChoice.WhenDue;
                timed.Runs[job] = Run(state, job, machine, ReadyTime(job, timed.Runs), choice);
                timed.Order[count] = job;
                count++;
                foreach (int successor in Precedence.Successors(job))
                {
                    awaited[successor]--;
                    runnable.Push(timed.Machines[successor]);
                }
            }
        }

        return count == Jobs.Length ? timed : null;
    }

    /// <summary>Null where the plan breaks a rule or passes a bound.</summary>
    public ScoredPlan<T>? Score(Plan plan, T[] bounds) =>
        Time(plan) is { } timed && CostsOf(timed, bounds) is { } costs ? new ScoredPlan<T>(plan, costs) : null;

    /// <inheritdoc cref="Score"/>
    public T[]? CostsOf(TimedPlan<T> timed, T[] bounds)
    {
        T[] costs = [.. Problem.LeastCosts];
        for (int job = 0; job < Jobs.Length; job++)
        {
            if (!timed.Runs[job].IsAllowed)
            {
                return null;
            }

            int agent = Problem.AgentOf[job];
            costs[agent] = Problem.AddJobCost(costs[agent], job, timed.Runs[job].End);
            if (costs[agent] > bounds[agent])
            {
                return null;
            }
        }

        return costs;
    }

    /// <summary>By job.</summary>
    public int[] CountPredecessors()
    {
        var counts = new int[Jobs.Length];
        foreach (Link link in Precedence.Stated)
        {
            counts[link.After]++;
        }

        return counts;
    }

    private static MachineTimer<T>[] MakeTimers(ScaledProblem<T> problem)
    {
        var tables = new Dictionary<ChangeoverTimes, ChangeoverTable<T>>();
        var timers = new MachineTimer<T>[problem.Machines.Length];
        foreach ((int index, ResolvedMachine machine) in problem.Resolved.Machines.Index())
        {
            ChangeoverTable<T>? table = null;
            if (machine is { FamilyMatters: true, Changeovers: { } times } && !tables.TryGetValue(times, out table))
            {
                table = new ChangeoverTable<T>(times, problem.TicksPerUnit);
                tables[times] = table;
            }

            timers[index] = new MachineTimer<T>(problem.Machines[index], machine, table);
        }

        return timers;
    }

    private JobTiming<T>[] MakeJobs()
    {
        int[]? families = Timers
            .Select(timer => timer.Changeovers)
            .FirstOrDefault(table => table is not null)
            ?.Times.Families.OfJob;
        Dictionary<int, int> pinRanks = Precedence.Pinned.Index().ToDictionary(pin => pin.Item, pin => pin.Index);
        var jobs = new JobTiming<T>[Problem.JobCount];
        foreach ((int index, Job job) in Problem.Resolved.Jobs.Index())
        {
            Rational release = Rational.Max(0, Rational.Max(job.Release ?? 0, job.FixedStart ?? 0));

            // Any start before time zero is as impossible as any other.
            T? fixedStart = job.FixedStart is { } start ? Problem.Ticks(Rational.Max(-1, start)) : null;
            jobs[index] = new JobTiming<T>
            {
                Release = Problem.Ticks(release),
                Wait = Precedence.Predecessors(index).IsEmpty ? T.Zero : Problem.Ticks(job.Wait),
                Deadline = Problem.ClockDeadline(index),
                FixedStart = fixedStart,
                Family = families?[index] ?? 0,
                PinRank = pinRanks.GetValueOrDefault(index, JobTiming<T>.NotPinned),
            };
        }

        return jobs;
    }
}
