namespace Turnwise;

/// <summary>
/// What an <see cref="Offer"/> asks of the other orders. Hard rules, limits and the freeze hold under every kind.
/// </summary>
public enum OfferKind
{
    /// <summary>
    /// The earliest end at which every other order ends by its due date or, if it is late in the baseline, no later
    /// than there.
    /// </summary>
    Harmless,

    /// <summary>The earliest end at which no agent's cost is above the baseline's.</summary>
    SameCosts,

    /// <summary>The earliest end of all, in the best plan that reaches it.</summary>
    Earliest,

    /// <summary>The best plan that meets the order's due date, and the earliest end at that plan's costs.</summary>
    OnTime,
}
