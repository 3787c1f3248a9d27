namespace Turnwise.Solvers.Heuristic;

/// <summary>
/// What would happen if a job ran next. Times are ticks of the machine's working time, unless named clock.
/// </summary>
/// <param name="Job">The job.</param>
/// <param name="Duration">Its duration on this machine.</param>
/// <param name="Lost">The time that the machine would lose before it, to a stop, a changeover or a wait.</param>
/// <param name="ClockEnd">Its end.</param>
internal readonly record struct Candidate(int Job, double Duration, double Lost, double ClockEnd);

/// <summary>How a free machine picks its next job.</summary>
/// <param name="Ranks">By job, its place in a fixed order of urgency.</param>
/// <param name="Score">If given, the most urgent few are weighed by it, and the lowest is taken.</param>
internal sealed record DispatchRule(int[] Ranks, Func<Candidate, double>? Score = null)
{
    /// <summary>A job that will be ready within so many clock ticks may be waited for.</summary>
    public double Lookahead { get; init; }
}
