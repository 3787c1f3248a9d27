using Turnwise.Checking;
using Turnwise.Messages;
using Turnwise.Problems;
using Turnwise.Results;
using Turnwise.Solvers;

namespace Turnwise;

/// <summary>Judges a user's plan: the rules that it breaks, and whether another beats it.</summary>
internal static class PlanAssessment
{
    /// <param name="problem">The problem.</param>
    /// <param name="plan">The plan as the user stated it.</param>
    /// <param name="request">The options and the budget for the search for a better plan.</param>
    public static Verdict Judge(ResolvedProblem problem, Plan plan, SolveRequest request)
    {
        Schedule schedule = PlanTimer.Time(problem, plan);
        List<Violation> violations = RuleChecker.FindViolations(schedule);
        if (violations.Exists(violation => violation.Rule == Rule.Deadlock))
        {
            // Such a plan cannot run, so there is nothing for another to beat.
            return new Verdict(schedule, violations.AsReadOnly()) { NoticeMessages = problem.Notices() };
        }

        bool keepsRules = violations.Count == 0;
        request = request with { Purpose = Purpose.DominanceCheck, StartingPlan = keepsRules ? schedule.Plan : null };
        Solution rival = SolverRun.For(WithinCostsOf(schedule), request).Solve();
        bool isBeaten = rival.Schedule.Count > 0 && !rival.Schedule.Values.SequenceEqual(schedule.Values);
        bool isDecided =
            isBeaten || rival.Status == Status.Optimal || (rival.Status == Status.Infeasible && !keepsRules);

        List<Message> notices = problem.Notices();
        if (!isDecided)
        {
            notices.Add(CheckMessages.DominanceUndecided());
        }

        if (LacksStatedStop(schedule, plan))
        {
            notices.Add(CheckMessages.StopsMoved());
        }

        return new Verdict(schedule, violations.AsReadOnly())
        {
            DominatedBy = isBeaten ? rival.Schedule : null,
            IsNondominated = keepsRules && isDecided && !isBeaten,
            NoticeMessages = notices,
        };
    }

    /// <summary>Whatever beats a schedule lies within its costs, and any nondominated point there will do.</summary>
    private static ResolvedProblem WithinCostsOf(Schedule schedule)
    {
        ResolvedProblem problem = schedule.Problem;
        var limits = new Dictionary<string, Rational>();
        foreach ((int agent, string name) in problem.Agents.Names.Index())
        {
            Rational cost = schedule.Values[agent];
            limits[name] = Rational.Min(cost, problem.Limits[agent] ?? cost);
        }

        // With many agents, the exact method is fast for a ranking of them and slow for their sum.
        Objective objective = problem.Agents.Count > 2 && !problem.IsHard ? Objective.Parse("f1") : Objective.Sum;
        return new ResolvedProblem(problem.Stated with { Limits = limits, Objectives = [objective] });
    }

    private static bool LacksStatedStop(Schedule schedule, Plan stated)
    {
        if (stated.EarlyStops is null)
        {
            return false;
        }

        var followsStop = new bool[schedule.Problem.Machines.Length];
        foreach (ScheduleRow row in schedule.Rows.Where(row => row.Kind != EntryKind.Changeover))
        {
            if (row.IsJob && stated.StopsEarlyBefore(row.Job) && !followsStop[row.Machine])
            {
                return true;
            }

            followsStop[row.Machine] = !row.IsJob;
        }

        return false;
    }
}
