namespace Turnwise.Planning.Views;

/// <summary>The trade-offs between the agents.</summary>
/// <param name="Headline">How many there are and whether they are all, without a full stop.</param>
/// <param name="IsComplete">Whether it is proven that there are no others.</param>
/// <param name="Points">By the first agent's cost, rising.</param>
/// <param name="LowerBounds">By agent, where the front is incomplete. They stay true when they are printed.</param>
internal sealed record FrontView(
    string Headline,
    bool IsComplete,
    IReadOnlyList<FrontPointView> Points,
    IReadOnlyList<Rational>? LowerBounds
);

/// <param name="Number">Its place in the front, from 1.</param>
/// <param name="Costs">By agent.</param>
/// <param name="BuildSchedule">Builds a schedule with these costs, anew on each call.</param>
internal sealed record FrontPointView(int Number, IReadOnlyList<Rational> Costs, Func<ScheduleView> BuildSchedule);
