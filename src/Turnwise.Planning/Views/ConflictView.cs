namespace Turnwise.Planning.Views;

/// <summary>Why no schedule exists.</summary>
/// <param name="Reason">In sentences.</param>
/// <param name="Machine">Where the jobs collide, if that is one machine with a name.</param>
/// <param name="Jobs">Those that cannot all be scheduled.</param>
/// <param name="JobIndices">Their indices in the list.</param>
/// <param name="Remedies">Each one would do alone.</param>
internal sealed record ConflictView(
    string Reason,
    string? Machine,
    IReadOnlyList<Job> Jobs,
    IReadOnlyList<int> JobIndices,
    IReadOnlyList<RemedyView> Remedies
);

/// <param name="Agent">Whose limit to raise.</param>
/// <param name="Limit">The least that would do.</param>
/// <param name="Advice">Both as a sentence, without its full stop.</param>
internal sealed record RemedyView(string Agent, Rational Limit, string Advice);
