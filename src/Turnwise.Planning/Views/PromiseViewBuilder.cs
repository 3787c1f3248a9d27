using Turnwise.Formats;
using Turnwise.Messages;
using Turnwise.Planning.UseCases;

namespace Turnwise.Planning.Views;

/// <summary>Builds the view of an outcome's promise.</summary>
internal sealed class PromiseViewBuilder(SolveOutcome outcome, TimeScale scale, Wording wording)
{
    /// <summary>Null for any other outcome.</summary>
    public PromiseView? Build()
    {
        if (outcome.Promise is not { } promise)
        {
            return null;
        }

        OfferView[] offers = [.. promise.Offers.Select(offer => ViewOf(offer, promise))];
        OfferView? chosen = Array.Find(offers, offer => offer.Kind == outcome.ChosenOffer?.Kind);
        MissingOffer? missingChoice = promise.MissingOffers.FirstOrDefault(offer => offer.Kind == outcome.ChosenKind);
        return new PromiseView
        {
            Order = promise.Order,
            Baseline = wording.Word(Baseline(promise)),
            BaselineCosts = [.. promise.BaselineCosts.Values],
            Offers = offers,
            Missing =
            [
                .. promise.MissingOffers.Select(offer => new MissingOfferView(
                    offer.Kind,
                    offer.Status,
                    wording.Word(offer.Reason)
                )),
            ],
            Chosen = chosen,
            IsPlanAskedFor = outcome.ChosenKind is not null,
            StatusOfChoice = missingChoice?.Status ?? promise.Status,
            PlanLines = chosen is null ? [] : [wording.Word(PlanLine(chosen, promise.Order))],
        };
    }

    private static Message Consequence(Offer offer)
    {
        int newlyLate = offer.NewlyLate.Count;
        int later = offer.Delayed.Count - newlyLate;
        bool raisesCosts = offer.CostChanges.Values.Any(change => change.Sign > 0);
        if (offer.CostChanges.Count == 0)
        {
            return OfferMessages.NothingToCompareWith();
        }

        if (offer.Delayed.Count == 0)
        {
            return raisesCosts ? OfferMessages.OnlyCostsRise() : OfferMessages.NoOrderSuffers();
        }

        Message delays = OfferMessages.OrdersSuffer(newlyLate, later);
        return raisesCosts ? OfferMessages.DelaysAtHigherCosts(delays) : OfferMessages.DelaysAtSameCosts(delays);
    }

    private static IEnumerable<PayerView> Payers(Offer offer, IEnumerable<DelayedOrderView> delayed)
    {
        ILookup<string, DelayedOrderView> byAgent = delayed.ToLookup(order => order.Agent);
        foreach ((string agent, Rational change) in offer.CostChanges)
        {
            if (change.Sign > 0 || byAgent.Contains(agent))
            {
                yield return new PayerView(
                    agent,
                    byAgent[agent].Count(),
                    byAgent[agent].Count(order => order.IsNewlyLate),
                    byAgent[agent].Select(order => order.AddedDelay).DefaultIfEmpty().Max(),
                    BaselineCost: offer.Costs[agent] - change,
                    offer.Costs[agent]
                );
            }
        }
    }

    private Message Baseline(Promise promise)
    {
        IEnumerable<PlannedJob> previous = outcome.Request.Problem.Previous;
        bool followsPrevious = previous.Any(job =>
            job.Order != promise.Order.Id && outcome.Request.Problem.List.Find(job.Name).Count > 0
        );
        return followsPrevious ? OfferMessages.BaselineIsPreviousPlan() : OfferMessages.BaselineIsBestPlan();
    }

    private Message PlanLine(OfferView offer, Job order) =>
        OfferMessages.PlanIsOfOffer(offer.Kind, order.Id, scale.Moment(offer.End));

    private OfferView ViewOf(Offer offer, Promise promise)
    {
        DelayedOrderView[] delayed =
        [
            .. offer.Delayed.Select(order => new DelayedOrderView(
                order.Job,
                order.Agent,
                order.BaselineEnd,
                order.End
            )),
        ];
        return new OfferView
        {
            Kind = offer.Kind,
            End = offer.End,
            LateBy = offer.End > promise.Order.Due ? offer.End - promise.Order.Due : null,
            Status = offer.Status,
            Bound = offer.Bound < offer.End ? offer.Bound : null,
            Costs = [.. offer.Costs.Values],
            Consequence = wording.Word(Consequence(offer)),
            Delayed = delayed,
            NewlyLate = Array.FindAll(delayed, order => order.IsNewlyLate),
            Payers = [.. Payers(offer, delayed).OrderByDescending(payer => payer.LargestAddedDelay)],
            Schedule = new Lazy<ScheduleView>(() => ScheduleViewBuilder.Build(offer.Schedule, wording)),
        };
    }
}
