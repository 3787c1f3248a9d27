using System.Text.Json;
using Turnwise.Formats.Output;
using Turnwise.Planning.Settings;
using Turnwise.Planning.Views;

namespace Turnwise.Planning.Output;

/// <summary>Writes a promise's keys into a JSON result.</summary>
internal sealed class PromiseJson(ResultView view, Utf8JsonWriter json)
{
    private readonly string[] _agents = [.. view.Agents.Select(agent => agent.Name)];

    public void Write(PromiseView promise)
    {
        json.WriteString(Setting.PromisedOrder.Name, promise.Order.Id);
        if (promise.BaselineCosts.Count > 0)
        {
            json.WriteStartObject("baseline");
            json.WriteCosts("costs", promise.BaselineCosts, _agents);
            json.WriteEndObject();
        }

        json.WriteObjects("offers", promise.Offers, WriteOffer);
        if (promise.Missing.Count > 0)
        {
            json.WriteObjects("missingOffers", promise.Missing, WriteMissingOffer);
        }

        if (promise.Chosen is { } chosen)
        {
            json.WriteString(Setting.ChosenOffer.Name, chosen.KindName);
        }
    }

    private void WriteOffer(OfferView offer)
    {
        json.WriteString("kind", offer.KindName);
        json.WriteTime("end", offer.End, view.TimeScale);
        json.WriteString("status", offer.StatusName);
        if (offer.Bound is { } bound)
        {
            json.WriteTime("bound", bound, view.TimeScale);
        }

        json.WriteCosts("costs", offer.Costs, _agents);
        json.WriteStrings("newlyLate", offer.NewlyLate.Select(order => order.Job.Id));
        json.WriteObjects("delayed", offer.Delayed, WriteDelayedOrder);
    }

    private void WriteDelayedOrder(DelayedOrderView order)
    {
        json.WriteString("id", order.Job.Id);
        json.WriteString("agent", order.Agent);
        json.WriteTime("baselineEnd", order.BaselineEnd, view.TimeScale);
        json.WriteTime("end", order.End, view.TimeScale);
        json.WriteExactNumber("lateBy", order.LateBy);
    }

    private void WriteMissingOffer(MissingOfferView offer)
    {
        json.WriteString("kind", offer.KindName);
        json.WriteString("status", offer.StatusName);
        json.WriteString("message", offer.Reason);
    }
}
