namespace Turnwise.Promising;

/// <summary>What the search for one kind of offer came to.</summary>
/// <param name="Best">Null where no plan was found.</param>
/// <param name="Bound">Under the offer's terms the order ends no earlier.</param>
internal sealed record Finding(Candidate? Best, Rational Bound)
{
    public static Finding Infeasible { get; } = new(Best: null, Bound: 0) { IsInfeasible = true };

    /// <summary>Whether it is proven that no plan keeps the terms.</summary>
    public bool IsInfeasible { get; init; }

    /// <summary>Whether the kind asks for the best plan by the objectives, and this one is not proven to be.</summary>
    public bool MayHaveBetterPlan { get; init; }

    public bool IsProven => Best?.End <= Bound && !MayHaveBetterPlan;
}
