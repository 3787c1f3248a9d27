using Turnwise.Numbers;
using Turnwise.Problems;
using Turnwise.Scaled;
using Turnwise.Solvers;
using Turnwise.Timing;

namespace Turnwise.Promising;

/// <summary><see cref="Terms"/> in whole numbers.</summary>
internal sealed class ScaledTerms<T>
    where T : struct, IInteger<T>
{
    private readonly ScaledProblem<T> _problem;
    private readonly T[] _bounds;

    /// <summary>By job, in clock ticks.</summary>
    private readonly T[] _deadlines;

    public ScaledTerms(ScaledProblem<T> problem, Terms terms)
    {
        _problem = problem;
        _bounds = problem.BoundsOf(terms.Limits);
        _deadlines = Array.ConvertAll(terms.Deadlines, deadline =>
            deadline is { } time ? problem.LastTickBy(time) : problem.ClockHorizon
        );
    }

    /// <summary>Whether some limit is below any cost that its agent can have.</summary>
    public bool AreOutOfReach => !Dominance<T>.IsWithin(_problem.LeastCosts, _bounds);

    /// <summary>
    /// Whether each job's <see cref="WorkDeadline"/> says all that is asked, and the end of a set of jobs does not
    /// depend on their order. A summed cost is no obstacle unless it is bounded.
    /// </summary>
    public bool SuitExactMethod =>
        _problem.Resolved.HardFeatures.All(feature => feature == HardFeature.SummedCosts)
        && !Enumerable.Range(0, _bounds.Length).Any(agent => _problem.IsSummed(agent) && IsBounded(agent));

    /// <summary>A job's latest end in its machine's working time.</summary>
    public T WorkDeadline(int job)
    {
        ScaledMode<T> mode = _problem.Modes[job];
        int agent = _problem.AgentOf[job];
        T deadline = IsBounded(agent) ? _problem.Deadline(mode, _bounds[agent]) : mode.WorkDeadline;
        return T.Min(deadline, _problem.Machines[mode.Machine].WorkBy(_deadlines[job]));
    }

    /// <summary>Whether a plan keeps these terms and the hard rules.</summary>
    public bool AreKeptBy(TimedPlan<T> plan, ScheduleDecoder<T> decoder)
    {
        for (int job = 0; job < _deadlines.Length; job++)
        {
            if (plan.Runs[job].End > _deadlines[job])
            {
                return false;
            }
        }

        return decoder.CostsOf(plan, _bounds) is not null;
    }

    /// <summary>Whether a plan keeps the hard rules, whatever it costs.</summary>
    public bool AreRulesKeptBy(TimedPlan<T> plan, ScheduleDecoder<T> decoder) =>
        decoder.CostsOf(plan, _problem.GreatestCosts) is not null;

    private bool IsBounded(int agent) => _bounds[agent] < _problem.GreatestCosts[agent];
}
