using Turnwise.Problems;
using Turnwise.Results;

namespace Turnwise.Checking;

/// <summary>
/// Times a search's plan afresh, and refuses to pass on one that breaks a rule or is not what was claimed.
/// </summary>
internal static class PlanVerifier
{
    public static Schedule RequireCosts(ResolvedProblem problem, Plan plan, Rational[] claimed) =>
        Verify(problem, plan, claimed, (cost, claim) => cost == claim);

    public static Schedule RequireCostsAtMost(ResolvedProblem problem, Plan plan, Rational[] claimed) =>
        Verify(problem, plan, claimed, (cost, claim) => cost <= claim);

    public static void RequireMeasure(Schedule schedule, MeasureValue claimed)
    {
        Rational value = MeasureCounter.ValueOf(claimed.Measure, schedule);
        if (value != claimed.Value)
        {
            throw Failure($"The search gave {claimed.Measure} as {claimed.Value}, and the check gives {value}.");
        }
    }

    /// <summary>For a claim that is about more than the costs.</summary>
    public static Schedule Require(ResolvedProblem problem, Plan plan, Func<Schedule, bool> keepsClaim)
    {
        Schedule schedule = RequireRules(problem, plan);
        return keepsClaim(schedule) ? schedule : throw Failure("It does not keep what the search claimed of it.");
    }

    private static Schedule RequireRules(ResolvedProblem problem, Plan plan)
    {
        Schedule schedule = PlanTimer.Time(problem, plan);
        return RuleChecker.FindViolations(schedule) is [var violation, ..]
            ? throw Failure(violation.Message)
            : schedule;
    }

    private static Schedule Verify(
        ResolvedProblem problem,
        Plan plan,
        Rational[] claimed,
        Func<Rational, Rational, bool> agrees
    )
    {
        Schedule schedule = RequireRules(problem, plan);
        foreach ((int agent, string name) in problem.Agents.Names.Index())
        {
            Rational cost = schedule.Values[agent];
            if (!agrees(cost, claimed[agent]))
            {
                throw Failure($"The search gave {name} a cost of {claimed[agent]}, and the check gives {cost}.");
            }
        }

        return schedule;
    }

    private static InvalidOperationException Failure(string detail) =>
        new($"A schedule failed its check, because of a custom function that falls or a fault in Turnwise. {detail}");
}
