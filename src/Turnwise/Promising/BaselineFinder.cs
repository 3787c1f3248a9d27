using Turnwise.Checking;
using Turnwise.Messages;
using Turnwise.Problems;
using Turnwise.Replanning;
using Turnwise.Solvers;

namespace Turnwise.Promising;

/// <summary>Solves a problem with the solver that suits it.</summary>
internal delegate Solution Solver(ResolvedProblem problem, SolveRequest request);

/// <summary>Finds the plan without the order: the previous plan's order timed afresh, else the best plan.</summary>
internal sealed class BaselineFinder(PromisedOrder order, Solver solve, List<Message> notices)
{
    /// <summary>Whether it takes a search.</summary>
    public static bool MustSolve(PromisedOrder order) =>
        !order.IsAlone && (order.Problem.Previous is not { } previous || previous.Jobs.All(order.Contains));

    /// <summary>The previous plan serves even where it breaks today's rules: customers were told of it.</summary>
    public SolverOutcome<Baseline> Find(SolveRequest request)
    {
        if (order.IsAlone)
        {
            return new(new Baseline(order, Schedule.Empty(order.Problem)));
        }

        ResolvedProblem problem = new DerivedProblems(order).WithoutOrder();
        return problem.Previous is { Jobs.Length: > 0 } previous
            ? new(Carry(problem, previous))
            : Solve(problem, request);
    }

    /// <summary>The jobs that the previous plan lacks go last, where they change none of its times.</summary>
    private Baseline Carry(ResolvedProblem problem, PreviousPlan previous)
    {
        Schedule schedule = PlanTimer.Time(problem, new CarriedPlan(problem, previous, NewJobs.Last).ToPlan());
        string[] unplanned = [.. problem.Jobs.Where((_, job) => previous.EntryOf(job) is null).Select(job => job.Name)];
        if (unplanned.Length > 0)
        {
            notices.Add(PromiseMessages.JobsNotInPreviousPlan(unplanned));
        }

        List<Violation> violations = RuleChecker.FindViolations(schedule);
        if (violations.Count > 0)
        {
            notices.Add(PromiseMessages.BaselineBreaksRules(violations[0].Reason));
        }

        return new Baseline(order, schedule) { Violations = violations.AsReadOnly() };
    }

    private SolverOutcome<Baseline> Solve(ResolvedProblem problem, SolveRequest request)
    {
        if (problem.Previous is not null)
        {
            notices.Add(PromiseMessages.PreviousPlanHasNoOtherJob());
        }

        Solution solution = solve(problem, request);
        if (solution.Schedule.Count == 0)
        {
            return new(Found: null, IsInfeasible: solution.Status == Status.Infeasible);
        }

        if (solution.Status != Status.Optimal)
        {
            notices.Add(PromiseMessages.BaselineUnproven());
        }

        return new(new Baseline(order, solution.Schedule));
    }
}
