using System.Runtime.CompilerServices;
using Turnwise.Numbers;
using Turnwise.Results;
using Turnwise.Scaled;

namespace Turnwise.Timing;

/// <summary>A plan that keeps every rule, with the agents' costs.</summary>
internal sealed record ScoredPlan<T>(Plan Plan, T[] Costs);

/// <summary>
/// Turns a plan into times and costs, by running each job as early as its machine and its release allow.
/// </summary>
internal sealed class ScheduleDecoder<T>
    where T : struct, IInteger<T>
{
    public ScheduleDecoder(ScaledProblem<T> problem)
    {
        Problem = problem;
        Timers = [.. Enumerable.Range(0, problem.Machines.Length).Select(index => new MachineTimer<T>(problem, index))];
        Releases = Array.ConvertAll(problem.Modes, ReleaseOf);
        ClockDeadlines = [.. Enumerable.Range(0, problem.JobCount).Select(problem.ClockDeadline)];
    }

    public ScaledProblem<T> Problem { get; }

    public MachineTimer<T>[] Timers { get; }

    /// <summary>By mode.</summary>
    public ReadyTime<T>[] Releases { get; }

    /// <summary>By job.</summary>
    public T[] ClockDeadlines { get; }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public MachineState<T> Run(in MachineState<T> state, int mode, StopChoice choice = StopChoice.WhenDue)
    {
        ref readonly ScaledMode<T> scaled = ref Problem.Modes[mode];
        return Timers[scaled.Machine].Run(state, scaled, Releases[mode], choice);
    }

    /// <summary>Null where the plan misses a deadline or passes a bound. It must keep the precedence.</summary>
    public ScoredPlan<T>? Score(Plan plan, T[] bounds)
    {
        T[] costs = [.. Problem.LeastCosts];
        foreach ((int machine, int[] sequence) in plan.Sequences.Index())
        {
            MachineState<T> state = Timers[machine].Start;
            foreach (int job in sequence)
            {
                state = Run(state, job, plan.StopsEarlyBefore(job) ? StopChoice.Early : StopChoice.WhenDue);
                int agent = Problem.AgentOf[job];
                costs[agent] = Problem.AddJobCost(costs[agent], job, state.Clock);
                if (state.Clock > ClockDeadlines[job] || costs[agent] > bounds[agent])
                {
                    return null;
                }
            }
        }

        return new ScoredPlan<T>(plan, costs);
    }

    private ReadyTime<T> ReleaseOf(ScaledMode<T> mode)
    {
        T clock = Problem.Ticks(Rational.Max(0, Problem.Resolved.Jobs[mode.Job].Release ?? 0));
        return new ReadyTime<T>(clock, Problem.Machines[mode.Machine].WorkBy(clock));
    }
}
