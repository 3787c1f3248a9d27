using Turnwise.Messages;
using Turnwise.Planning.Settings;
using static Turnwise.Messages.Phrases;

namespace Turnwise.Planning.Views;

/// <summary>The sentences that sum up a promise and its offers.</summary>
internal static class OfferMessages
{
    public static Message StatusOfPromise(Promise promise) =>
        promise.Status switch
        {
            Status.Optimal => OffersAreProven(promise.Offers.Count),
            Status.Feasible => OffersAreNotProven(promise.Offers.Count),
            Status.Infeasible => NothingCanBePromised(promise.Order.Id),
            _ => NoOfferInTime(),
        };

    public static Message OffersAreProven(int offers) => Message.Of($"{Count(offers, "offer")}, proven");

    public static Message OffersAreNotProven(int offers) =>
        Message.Of($"{Count(offers, "offer")} that can be kept, not all proven best");

    public static Message NothingCanBePromised(string id) => Message.Of($"No date can be promised for {Quote(id)}");

    public static Message NoOfferInTime() => Message.Of($"Time ran out with no offer");

    public static Message BaselineIsPreviousPlan() =>
        Message.Of($"Offers are compared with the previous plan's order, timed afresh without it.");

    public static Message BaselineIsBestPlan() => Message.Of($"Offers are compared with the best plan without it.");

    public static Message PlanIsOfOffer(OfferKind kind, string id, string end) =>
        Message.Of(
            $"This is the plan of the {ChoiceNames.Of(kind)} offer, in which {Quote(id)} ends at {end} "
                + $"and counts in no cost."
        );

    public static Message ChosenOfferIsMissing(OfferKind kind) =>
        Message.Of(
            $"There is no plan for {Setting.ChosenOffer.With(ChoiceNames.Of(kind))}, since there is no such offer."
        );

    public static Message NothingToCompareWith() => Message.Of($"There is no plan without it to compare with.");

    public static Message NoOrderSuffers() => Message.Of($"No other order becomes late, and no late one gets later.");

    public static Message OnlyCostsRise() => Message.Of($"{NoOrderSuffers()} Yet some costs rise.");

    public static Message OrdersSuffer(int newlyLate, int later)
    {
        string becomeLate = $"{Count(newlyLate, "order")} {(newlyLate == 1 ? "becomes" : "become")} late";
        string getLater = $"{Count(later, "late order")} {(later == 1 ? "gets" : "get")} later";
        if (newlyLate > 0 && later > 0)
        {
            return Message.Of($"{becomeLate}, and {getLater}");
        }

        return Message.Of($"{(newlyLate > 0 ? becomeLate : getLater)}");
    }

    public static Message DelaysAtHigherCosts(Message delays) => Message.Of($"{delays}.");

    public static Message DelaysAtSameCosts(Message delays) =>
        Message.Of($"No {SummaryMessages.AgentNoun()}'s cost rises, but {delays}.");
}
