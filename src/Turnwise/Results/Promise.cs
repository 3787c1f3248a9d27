using System.Collections.ObjectModel;
using Turnwise.Problems;

namespace Turnwise;

/// <summary>
/// When one order can be finished, and at whose cost. The status is <see cref="Status.Optimal"/> where there is an
/// offer and all that is said of every kind is proven, and <see cref="Status.Feasible"/> where there is an offer and
/// something is not. With no offer it is <see cref="Status.Infeasible"/> or <see cref="Status.Unknown"/>. There is a
/// <see cref="Result.Conflict"/> only where no plan at all has room for the order.
/// </summary>
public sealed class Promise : Result
{
    internal Promise(ResolvedProblem problem, Status status, Job order, Schedule baseline)
        : base(problem, status)
    {
        Order = order;
        Baseline = baseline;
    }

    /// <summary>The order's last step, which has its id and its due date.</summary>
    public Job Order { get; }

    /// <summary>
    /// The plan without the order: the previous plan's order timed afresh, else the best plan. It is empty where there
    /// is no other order, or no such plan was found.
    /// </summary>
    public Schedule Baseline { get; }

    /// <summary>
    /// The baseline's costs, for the same agents as each offer has. Empty where no baseline was found.
    /// </summary>
    public IReadOnlyDictionary<string, Rational> BaselineCosts { get; internal init; } =
        ReadOnlyDictionary<string, Rational>.Empty;

    /// <summary>The rules and limits that the previous plan's order breaks today. No offer breaks any.</summary>
    public IReadOnlyList<Violation> BaselineViolations { get; internal init; } = [];

    /// <summary>The offers that can be made, in the order of <see cref="OfferKind"/>.</summary>
    public IReadOnlyList<Offer> Offers { get; internal init; } = [];

    /// <summary>The other kinds that were asked for, each with its reason.</summary>
    public IReadOnlyList<MissingOffer> MissingOffers { get; internal init; } = [];

    /// <summary>The offer of one kind. Null where there is none.</summary>
    public Offer? OfferOf(OfferKind kind) => Offers.FirstOrDefault(offer => offer.Kind == kind);

    /// <summary>The status, with each offer's end or the conflict.</summary>
    public override string ToString()
    {
        if (Offers.Count > 0)
        {
            return $"{Status}: {string.Join(", ", Offers.Select(offer => $"{offer.Kind} = {offer.End}"))}";
        }

        return Conflict is null ? $"{Status}" : $"{Status}: {Conflict}";
    }
}
