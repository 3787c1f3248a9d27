using Turnwise.Tests.Oracle;

namespace Turnwise.Tests.Promising;

/// <summary>Promises that can be worked out by hand, and how a call behaves.</summary>
public class PromiseTests
{
    private static readonly Job[] Book =
    [
        new("a1", "A", 4, due: 4),
        new("b1", "B", 3, due: 5),
        new("a2", "A", 2, due: 12),
    ];
    private static readonly Job Rush = new("rush", "C", duration: 2, due: 6);

    [Fact]
    public void Each_offer_says_who_pays_how_much()
    {
        Promise promise = Scheduler.Promise(After(Book, Rush), "rush");
        Assert.Equal("Optimal: Harmless = 9, SameCosts = 9, Earliest = 2, OnTime = 6", promise.ToString());
        Assert.Equal("A = 0, B = 2, C = 0", promise.BaselineCosts.ToString());
        Assert.Equal("a1 b1 a2", Sequence(promise.Baseline));
        Assert.Equal("a1 b1 rush a2", Sequence(promise.OfferOf(OfferKind.Harmless).Schedule));

        Offer earliest = promise.OfferOf(OfferKind.Earliest);
        Assert.Equal("A = 5, B = -2, C = 0", earliest.CostChanges.ToString());
        Assert.Equal(["a1"], earliest.NewlyLate);

        Offer onTime = promise.OfferOf(OfferKind.OnTime);
        DelayedOrder delayed = Assert.Single(onTime.Delayed);
        Assert.Equal("b1 of B: 7 to 9", $"{delayed.Job.Id} of {delayed.Agent}: {delayed.BaselineEnd} to {delayed.End}");
        Assert.Empty(onTime.NewlyLate);
        Assert.Empty(promise.Notices);
    }

    [Theory]
    [InlineData(0)]
    [InlineData(1)]
    public void Where_there_is_room_the_baselines_order_stays(int changeover)
    {
        Job[] book =
        [
            .. Enumerable.Range(0, 30).Select(job => new Job($"j{job}", "A", 1, 100 - job) { Family = "red" }),
        ];
        Problem problem = After(book, Rush with { Family = "blue" }) with { Changeover = changeover };
        Promise promise = Scheduler.Promise(problem, "rush", Limit.Steps(20_000));
        Assert.Equal(4, promise.Offers.Count);
        Assert.All(promise.Offers, offer =>
            Assert.Equal($"rush {Sequence(promise.Baseline)}", Sequence(offer.Schedule))
        );
    }

    [Fact]
    public void A_further_measure_chooses_among_the_best_plans()
    {
        // A's worst delay is that of a0 in any case, and only a1 need be late with it.
        Job[] book = [new("a0", "A", 1, due: -20), new("a1", "A", 5, 7), new("a2", "A", 1, 8), new("a3", "A", 1, 8)];
        Problem problem = After(book, Rush) with { Then = [Measure.LateJobs] };
        Promise promise = Scheduler.Promise(problem, "rush", Limit.None);
        Offer earliest = promise.OfferOf(OfferKind.Earliest);
        Assert.Equal(Status.Optimal, promise.Status);
        Assert.Equal("Earliest: ends at 2, with A = 23, C = 0", earliest.ToString());
        Assert.Equal(["a1"], earliest.NewlyLate);
    }

    [Fact]
    public void A_missing_offer_has_its_reason()
    {
        Promise promise = Scheduler.Promise(After(Book, Rush with { Due = 1, Deadline = 3 }), "rush");
        Assert.Equal("Optimal: Earliest = 2", promise.ToString());
        Assert.All(promise.MissingOffers, missing => Assert.Equal(Status.Infeasible, missing.Status));
        Assert.Equal(
            [
                "Every plan with order \"rush\" that keeps the rules and limits makes another order late, "
                    + "or later than it is.",
                "Every plan with order \"rush\" that keeps the rules and limits raises some agent's cost.",
                "No plan ends order \"rush\" by its due date, 1. It cannot end before 2.",
            ],
            promise.MissingOffers.Select(missing => missing.Message)
        );
    }

    [Fact]
    public void An_order_that_fits_no_plan_has_a_conflict_and_remedies()
    {
        var limits = new Dictionary<string, Rational> { ["A"] = 0 };
        Promise promise = Scheduler.Promise(After(Book, Rush with { Deadline = 2 }) with { Limits = limits }, "rush");
        Assert.Equal(Status.Infeasible, promise.Status);
        Assert.Equal(["a1", "rush"], promise.Conflict.Jobs.Select(job => job.Id).Order());
        Assert.Equal(2, Assert.Single(promise.Remedies).Limit);
        Assert.Equal(4, promise.MissingOffers.Count);
    }

    [Fact]
    public void A_previous_plan_that_breaks_todays_rules_is_named_and_no_offer_does()
    {
        Problem problem = After([Book[0], Book[1] with { Deadline = 3 }, Book[2]], Rush);
        Promise promise = Scheduler.Promise(problem, "rush");
        Assert.Equal(Rule.Deadline, Assert.Single(promise.BaselineViolations).Rule);
        Assert.StartsWith("The baseline breaks today's rules", Assert.Single(promise.Notices));
        Assert.EndsWith("The baseline itself does not keep them.", promise.MissingOffers[0].Message);
        Assert.Equal(5, promise.OfferOf(OfferKind.Earliest).End);
    }

    [Fact]
    public void Other_new_orders_are_last_in_the_baseline_with_a_notice()
    {
        Promise promise = Scheduler.Promise(After(Book, new Job("b2", "B", 1, due: 1), Rush), "rush");
        Assert.Equal("a1 b1 a2 b2", Sequence(promise.Baseline));
        Assert.Equal(["Not in the previous plan, and so last in the baseline: \"b2\"."], promise.Notices);
    }

    [Fact]
    public void The_orders_due_date_does_not_change_the_default_cost()
    {
        Promise promise = Scheduler.Promise(new Problem([new Job("a", "A", 3), Rush]), "rush");
        Assert.Equal("Optimal: Harmless = 2, SameCosts = 5, Earliest = 2, OnTime = 5", promise.ToString());
        Assert.Equal(["The harmless offer may delay 1 order without a due date."], promise.Notices);
    }

    [Fact]
    public void A_steps_name_means_its_order()
    {
        Problem problem = After(Book, Rush with { Step = 10 }, Rush with { Step = 20 });
        Promise promise = Scheduler.Promise(problem, "rush/10");
        Assert.Equal("rush/20", promise.Order.Name);
        Assert.Equal(4, promise.OfferOf(OfferKind.Earliest).End);
    }

    [Fact]
    public void An_unknown_order_is_refused()
    {
        var refusal = Assert.Throws<InvalidProblemException>(() => Scheduler.Promise(After(Book, Rush), "rusk"));
        Assert.Equal("There is no order \"rusk\" to promise. Did you mean \"rush\"?", refusal.Message);
    }

    [Theory]
    [InlineData(OfferKind.Harmless, 9)]
    [InlineData(OfferKind.SameCosts, 9)]
    [InlineData(OfferKind.Earliest, 2)]
    [InlineData(OfferKind.OnTime, 6)]
    public void One_kind_can_be_asked_for_alone(OfferKind kind, int end)
    {
        Promise promise = Scheduler.Promise(After(Book, Rush), "rush", new SolveOptions { OfferKinds = [kind] });
        Assert.Equal($"Optimal: {kind} = {end}", promise.ToString());
        Assert.Empty(promise.MissingOffers);
    }

    [Fact]
    public void Under_the_exact_method_the_first_two_kinds_are_proven_with_no_time()
    {
        Problem problem = After([.. Lists.Busy(300, 2).Jobs], Rush);
        Promise promise = Scheduler.Promise(problem, "rush", Limit.Steps(0) with { OfferKinds = QuickKinds });
        Assert.Equal(Status.Optimal, promise.Status);
        Assert.Equal(Status.Optimal, Scheduler.Promise(problem, "rush", Limit.None).Status);
    }

    [Fact]
    public void Finishing_early_gives_offers_that_are_not_called_proven()
    {
        SolveOptions options = Limit.Steps(int.MaxValue) with { FinishToken = new CancellationToken(canceled: true) };
        Promise promise = Scheduler.Promise(HardShop(), "rush", options);
        Assert.Equal(Status.Feasible, promise.Status);
        Offer harmless = promise.OfferOf(OfferKind.Harmless);
        Assert.Empty(harmless.Delayed);
        Assert.InRange(promise.OfferOf(OfferKind.Earliest).End, 2, harmless.End);
    }

    [Fact]
    public void One_time_limit_covers_all_searches()
    {
        SolveOptions options = Limit.Steps(20_000);
        long start = options.Clock.GetTimestamp();
        Assert.Equal(Status.Feasible, Scheduler.Promise(HardShop(), "rush", options).Status);
        Assert.InRange(options.Clock.GetElapsedTime(start), TimeSpan.Zero, 1.1 * options.TimeLimit.Value);
    }

    [Fact]
    public void Progress_counts_the_kinds_and_may_cancel_the_call()
    {
        List<SolveProgress> reports = [];
        Scheduler.Promise(After(Book, Rush), "rush", Limit.None, new Listener(reports.Add));
        Assert.Equal(4, reports[^1].Points);

        using var source = new CancellationTokenSource();
        Assert.Throws<OperationCanceledException>(() =>
            Scheduler.Promise(HardShop(), "rush", Limit.Steps(20_000), new Listener(_ => source.Cancel()), source.Token)
        );
    }

    [Fact]
    public void The_order_goes_ahead_of_a_fixed_start_without_any_search()
    {
        Job[] book = [.. Enumerable.Range(0, 60).Select(job => new Job($"j{job}", $"A{job % 4}", 1, job + 1))];
        book[30] = book[30] with { FixedStart = 30 };
        Problem problem = After(book, new Job("rush", "C", duration: 9));
        Offer earliest = Scheduler.Promise(problem, "rush", Limit.Steps(1)).OfferOf(OfferKind.Earliest);
        Assert.Equal(9, earliest.End);
        Assert.Equal(30, earliest.Schedule.Single(entry => entry.Job?.Id == "j30").Start);
    }

    private static OfferKind[] QuickKinds => [OfferKind.Harmless, OfferKind.SameCosts];

    private static Problem HardShop()
    {
        IEnumerable<Job> jobs = Lists.Busy(60, 3).Jobs.Select((job, index) => job with { Family = $"f{index % 5}" });
        return After([.. jobs.OrderBy(job => job.Due)], Rush) with { Changeover = 7 };
    }

    /// <summary>Today's list, with a previous plan that runs the planned jobs in their order.</summary>
    private static Problem After(Job[] planned, params Job[] added) =>
        new([.. planned, .. added]) { Previous = [.. planned.Select(job => new PlannedJob(job.Name))] };

    private static string Sequence(Schedule schedule) =>
        string.Join(' ', schedule.Where(entry => entry.Job is not null).Select(entry => entry.Job.Name));

    private sealed class Listener(Action<SolveProgress> listen) : IProgress<SolveProgress>
    {
        public void Report(SolveProgress value) => listen(value);
    }
}
