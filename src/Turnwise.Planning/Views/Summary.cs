using Turnwise.Formats;
using Turnwise.Formats.Cells;
using Turnwise.Messages;
using Turnwise.Planning.UseCases;
using Turnwise.Problems;

namespace Turnwise.Planning.Views;

/// <summary>Chooses the sentences that sum up an outcome.</summary>
internal static class Summary
{
    public static Message Headline(SolveOutcome outcome) =>
        outcome switch
        {
            { Verdict: { } verdict } => Headline(verdict),
            { Front: { } front } => FrontHeadline(front),
            { Promise: { } promise } => OfferMessages.StatusOfPromise(promise),
            _ => Headline(outcome.Status, SummaryMessages.ScheduleIsOptimal(), SummaryMessages.ScheduleIsNotProven()),
        };

    public static Message FrontHeadline(Front front) =>
        front.Status == Status.Unknown
            ? SummaryMessages.NoTradeOffInTime()
            : Headline(
                front.Status,
                SummaryMessages.FrontIsComplete(front.Points.Count),
                SummaryMessages.FrontIsIncomplete(front.Points.Count)
            );

    /// <summary>The jobs, the agents, the machines, the maintenance and the clock.</summary>
    public static IEnumerable<Message> ProblemFacts(SolveOutcome outcome)
    {
        Problem problem = outcome.Request.Problem;
        ResolvedProblem resolved = outcome.Resolved;
        int orders = OrderCount(problem);
        yield return orders < problem.Jobs.Count
            ? SummaryMessages.OrdersOfAgents(orders, problem.Jobs.Count, resolved.Agents.Count)
            : SummaryMessages.JobsOfAgents(problem.Jobs.Count, resolved.Agents.Count);
        if (resolved.Machines.Length > 1)
        {
            yield return SummaryMessages.OnMachines(resolved.Machines.Length);
        }

        if (Maintenance(resolved, outcome.Request.Clock.Unit) is { } maintenance)
        {
            yield return maintenance;
        }

        if (outcome.Request.Clock.Calendar is { } calendar)
        {
            yield return calendar.TimeZone is { } zone
                ? SummaryMessages.StartingAtInZone(calendar.Start, zone)
                : SummaryMessages.StartingAt(calendar.Start);
        }

        if (outcome.Request.Clock.Unit is { } unit)
        {
            yield return SummaryMessages.CostsAreIn(unit.Name);
        }
    }

    /// <summary>The jobs that have no later step.</summary>
    public static int OrderCount(Problem problem) =>
        Enumerable.Range(0, problem.Jobs.Count).Count(problem.List.IsLastStep);

    /// <summary>Each objective with its value, and the gap where the first is not proven.</summary>
    public static List<string> ObjectiveLines(SolveOutcome outcome, Wording wording)
    {
        if (outcome.Solution is not { Objective: { } firstValue } solution)
        {
            return [];
        }

        Problem problem = outcome.Request.Problem;
        string firstLine = wording.Word(SummaryMessages.FirstObjectiveValue(firstValue, ObjectiveName(problem, 0)));
        if (solution.Bound is { } bound)
        {
            firstLine += $" {wording.Word(Gap(firstValue, bound))}";
        }

        List<string> lines = [firstLine];
        for (int rank = 1; rank < solution.Objectives.Count; rank++)
        {
            Message name = ObjectiveName(problem, rank);
            lines.Add(wording.Word(SummaryMessages.FurtherObjectiveValue(solution.Objectives[rank], name)));
        }

        return lines;
    }

    public static Message Measure(Cost cost) =>
        cost.IsSummed ? SummaryMessages.SummedMeasure(cost) : SummaryMessages.LargestMeasure(cost);

    private static Message? Maintenance(ResolvedProblem problem, TimeUnit? unit)
    {
        MaintenanceRule first = problem.Machines[0].Maintenance;
        if (!problem.Machines.All(machine => HaveSameInterval(machine.Maintenance, first)))
        {
            return SummaryMessages.MaintenanceByMachine();
        }

        if (first.Interval is not long interval)
        {
            return null;
        }

        // Without dates, the library does not know the unit.
        return first.Unit == WearCount.Time && unit is not null
            ? SummaryMessages.MaintenanceByRunningTime(interval * first.TimePerCount, unit.Symbol)
            : SummaryMessages.MaintenanceInterval(MachineMessages.NameWear(problem, first, interval));
    }

    private static bool HaveSameInterval(MaintenanceRule one, MaintenanceRule other) =>
        one.Interval is null
            ? other.Interval is null
            : one.Unit == other.Unit && one.Interval * one.TimePerCount == other.Interval * other.TimePerCount;

    private static Message Headline(Verdict verdict) =>
        verdict switch
        {
            { IsNondominated: true } => SummaryMessages.OrderIsNondominated(),
            { Violations.Count: 0 } => SummaryMessages.OrderKeepsRules(),
            _ => SummaryMessages.OrderBreaksRules(verdict.Violations.Count),
        };

    private static Message Headline(Status status, Message ifProven, Message ifNotProven) =>
        status switch
        {
            Status.Optimal => ifProven,
            Status.Feasible => ifNotProven,
            Status.Infeasible => SummaryMessages.NoScheduleExists(),
            _ => SummaryMessages.NoScheduleInTime(),
        };

    private static Message ObjectiveName(Problem problem, int rank)
    {
        Objective objective = problem.Objectives.ElementAtOrDefault(rank) ?? Objective.Sum;
        if (objective == Objective.Sum)
        {
            return SummaryMessages.SumObjective();
        }

        return objective == Objective.Fair
            ? SummaryMessages.FairObjective()
            : SummaryMessages.FormulaObjective(objective);
    }

    private static Message Gap(Rational value, Rational bound)
    {
        if (bound == value)
        {
            return SummaryMessages.OnlyValueIsProven();
        }

        // A percentage means nothing where the value or the bound is below zero.
        if (value <= 0 || bound < 0)
        {
            return SummaryMessages.NothingBelowBound(bound.RoundedDown());
        }

        Rational percent = (value - bound) / value * 100;
        Rational roundedUpToTenths = (percent * 10).Ceiling() / 10;
        return SummaryMessages.NothingBelowBoundWithGap(bound.RoundedDown(), roundedUpToTenths);
    }
}
