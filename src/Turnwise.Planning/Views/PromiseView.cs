using Turnwise.Planning.Settings;

namespace Turnwise.Planning.Views;

/// <summary>When one order can be finished, and at whose cost.</summary>
internal sealed record PromiseView
{
    /// <summary>The order's last step, which has its id and its due date.</summary>
    public required Job Order { get; init; }

    /// <summary>A sentence on the plan without the order, with which the offers are compared.</summary>
    public required string Baseline { get; init; }

    /// <summary>By agent. Empty where there is no baseline.</summary>
    public required IReadOnlyList<Rational> BaselineCosts { get; init; }

    /// <summary>In the order of their kinds.</summary>
    public required IReadOnlyList<OfferView> Offers { get; init; }

    public required IReadOnlyList<MissingOfferView> Missing { get; init; }

    /// <summary>The offer whose plan is the view's schedule. Null where the chosen kind cannot be made.</summary>
    public required OfferView? Chosen { get; init; }

    /// <summary>Whether the user has chosen an offer, and so wants to see its plan.</summary>
    public required bool IsPlanAskedFor { get; init; }

    /// <summary>Infeasible or unknown where the chosen kind cannot be made, and otherwise the promise's own.</summary>
    public required Status StatusOfChoice { get; init; }

    /// <summary>What is said of that plan in place of an objective's value.</summary>
    public required IReadOnlyList<string> PlanLines { get; init; }
}

/// <summary>An end that can be promised.</summary>
internal sealed record OfferView
{
    public required OfferKind Kind { get; init; }

    public required Rational End { get; init; }

    /// <summary>Null unless the order ends after its own due date.</summary>
    public required Rational? LateBy { get; init; }

    public required Status Status { get; init; }

    /// <summary>No offer of this kind ends earlier. Null where that is the end itself.</summary>
    public required Rational? Bound { get; init; }

    /// <summary>By agent.</summary>
    public required IReadOnlyList<Rational> Costs { get; init; }

    /// <summary>A sentence on what it means for the other orders.</summary>
    public required string Consequence { get; init; }

    /// <summary>The other orders that are late, and later than in the baseline.</summary>
    public required IReadOnlyList<DelayedOrderView> Delayed { get; init; }

    /// <summary>Those of them that are on time in the baseline.</summary>
    public required IReadOnlyList<DelayedOrderView> NewlyLate { get; init; }

    /// <summary>The agents with such an order or with a higher cost, the worst hit first.</summary>
    public required IReadOnlyList<PayerView> Payers { get; init; }

    public required Lazy<ScheduleView> Schedule { get; init; }

    public string KindName => ChoiceNames.Of(Kind);

    public string StatusName => ChoiceNames.Of(Status);

    /// <summary>Whether another offer has the same end and the same price.</summary>
    public bool ComesToTheSameAs(OfferView other) =>
        End == other.End
        && Bound == other.Bound
        && Payers.SequenceEqual(other.Payers)
        && NewlyLate.SequenceEqual(other.NewlyLate);
}

/// <param name="Job">Its last step.</param>
/// <param name="Agent">The agent whose cost it counts in.</param>
/// <param name="BaselineEnd">When it ends in the baseline.</param>
/// <param name="End">When it ends in the offer's plan.</param>
internal sealed record DelayedOrderView(Job Job, string Agent, Rational BaselineEnd, Rational End)
{
    public bool IsNewlyLate => BaselineEnd <= Due;

    public Rational LateBy => End - Due;

    /// <summary>How much longer its customer waits past the due date.</summary>
    public Rational AddedDelay => End - Rational.Max(BaselineEnd, Due);

    private Rational Due => Job.Due ?? End;
}

/// <summary>What an offer costs one agent.</summary>
internal sealed record PayerView(
    string Agent,
    int DelayedOrders,
    int NewlyLateOrders,
    Rational LargestAddedDelay,
    Rational BaselineCost,
    Rational Cost
);

/// <summary>A kind of offer that cannot be made, or was not found in time.</summary>
internal sealed record MissingOfferView(OfferKind Kind, Status Status, string Reason)
{
    public string KindName => ChoiceNames.Of(Kind);

    public string StatusName => ChoiceNames.Of(Status);
}
