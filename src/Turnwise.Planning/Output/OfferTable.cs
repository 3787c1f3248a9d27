using Turnwise.Formats.Output;
using Turnwise.Planning.Views;

namespace Turnwise.Planning.Output;

/// <summary>A promise as a table: a row for each offer, with each agent's cost.</summary>
internal static class OfferTable
{
    private static readonly string[] Headers = ["kind", "end", "status", "newly late"];

    /// <summary>The first row is the header.</summary>
    public static IEnumerable<OutputCell[]> Rows(ResultView view, PromiseView promise)
    {
        var times = new TimeCells(view.TimeScale);
        yield return [.. Headers.Concat(view.Agents.Select(agent => agent.Name)).Select(OutputCell.Of)];
        foreach (OfferView offer in promise.Offers)
        {
            yield return
            [
                OutputCell.Of(offer.KindName),
                times.Moment(offer.End),
                OutputCell.Of(offer.StatusName),
                OutputCell.Of(string.Join(';', offer.NewlyLate.Select(order => order.Job.Id))),
                .. offer.Costs.Select(cost => OutputCell.Of(cost)),
            ];
        }
    }
}
