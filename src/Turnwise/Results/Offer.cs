using System.Collections.ObjectModel;

namespace Turnwise;

/// <summary>An end that can be promised for an order, with a plan that keeps it, and who pays. Immutable.</summary>
public sealed class Offer
{
    internal Offer(OfferKind kind, Rational end, Status status, Schedule schedule)
    {
        Kind = kind;
        End = end;
        Status = status;
        Schedule = schedule;
    }

    /// <summary>What the offer asks of the other orders.</summary>
    public OfferKind Kind { get; }

    /// <summary>When the order's last step ends. <see cref="ShopCalendar.DateOf"/> gives the date.</summary>
    public Rational End { get; }

    /// <summary>
    /// <see cref="Status.Optimal"/> where all that the kind asks is proven, given the baseline: the end and, for
    /// <see cref="OfferKind.Earliest"/> and <see cref="OfferKind.OnTime"/>, that the plan is the best. Otherwise
    /// <see cref="Status.Feasible"/>. The plan keeps the end in either case.
    /// </summary>
    public Status Status { get; }

    /// <summary>No offer of this kind ends earlier. It equals <see cref="End"/> where that is proven.</summary>
    public Rational Bound { get; internal init; }

    /// <summary>The whole plan, with the order in it.</summary>
    public Schedule Schedule { get; }

    /// <summary>Each agent's cost, in which the order does not count. An agent with no other order costs 0.</summary>
    public IReadOnlyDictionary<string, Rational> Costs => Schedule.Costs;

    /// <summary>
    /// By agent, its cost less that in <see cref="Promise.BaselineCosts"/>. Empty where there is no baseline.
    /// </summary>
    public IReadOnlyDictionary<string, Rational> CostChanges { get; internal init; } =
        ReadOnlyDictionary<string, Rational>.Empty;

    /// <summary>The other orders that are late, and later than in the baseline, by their ends.</summary>
    public IReadOnlyList<DelayedOrder> Delayed { get; internal init; } = [];

    /// <summary>The ids of those of <see cref="Delayed"/> that are on time in the baseline.</summary>
    public IReadOnlyList<string> NewlyLate =>
        field ??= [.. Delayed.Where(order => order.IsNewlyLate).Select(order => order.Job.Id)];

    /// <summary>The kind, the end and the costs.</summary>
    public override string ToString() => $"{Kind}: ends at {End}, with {Costs}";
}
