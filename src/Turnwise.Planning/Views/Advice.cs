using Turnwise.Messages;
using Turnwise.Planning.Reading.Columns;
using Turnwise.Planning.Settings;
using Turnwise.Planning.UseCases;
using Turnwise.Problems;

namespace Turnwise.Planning.Views;

/// <summary>Chooses what to suggest where there is no schedule, or no proof.</summary>
internal static class Advice
{
    public static Message? For(SolveOutcome outcome)
    {
        if (outcome.Status == Status.Infeasible)
        {
            return ForWear(outcome) ?? ForDeadlines(outcome.Request.Layout);
        }

        bool ranOutOfTime =
            outcome.Result is { Status: Status.Feasible or Status.Unknown }
            && outcome.Front is not { IsCutByMemory: true };
        return ranOutOfTime ? ForTime(outcome) : null;
    }

    /// <summary>What was asked for, and has no part in the result.</summary>
    public static IEnumerable<Message> OnUnusedChoices(SolveOutcome outcome)
    {
        SettingValues settings = outcome.Request.Settings;
        bool picksNoPlan = outcome.Front is not null || outcome.Verdict is not null;
        if (picksNoPlan && settings.Has(Setting.Then) && !settings.IsSaved(Setting.Then))
        {
            yield return NextDayMessages.MeasuresNotUsed();
        }

        if (outcome is { Promise.Offers.Count: > 0, ChosenOffer: null, ChosenKind: { } kind })
        {
            yield return OfferMessages.ChosenOfferIsMissing(kind);
        }
    }

    private static IEnumerable<Message> ReasonsForNoPlan(SolveOutcome outcome) =>
        outcome.Result?.Conflict is { } conflict
            ? [conflict.Reason]
            : outcome.Verdict?.Violations.Select(violation => violation.Reason) ?? [];

    private static Message? ForWear(SolveOutcome outcome)
    {
        if (!ReasonsForNoPlan(outcome).Any(reason => reason.Code == nameof(MachineMessages.WearLimitPassed)))
        {
            return null;
        }

        Problem problem = outcome.Request.Problem;
        string? wearLimit = outcome.Request.Settings.One(Setting.WearLimit);
        if (wearLimit is null || problem.Machines.Any(HasOwnMaintenance))
        {
            return AdviceMessages.TryMachinesOwnInterval();
        }

        // The limit is repeated as it was given, since a running time may have its own unit.
        return problem.Maintenance is null
            ? AdviceMessages.TryIntervalAndLength(wearLimit)
            : AdviceMessages.TryInterval(wearLimit);
    }

    private static bool HasOwnMaintenance(ShopMachine machine) =>
        machine is not { MaintainEvery: null, WearLimit: null, Count: null };

    private static Message? ForDeadlines(Layout layout)
    {
        bool hasOnlyDeadlines = layout.Has(Field.Deadline) && !layout.Has(Field.Due);
        if (!hasOnlyDeadlines)
        {
            return null;
        }

        return layout.Table.IsJson
            ? AdviceMessages.MakeDeadlinesDue()
            : AdviceMessages.ReadDeadlinesAsDue(layout.Header.NameOf(layout[Field.Deadline]));
    }

    private static Message ForTime(SolveOutcome outcome)
    {
        bool slowForItsManyAgents = outcome.Resolved.Agents.Count > 2 && !outcome.Resolved.IsHard;
        if (!slowForItsManyAgents)
        {
            return AdviceMessages.RaiseTimeLimit();
        }

        bool objectiveCouldHelp = outcome.Front is null && !outcome.Request.Problem.Objectives.Contains(Objective.Fair);
        return objectiveCouldHelp
            ? AdviceMessages.RaiseTimeLimitOrFocusOrChangeObjective()
            : AdviceMessages.RaiseTimeLimitOrFocus();
    }
}
