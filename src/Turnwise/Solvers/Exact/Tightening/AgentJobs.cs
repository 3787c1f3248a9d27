using Turnwise.Numbers;
using Turnwise.Scaled;

namespace Turnwise.Solvers.Exact;

/// <summary>One agent's jobs on one machine.</summary>
internal sealed record AgentJobs<T>(int Machine, ScaledMode<T>[] Modes)
    where T : struct, IInteger<T>
{
    /// <summary>By agent, one for each machine on which it has jobs.</summary>
    public static AgentJobs<T>[][] Of(ScaledProblem<T> problem)
    {
        ILookup<int, ScaledMode<T>> byAgent = problem.Modes.ToLookup(mode => problem.AgentOf[mode.Job]);
        return [.. Enumerable.Range(0, problem.AgentCount).Select(agent => ByMachine(byAgent[agent]))];
    }

    private static AgentJobs<T>[] ByMachine(IEnumerable<ScaledMode<T>> modes) =>
        [.. modes.GroupBy(mode => mode.Machine, (machine, own) => new AgentJobs<T>(machine, [.. own]))];
}
