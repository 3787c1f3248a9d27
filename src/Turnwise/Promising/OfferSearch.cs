using Turnwise.Numbers;
using Turnwise.Solvers;

namespace Turnwise.Promising;

/// <summary>
/// Finds the offers that are asked for. Those with the strictest terms come first, since their plans keep the terms of
/// the rest and so give those searches a start.
/// </summary>
internal sealed class OfferSearch<T>(PromisedOrder order, PlanSearches<T> searches, Stages stages)
    where T : struct, IInteger<T>
{
    // Shares of what is left of a stage: for the best plan, and then for the earliest end at its costs.
    private const double BestPlanShare = 0.7;
    private const double EndShare = 0.5;

    private readonly Terms _noTerms = Terms.None(order);
    private readonly Dictionary<OfferKind, Finding> _findings = [];

    /// <summary>The order's earliest end under no terms, if that was searched for.</summary>
    public Finding? AnyPlan { get; private set; }

    /// <summary>A kind that lacks its baseline or its due date has no finding.</summary>
    public IReadOnlyDictionary<OfferKind, Finding> Run(IReadOnlyList<OfferKind> kinds, Baseline? baseline)
    {
        Dictionary<OfferKind, Terms> againstBaseline = baseline is null ? [] : TermsAgainst(baseline, kinds);
        foreach ((OfferKind kind, Terms terms) in againstBaseline)
        {
            Add(kind, searches.FindSteadyEnd(terms, stages.NextForEnd()));
        }

        if (Stages.NeedsEarliestEnd(kinds) || searches.Known.IsEmpty)
        {
            AnyPlan = searches.FindEnd(_noTerms, stages.NextForEnd());
            if (!AnyPlan.IsInfeasible)
            {
                AddBestPlans(kinds, AnyPlan.Bound);
            }
        }

        foreach ((OfferKind kind, Terms terms) in againstBaseline)
        {
            Finding finding = _findings[kind];
            _findings[kind] = finding with
            {
                Best = searches.Known.Earliest(terms, finding.Best),
                Bound = Rational.Max(finding.Bound, AnyPlan?.Bound ?? 0),
            };
        }

        return _findings;
    }

    private Dictionary<OfferKind, Terms> TermsAgainst(Baseline baseline, IReadOnlyList<OfferKind> kinds)
    {
        Dictionary<OfferKind, Terms> terms = [];
        if (kinds.Contains(OfferKind.Harmless))
        {
            terms[OfferKind.Harmless] = Terms.Harmless(order, baseline);
        }

        if (kinds.Contains(OfferKind.SameCosts))
        {
            terms[OfferKind.SameCosts] = _noTerms.WithCostsAtMost(baseline.Costs);
        }

        return terms;
    }

    private void Add(OfferKind kind, Finding finding)
    {
        _findings[kind] = finding;
        stages.Report(_findings.Count);
    }

    /// <summary>The earliest offer comes last, so that no later search can end the order sooner.</summary>
    private void AddBestPlans(IReadOnlyList<OfferKind> kinds, Rational earliestBound)
    {
        Terms? onTime = null;
        if (kinds.Contains(OfferKind.OnTime) && order.Job.Due is { } due)
        {
            onTime = _noTerms.WithDeadline(order.LastStep, due);
            SearchBudget budget = stages.NextForBestPlan();
            Add(OfferKind.OnTime, due < earliestBound ? Finding.Infeasible : FindOnTime(onTime, earliestBound, budget));
        }

        if (kinds.Contains(OfferKind.Earliest))
        {
            Add(OfferKind.Earliest, FindEarliest(stages.NextForBestPlan()) with { Bound = earliestBound });
        }

        if (onTime is not null && _findings[OfferKind.OnTime] is { IsInfeasible: false, IsProven: false } unproven)
        {
            _findings[OfferKind.OnTime] = unproven with { Best = searches.Known.Best(onTime, unproven.Best) };
        }
    }

    private Finding FindOnTime(Terms terms, Rational earliestBound, SearchBudget budget)
    {
        Finding bestPlan = searches.FindBestPlan(terms, budget.Share(BestPlanShare));
        if (bestPlan.Best is not { } best)
        {
            return bestPlan with { Bound = earliestBound };
        }

        Finding atItsCosts = searches.FindEnd(terms.WithCostsAtMost(best.Schedule.Values), budget.Share(EndShare));
        return bestPlan with
        {
            Best = searches.Finish(atItsCosts.Best ?? best, budget),
            Bound = bestPlan.MayHaveBetterPlan ? earliestBound : Rational.Max(earliestBound, atItsCosts.Bound),
        };
    }

    private Finding FindEarliest(SearchBudget budget)
    {
        if (searches.Known.Earliest(_noTerms) is not { } earliest)
        {
            return new Finding(Best: null, Bound: 0);
        }

        Terms terms = _noTerms.WithDeadline(order.LastStep, earliest.End);
        Finding finding = searches.FindBestPlan(terms, budget.Share(BestPlanShare));
        Candidate best = searches.Finish(finding.Best ?? earliest, budget);

        // Where the end is not proven, the search for the best plan may have met an earlier one.
        return finding with
        {
            Best = searches.Known.Earliest(_noTerms, best),
        };
    }
}
