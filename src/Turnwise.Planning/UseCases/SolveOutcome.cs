using Turnwise.Planning.Reading;
using Turnwise.Planning.Settings;
using Turnwise.Problems;

namespace Turnwise.Planning.UseCases;

/// <summary>
/// A request with its one result: a solution, a front, a verdict or a promise. Views are made from this.
/// </summary>
internal sealed class SolveOutcome
{
    public SolveOutcome(Request request, Result result)
        : this(request, result.Problem, result.Status)
    {
        Result = result;
    }

    public SolveOutcome(Request request, Verdict verdict)
        : this(request, verdict.Schedule.Problem, StatusOf(verdict))
    {
        Verdict = verdict;
    }

    private SolveOutcome(Request request, ResolvedProblem resolved, Status status)
    {
        Request = request;
        Resolved = resolved;
        Status = status;
    }

    public Request Request { get; }

    public ResolvedProblem Resolved { get; }

    public Status Status { get; }

    public Result? Result { get; }

    public Verdict? Verdict { get; }

    public Solution? Solution => Result as Solution;

    public Front? Front => Result as Front;

    public Promise? Promise => Result as Promise;

    /// <summary>The kind of offer whose plan the user asks for, if any.</summary>
    public OfferKind? ChosenKind =>
        Request.Settings.One(Setting.ChosenOffer) is { } name ? ChoiceNames.Parse<OfferKind>(name) : null;

    /// <summary>The offer of that kind, or else the first.</summary>
    public Offer? ChosenOffer => Promise?.Offers.FirstOrDefault(offer => offer.Kind == (ChosenKind ?? offer.Kind));

    /// <summary>The one schedule of a solution, a verdict or the chosen offer, where there is one.</summary>
    public Schedule? Schedule =>
        Solution?.Schedule is { Count: > 0 } solved ? solved : Verdict?.Schedule ?? ChosenOffer?.Schedule;

    private static Status StatusOf(Verdict verdict) =>
        verdict.Violations.Count == 0 ? Status.Feasible : Status.Infeasible;
}
