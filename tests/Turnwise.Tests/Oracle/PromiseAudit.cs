namespace Turnwise.Tests.Oracle;

/// <summary>Holds all that a promise claims to exhaustive search, however little that is.</summary>
internal sealed class PromiseAudit
{
    private static readonly Comparer<Rational[]> ByRank = Comparer<Rational[]>.Create(Exhaustive.Compare);

    private readonly PromiseCase _case;
    private readonly Promise _promise;
    private readonly PlainShop _shop;
    private readonly List<Outcome> _plans;
    private readonly int _order;

    /// <summary>The last steps of the other orders that have a due date.</summary>
    private readonly int[] _dated;
    private readonly Rational[] _baselineEnds;
    private readonly Rational[] _baselineCosts;

    public PromiseAudit(PromiseCase given, Promise promise)
    {
        _case = given;
        _promise = promise;
        _shop = given.Oracle.Shop;
        _plans = [.. given.Oracle.Within(given.WithOrder.Problem.Limits)];
        int[] lastSteps =
        [
            .. _shop
                .AllJobs.GroupBy(job => _shop.Jobs[job].Id)
                .Select(steps => steps.MaxBy(job => _shop.Jobs[job].Step)),
        ];
        _order = lastSteps.Single(job => _shop.Jobs[job].Id == given.Id);
        _dated = [.. lastSteps.Where(job => job != _order && _shop.Jobs[job].Due is not null)];
        _baselineEnds = EndsIn(promise.Baseline);
        _baselineCosts = [.. given.WithOrder.Agents.Select(agent => promise.Baseline.Costs.GetValueOrDefault(agent))];
    }

    private bool HasBaseline => _promise.BaselineCosts.Count > 0;

    public void RequireTrue()
    {
        RequireTrueBaseline();
        IEnumerable<OfferKind> missingKinds = _promise.MissingOffers.Select(missing => missing.Kind);
        Assert.Equal(
            Enum.GetValues<OfferKind>(),
            _promise.Offers.Select(offer => offer.Kind).Concat(missingKinds).Order()
        );
        Assert.True(_promise.Conflict is null || _plans.Count == 0, "There is a conflict although a plan exists.");
        foreach (MissingOffer missing in _promise.MissingOffers.Where(missing => missing.Status == Status.Infeasible))
        {
            Assert.False(_plans.Exists(plan => Keeps(missing.Kind, plan)), $"There is an offer {missing.Kind}.");
        }

        foreach (Offer offer in _promise.Offers)
        {
            Shops.Explain($"{offer}, in\n{CaseText.Of(offer.Schedule)}", () => RequireTrue(offer));
        }

        RequireConsistent();
    }

    public void RequireProven()
    {
        Assert.Equal(_plans.Count > 0 ? Status.Optimal : Status.Infeasible, _promise.Status);
        Assert.Equal(_plans.Count == 0, _promise.Conflict is not null);
    }

    /// <summary>Whether some plan would do as well for the offer, with one order less late and none later.</summary>
    public bool HasOrderLateForNothing(Offer offer)
    {
        Outcome own = OutcomeOf(offer);
        bool isBestPlan = offer.Kind is OfferKind.Earliest or OfferKind.OnTime;
        return _plans.Exists(plan =>
            Keeps(offer.Kind, plan)
            && plan.Ends[_order] <= offer.End
            && (!isBestPlan || AreWithin(plan.Costs, own.Costs))
            && Exhaustive.Dominates(Tardiness(plan), Tardiness(own))
        );
    }

    private static bool AreWithin(Rational[] costs, Rational[] bounds) =>
        costs.Zip(bounds).All(pair => pair.First <= pair.Second);

    private Rational[] Tardiness(Outcome plan) =>
        [.. _dated.Select(job => Rational.Max(0, plan.Ends[job] - _shop.Jobs[job].Due.Value))];

    private Rational[] EndsIn(Schedule schedule)
    {
        var ends = new Rational[_shop.Jobs.Length];
        foreach (ScheduleEntry entry in schedule.Where(entry => entry.Kind == EntryKind.Job))
        {
            ends[_shop.NumberOf(entry.Job.Name)] = entry.End;
        }

        return ends;
    }

    private Outcome OutcomeOf(Offer offer) => new(EndsIn(offer.Schedule), [.. offer.Costs.Values]);

    private Rational[] ObjectivesAt(Rational[] costs) => [.. _case.Objectives.Select(goal => goal.At(costs))];

    private bool IsDelayed(int job, Outcome plan) =>
        plan.Ends[job] > _shop.Jobs[job].Due && plan.Ends[job] > _baselineEnds[job];

    private bool Keeps(OfferKind kind, Outcome plan) =>
        kind switch
        {
            OfferKind.Harmless => HasBaseline && !_dated.Any(job => IsDelayed(job, plan)),
            OfferKind.SameCosts => HasBaseline && AreWithin(plan.Costs, _baselineCosts),
            OfferKind.OnTime => plan.Ends[_order] <= _shop.Jobs[_order].Due,
            _ => true,
        };

    private void RequireTrueBaseline()
    {
        if (_case.WithoutOrder() is not { } without)
        {
            Assert.Empty(_promise.Baseline);
            Assert.Equal(_baselineCosts, _promise.BaselineCosts.Values);
        }
        else if (_case.PlannedOthers.Any())
        {
            RequirePreviousOrder(without);
        }
        else
        {
            RequireBestPlan(without);
        }
    }

    private void RequirePreviousOrder(Case without)
    {
        var shop = new PlainShop(without);
        PlainPlan timed = ScheduleAudit.RequireTimed(shop, _promise.Baseline);
        Assert.Equal(_baselineCosts, _promise.BaselineCosts.Values);
        bool keepsLimits = without.Agents.Zip(timed.Costs).All(cost => IsWithinLimit(cost.First, cost.Second));
        Assert.Equal(keepsLimits && !timed.Broken.Any(), _promise.BaselineViolations.Count == 0);
        IEnumerable<PlannedJob> pinnedFirst = _case.PlannedOthers.OrderBy(entry =>
            shop.PinRanks[shop.NumberOf(entry.Name)]
        );
        foreach (IGrouping<string, PlannedJob> planned in pinnedFirst.GroupBy(entry => entry.Machine))
        {
            IEnumerable<string> names = _promise
                .Baseline.Where(entry => entry.Kind == EntryKind.Job && entry.Machine == planned.Key)
                .Select(entry => entry.Job.Name);
            Assert.Equal(planned.Select(entry => entry.Name), names.Take(planned.Count()));
        }
    }

    private bool IsWithinLimit(string agent, Rational cost) =>
        !_case.WithOrder.Problem.Limits.TryGetValue(agent, out Rational limit) || cost <= limit;

    private void RequireBestPlan(Case without)
    {
        var oracle = new Exhaustive(without);
        List<Rational[]> costs =
        [
            .. oracle
                .All.Select(plan => without.Agents.Zip(plan.Costs).ToDictionary())
                .Where(byName => byName.All(cost => IsWithinLimit(cost.Key, cost.Value)))
                .Select(byName => _case.WithOrder.Agents.Select(agent => byName.GetValueOrDefault(agent)).ToArray()),
        ];
        if (!HasBaseline)
        {
            bool isOutOfTime = _promise.MissingOffers.Any(missing => missing.Status == Status.Unknown);
            Assert.True(costs.Count == 0 || isOutOfTime || _plans.Count == 0, "There is a baseline.");
            return;
        }

        Assert.Empty(ScheduleAudit.RequireTimed(oracle.Shop, _promise.Baseline).Broken);
        Assert.Equal(_baselineCosts, _promise.BaselineCosts.Values);
        Assert.Contains(_baselineCosts, costs);
        if (!_promise.NoticeMessages.Any(notice => notice.Code == "BaselineUnproven"))
        {
            RequireBest(_baselineCosts, costs);
        }
    }

    private void RequireBest(Rational[] own, List<Rational[]> rivals)
    {
        Assert.Equal(rivals.Select(ObjectivesAt).Min(ByRank), ObjectivesAt(own));
        Assert.DoesNotContain(rivals, rival => Exhaustive.Dominates(rival, own));
    }

    private void RequireTrue(Offer offer)
    {
        ScheduleAudit.RequireValid(_case.WithOrder, _shop, offer.Schedule);
        Outcome own = OutcomeOf(offer);
        Assert.Equal(own.Ends[_order], offer.End);
        Assert.True(Keeps(offer.Kind, own), "The plan does not keep the offer's terms.");
        RequireWhoPays(offer, own);

        List<Outcome> rivals = _plans.FindAll(plan => Keeps(offer.Kind, plan));
        if (offer.Kind == OfferKind.OnTime && offer.Status == Status.Optimal)
        {
            RequireBest(own.Costs, rivals.ConvertAll(plan => plan.Costs));
        }

        if (offer.Kind == OfferKind.OnTime)
        {
            rivals.RemoveAll(plan => !AreWithin(plan.Costs, own.Costs));
        }

        Rational earliest = rivals.Min(plan => plan.Ends[_order]);
        Assert.InRange(earliest, offer.Status == Status.Optimal ? offer.End : offer.Bound, offer.End);
        if (offer.Kind == OfferKind.Earliest && offer.Status == Status.Optimal)
        {
            RequireBest(own.Costs, [.. rivals.Where(plan => plan.Ends[_order] == earliest).Select(plan => plan.Costs)]);
        }
    }

    private void RequireWhoPays(Offer offer, Outcome own)
    {
        int[] delayed = HasBaseline ? [.. _dated.Where(job => IsDelayed(job, own))] : [];
        Assert.Equal(delayed.Order(), offer.Delayed.Select(order => _shop.NumberOf(order.Job.Name)).Order());
        IEnumerable<int> newlyLate = delayed.Where(job => _baselineEnds[job] <= _shop.Jobs[job].Due);
        Assert.Equal(newlyLate.Select(job => _shop.Jobs[job].Id).Order(), offer.NewlyLate.Order());
        Rational[] changes = HasBaseline ? [.. own.Costs.Zip(_baselineCosts, (cost, before) => cost - before)] : [];
        Assert.Equal(changes, offer.CostChanges.Values);
    }

    /// <summary>No offer's plan would make a better offer of another kind.</summary>
    private void RequireConsistent()
    {
        foreach (Outcome plan in _promise.Offers.Select(OutcomeOf))
        {
            foreach (OfferKind kind in Enum.GetValues<OfferKind>().Where(kind => Keeps(kind, plan)))
            {
                Offer offer = _promise.OfferOf(kind);
                Assert.True(offer is not null, $"Another offer's plan would do for {kind}.");
                bool isBeaten =
                    kind == OfferKind.OnTime
                        ? ByRank.Compare(ObjectivesAt(plan.Costs), ObjectivesAt([.. offer.Costs.Values])) < 0
                        : plan.Ends[_order] < offer.End;
                Assert.False(isBeaten, $"Another offer's plan is better for {kind}.");
            }
        }
    }
}
