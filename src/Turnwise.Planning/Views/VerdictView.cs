namespace Turnwise.Planning.Views;

/// <summary>What a check found of an order.</summary>
/// <param name="Violations">The rules and limits that it breaks.</param>
/// <param name="IsNondominated">Whether it keeps every rule, and it is proven that nothing beats it.</param>
/// <param name="DominatedBy">A schedule that beats it, if one was found.</param>
internal sealed record VerdictView(
    IReadOnlyList<ViolationView> Violations,
    bool IsNondominated,
    ScheduleView? DominatedBy
);

internal sealed record ViolationView(Rule Rule, IReadOnlyList<Job> Jobs, string Reason);
