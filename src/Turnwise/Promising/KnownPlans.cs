using Turnwise.Checking;
using Turnwise.Results;

namespace Turnwise.Promising;

/// <summary>A checked schedule of the order's problem, and the order's end in it.</summary>
internal sealed record Candidate(Schedule Schedule, Rational End);

/// <summary>
/// The plans that the searches of one promise have found. Each search starts from them, and each offer is the best of
/// them for its terms, so that offers agree with each other even where nothing is proven.
/// </summary>
internal sealed class KnownPlans(PromisedOrder order)
{
    /// <summary>The latest first, since a plan is made steady after it is found.</summary>
    private readonly Stack<Candidate> _candidates = [];

    public bool IsEmpty => _candidates.Count == 0;

    /// <summary>Times and checks a plan that is claimed to keep some terms.</summary>
    public Candidate Add(Plan plan, Terms terms)
    {
        Schedule schedule = PlanVerifier.Require(order.Problem, plan, terms.AreKeptBy);
        int lastStep = order.LastStep;
        var candidate = new Candidate(schedule, schedule.Rows.Find(row => row.IsJob && row.Job == lastStep).End);
        _candidates.Push(candidate);
        return candidate;
    }

    /// <summary>The one with the earliest end, and the given one if none is earlier.</summary>
    public Candidate? Earliest(Terms terms, Candidate? preferred = null) =>
        Keeping(terms, preferred).MinBy(candidate => candidate.End);

    /// <summary>
    /// The best by the objectives, and the given one if none is better. A fair objective and those behind it cannot be
    /// compared here, since its ranges belong to a search.
    /// </summary>
    public Candidate? Best(Terms terms, Candidate? preferred = null) =>
        Keeping(terms, preferred)
            .MinBy(ObjectivesOf, Comparer<Rational[]>.Create((first, second) => first.SequenceCompareTo(second)));

    private IEnumerable<Candidate> Keeping(Terms terms, Candidate? first)
    {
        IEnumerable<Candidate> others = _candidates.Where(candidate =>
            !ReferenceEquals(candidate, first) && terms.AreKeptBy(candidate.Schedule)
        );
        return first is null ? others : others.Prepend(first);
    }

    private Rational[] ObjectivesOf(Candidate candidate) =>
        [
            .. order
                .Problem.Objectives.TakeWhile(objective => !objective.IsFair)
                .Select(objective => objective.Goal?.At(candidate.Schedule.Values) ?? 0),
        ];
}
