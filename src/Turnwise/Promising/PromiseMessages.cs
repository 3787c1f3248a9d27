using Turnwise.Messages;
using static Turnwise.Messages.Phrases;

namespace Turnwise.Promising;

/// <summary>About a promise's baseline and its offers.</summary>
internal static class PromiseMessages
{
    public static Message UnknownOrder(string id, string? nearest) =>
        Message.Of($"There is no order {Quote(id)} to promise.{DidYouMean(nearest)}");

    public static Message JobsNotInPreviousPlan(IReadOnlyList<string> names) =>
        Message.Of($"Not in the previous plan, and so last in the baseline: {List(names.Select(Quote))}.");

    public static Message PreviousPlanHasNoOtherJob() =>
        Message.Of($"The previous plan has none of the other jobs, so the baseline is the best plan.");

    public static Message BaselineBreaksRules(Message firstViolation) =>
        Message.Of($"The baseline breaks today's rules or limits, which every offer keeps. {firstViolation}");

    public static Message BaselineUnproven() =>
        Message.Of($"The baseline is the best plan that was found without the order. It is not proven best.");

    public static Message OrderRunsFirst(string id) =>
        Message.Of($"Order {Quote(id)} is pinned or frozen, so it runs first in every offer.");

    public static Message UndatedOrdersMayMove(int count) =>
        Message.Of($"The harmless offer may delay {Count(count, "order")} without a due date.");

    public static Message EndsUnproven() =>
        Message.Of($"Each offer's plan keeps its end, but it was not proven that no earlier end could be offered.");

    public static Message PlansUnproven() =>
        Message.Of($"Each offer's plan keeps its end, but not every plan was proven to be the best for it.");

    public static Message NoPlanWithOrder(string id) =>
        Message.Of($"No plan with order {Quote(id)} keeps the rules and limits.");

    public static Message NoPlanWithoutOrder(string id) =>
        Message.Of($"No plan without order {Quote(id)} keeps the rules and limits, so there is no baseline.");

    public static Message NoBaselineInTime(string id) =>
        Message.Of($"Time ran out before a plan without order {Quote(id)} was found, so there is no baseline.");

    public static Message OfferNotFoundInTime() =>
        Message.Of($"Time ran out before such a plan was found, or proven impossible.");

    public static Message NoHarmlessOffer(string id) =>
        Message.Of(
            $"Every plan with order {Quote(id)} that keeps the rules and limits makes another order late, "
                + $"or later than it is."
        );

    public static Message NoOfferAtSameCosts(string id) =>
        Message.Of($"Every plan with order {Quote(id)} that keeps the rules and limits raises some agent's cost.");

    public static Message WithBrokenBaseline(Message reason) =>
        Message.Of($"{reason} The baseline itself does not keep them.");

    public static Message OrderHasNoDueDate(string id) => Message.Of($"Order {Quote(id)} has no due date.");

    public static Message DueDateCannotBeMet(string id, string due) =>
        Message.Of($"No plan ends order {Quote(id)} by its due date, {due}.");

    public static Message WithEarliestEnd(Message reason, string end) =>
        Message.Of($"{reason} It cannot end before {end}.");
}
