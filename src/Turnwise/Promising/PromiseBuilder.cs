using System.Collections.ObjectModel;
using Turnwise.Messages;
using Turnwise.Problems;
using Turnwise.Results;
using Turnwise.Solvers;

namespace Turnwise.Promising;

/// <summary>Makes the public result of what the searches have found, with a reason for each missing offer.</summary>
internal sealed class PromiseBuilder(
    PromisedOrder order,
    IReadOnlyList<OfferKind> kinds,
    SolverOutcome<Baseline> baselineOutcome,
    List<Message> notices
)
{
    private readonly ResolvedProblem _problem = order.Problem;
    private readonly Baseline? _baseline = baselineOutcome.Found;

    /// <param name="findings">By kind.</param>
    /// <param name="anyPlan">The order's earliest end under no terms, if that was searched for.</param>
    public Promise Build(IReadOnlyDictionary<OfferKind, Finding> findings, Finding? anyPlan)
    {
        List<Offer> offers = [];
        List<MissingOffer> missing = [];
        foreach (OfferKind kind in kinds)
        {
            Finding? finding = findings.GetValueOrDefault(kind);
            if (finding is { Best: { } best })
            {
                offers.Add(OfferOf(kind, finding, best));
            }
            else
            {
                missing.Add(WhyMissing(kind, finding, anyPlan));
            }
        }

        AddNotices(offers);
        return Result(StatusOf(offers, missing), offers, missing, explanation: null);
    }

    /// <param name="explanation">The solution of the order's problem, which has no plan.</param>
    public Promise WithoutPlan(Solution explanation)
    {
        Message reason = PromiseMessages.NoPlanWithOrder(order.Job.Id);
        List<MissingOffer> missing = [.. kinds.Select(kind => new MissingOffer(kind, Status.Infeasible, reason))];
        HashSet<string> said = [.. notices.Select(notice => notice.ToString())];
        notices.AddRange(explanation.NoticeMessages.Where(notice => !said.Contains(notice.ToString())));
        return Result(Status.Infeasible, [], missing, explanation);
    }

    private static Status StatusOf(List<Offer> offers, List<MissingOffer> missing)
    {
        bool isProven =
            offers.TrueForAll(offer => offer.Status == Status.Optimal)
            && missing.TrueForAll(offer => offer.Status == Status.Infeasible);
        if (offers.Count == 0)
        {
            return isProven ? Status.Infeasible : Status.Unknown;
        }

        return isProven ? Status.Optimal : Status.Feasible;
    }

    private Promise Result(Status status, List<Offer> offers, List<MissingOffer> missing, Solution? explanation) =>
        new(_problem, status, order.Job, _baseline?.Schedule ?? Schedule.Empty(_problem))
        {
            BaselineCosts = new AgentValues(_problem.Agents, _baseline?.Costs ?? []),
            BaselineViolations = _baseline?.Violations ?? [],
            Offers = offers.AsReadOnly(),
            MissingOffers = missing.AsReadOnly(),
            Conflict = explanation?.Conflict,
            Remedies = explanation?.Remedies ?? [],
            NoticeMessages = notices,
        };

    private Offer OfferOf(OfferKind kind, Finding finding, Candidate best)
    {
        Rational[] changes = [.. best.Schedule.Values.Zip(_baseline?.Costs ?? [], (cost, before) => cost - before)];
        return new Offer(kind, best.End, finding.IsProven ? Status.Optimal : Status.Feasible, best.Schedule)
        {
            Bound = finding.Bound,
            CostChanges = new AgentValues(_problem.Agents, changes),
            Delayed = _baseline is null ? [] : FindDelayed(best.Schedule, _baseline),
        };
    }

    private ReadOnlyCollection<DelayedOrder> FindDelayed(Schedule schedule, Baseline baseline)
    {
        List<DelayedOrder> delayed = [];
        foreach (ScheduleRow row in schedule.Rows)
        {
            Job job = _problem.Jobs[row.Job];
            if (row.IsJob && row.End > baseline.Ends[row.Job] && row.End > job.Due && order.CanBeDelayed(row.Job))
            {
                string agent = _problem.Agents.Names[_problem.Agents.OfJob[row.Job]];
                delayed.Add(new DelayedOrder(job, agent, baseline.Ends[row.Job], row.End));
            }
        }

        return delayed.OrderBy(other => other.End).ToList().AsReadOnly();
    }

    private MissingOffer WhyMissing(OfferKind kind, Finding? finding, Finding? anyPlan)
    {
        Message? whyImpossible = kind switch
        {
            OfferKind.Harmless or OfferKind.SameCosts => WhyNotAgainstBaseline(kind, finding),
            OfferKind.OnTime => WhyNotOnTime(finding, anyPlan),
            _ => null,
        };
        if (whyImpossible is not null)
        {
            return new MissingOffer(kind, Status.Infeasible, whyImpossible);
        }

        Message reason = finding is null
            ? PromiseMessages.NoBaselineInTime(order.Job.Id)
            : PromiseMessages.OfferNotFoundInTime();
        return new MissingOffer(kind, Status.Unknown, reason);
    }

    private Message? WhyNotAgainstBaseline(OfferKind kind, Finding? finding)
    {
        if (baselineOutcome.IsInfeasible)
        {
            return PromiseMessages.NoPlanWithoutOrder(order.Job.Id);
        }

        if (finding is not { IsInfeasible: true })
        {
            return null;
        }

        Message reason =
            kind == OfferKind.Harmless
                ? PromiseMessages.NoHarmlessOffer(order.Job.Id)
                : PromiseMessages.NoOfferAtSameCosts(order.Job.Id);
        return _baseline is { Violations.Count: > 0 } ? PromiseMessages.WithBrokenBaseline(reason) : reason;
    }

    private Message? WhyNotOnTime(Finding? finding, Finding? anyPlan)
    {
        if (order.Job.Due is not { } due)
        {
            return PromiseMessages.OrderHasNoDueDate(order.Job.Id);
        }

        if (finding is not { IsInfeasible: true })
        {
            return null;
        }

        Message reason = PromiseMessages.DueDateCannotBeMet(order.Job.Id, _problem.WriteTime(due));
        return anyPlan?.Bound > due
            ? PromiseMessages.WithEarliestEnd(reason, _problem.WriteTime(anyPlan.Bound))
            : reason;
    }

    private void AddNotices(List<Offer> offers)
    {
        if (order.Steps.All(_problem.Precedence.Pinned.Contains))
        {
            notices.Add(PromiseMessages.OrderRunsFirst(order.Job.Id));
        }

        int undated = order.OtherJobs.Count(job => _problem.Stated.List.IsLastStep(job) && !order.CanBeDelayed(job));
        if (undated > 0 && offers.Exists(offer => offer.Kind == OfferKind.Harmless))
        {
            notices.Add(PromiseMessages.UndatedOrdersMayMove(undated));
        }

        if (offers.Exists(offer => offer.Bound < offer.End && offer.Kind != OfferKind.OnTime))
        {
            notices.Add(PromiseMessages.EndsUnproven());
        }
        else if (offers.Exists(offer => offer.Status != Status.Optimal))
        {
            notices.Add(PromiseMessages.PlansUnproven());
        }
    }
}
