using Turnwise.Tests.Oracle;

namespace Turnwise.Tests.Library;

/// <summary>A previous plan: what a freeze holds, what is kept, and what is said to have changed.</summary>
public class ReplanningTests
{
    private static readonly Job[] Three =
    [
        new("a", "A", 2, due: 20),
        new("b", "A", 3, due: 20),
        new("c", "B", 1, due: 20),
    ];

    public static TheoryData<ShopKind> Kinds => [.. Enum.GetValues<ShopKind>()];

    [Theory]
    [MemberData(nameof(Kinds))]
    public void A_freeze_gives_the_best_of_the_plans_that_keep_it(ShopKind kind) =>
        Shops.ForEach(kind, 150, given => WithPrevious(given, (oracle, problem) =>
            {
                problem = problem with { Freeze = given.Random.Pick<Rational>([0, 1, 3, 6.5m, 1000]) };
                PlannedJob[] frozen = FrozenEntries(problem, oracle.Shop);
                Outcome[] allowed = [.. oracle.All.Where(outcome => KeepsFreeze(Sequences.Of(oracle.Shop, outcome)))];
                Solution solution = Scheduler.Solve(problem, Limit.None);

                Assert.Equal(allowed.Length == 0 ? Status.Infeasible : Status.Optimal, solution.Status);
                if (allowed.Length > 0)
                {
                    Assert.Equal(
                        allowed.Min(outcome => outcome.Costs.Aggregate((sum, cost) => sum + cost)),
                        solution.Objective
                    );
                    Assert.Equal(frozen.Select(entry => entry.Name).Order(), solution.Schedule.Changes.Frozen.Order());
                    Assert.True(
                        KeepsFreeze(Sequences.Of(oracle.Shop, solution.Schedule)),
                        CaseText.Of(solution.Schedule)
                    );
                    ScheduleAudit.RequireValid(given, oracle.Shop, solution.Schedule);
                }

                bool KeepsFreeze(Sequences sequences) =>
                    oracle.Shop.AllMachines.All(machine =>
                        RunsFirst(oracle.Shop, frozen, machine, sequences.Jobs[machine])
                    );
            }));

    [Theory]
    [MemberData(nameof(Kinds))]
    public void The_changes_are_as_the_model_defines_them(ShopKind kind) =>
        Shops.ForEach(kind, 100, given => WithPrevious(given, (oracle, problem) =>
            {
                Schedule schedule = Scheduler.Solve(problem, Limit.None).Schedule;
                var plain = PlainMeasures.Of(problem, oracle.Shop, schedule);
                Job[] lastSteps =
                [
                    .. problem.Jobs.GroupBy(job => job.Id).Select(order => order.MaxBy(job => job.Step)),
                ];
                Dictionary<string, bool> wasLate = lastSteps
                    .Join(
                        problem.Previous,
                        job => job.Name,
                        entry => entry.Name,
                        (job, entry) => (job.Id, entry.End > job.Due)
                    )
                    .ToDictionary();
                string[] late = [.. plain.Delays().Keys];

                PlanChanges changes = schedule.Changes;
                Assert.Equal(["done"], changes.Gone);
                Assert.Equal(
                    problem.Jobs.Select(job => job.Id).Except(problem.Previous.Select(entry => entry.Order)),
                    changes.New
                );
                Assert.Contains(plain.MovedOrders(), ids => ids.SetEquals(changes.Moved));
                Assert.Equal(wasLate.Keys.Where(id => !wasLate[id]).Intersect(late).Order(), changes.NewlyLate.Order());
                Assert.Equal(wasLate.Keys.Where(id => wasLate[id]).Except(late).Order(), changes.NoLongerLate.Order());
            }));

    [Theory]
    [MemberData(nameof(Kinds))]
    public void Any_optimal_plan_comes_back_unchanged_and_no_other_does(ShopKind kind) =>
        Shops.ForEach(kind, 150, given => WithPrevious(given, (oracle, _) =>
            {
                var objectives = given.Objectives();
                List<Rational[]> front = oracle.Front();
                Rational[] best = front.Select(ValuesAt).Min(Comparer<Rational[]>.Create(Exhaustive.Compare));
                Outcome tie = given.Random.Pick([
                    .. oracle.All.Where(outcome => ValuesAt(outcome.Costs).SequenceEqual(best)),
                ]);
                var sequences = Sequences.Of(oracle.Shop, tie);
                var timed = new PlainPlan(oracle.Shop, sequences, IdleTime.TakesStops);
                Problem problem = given.Problem with
                {
                    Objectives = [.. objectives.Select(goal => goal.Objective)],
                    Previous = RandomPrevious.Of(oracle.Shop, tie),
                };

                Solution solution = Scheduler.Solve(problem, Limit.None);
                Assert.Equal(Status.Optimal, solution.Status);
                Claims.RequireTrue(solution, front, best);
                bool runsAsPlanned = timed.Ends.Select(end => end.Value).SequenceEqual(tie.Ends);
                if (runsAsPlanned && front.Exists(costs => costs.SequenceEqual(tie.Costs)))
                {
                    Assert.Equal(sequences.Jobs, Sequences.Of(oracle.Shop, solution.Schedule).Jobs);
                    Assert.Equal(tie.Costs, solution.Costs.Values);
                    Assert.Empty(solution.Schedule.Changes.Moved);
                }

                Rational[] ValuesAt(Rational[] costs) => [.. objectives.Select(goal => goal.At(costs))];
            }));

    [Theory]
    [InlineData("tardiness")]
    [InlineData("total-tardiness")]
    public void A_long_plan_is_not_shuffled_by_solving_it_again(string cost)
    {
        Problem problem = Lists.Busy(40, 3) with { Cost = Cost.Parse(cost) };
        Solution first = Scheduler.Solve(problem, Limit.Steps(100));
        Solution again = Scheduler.Solve(problem with { Previous = first.Schedule.AsPrevious() }, Limit.Steps(0));
        Assert.Equal(first.Schedule, again.Schedule);
    }

    [Fact]
    public void A_plan_of_ids_is_timed_afresh_for_the_freeze()
    {
        Problem problem = new([.. Three, new Job("rush", "C", 1, due: 1)])
        {
            Previous = [new("b"), new("gone"), new("c"), new("a")],
            Freeze = 4,
        };
        Schedule schedule = Scheduler.Solve(problem).Schedule;
        Assert.Equal(["b", "c", "rush", "a"], schedule.Select(entry => entry.Job.Id));
        Assert.Equal(["b", "c"], schedule.Changes.Frozen);
        Assert.Equal(["rush"], schedule.Changes.New);
        Assert.Equal(["gone"], schedule.Changes.Gone);
        Assert.Empty(schedule.Changes.Moved);
    }

    [Fact]
    public void A_new_order_is_not_late_where_being_on_time_moves_nothing()
    {
        // Its customer has a hopeless order, so that it could be late at no cost.
        Job[] jobs = [.. Three, new Job("old", "C", 1, due: -50), new Job("new", "C", 1, due: 4)];
        Problem problem = new(jobs) { Previous = [new("old"), new("b"), new("c"), new("a")] };
        Schedule schedule = Scheduler.Solve(problem).Schedule;
        Assert.Equal(["old", "new", "b", "c", "a"], schedule.Select(entry => entry.Job.Id));
    }

    [Fact]
    public void A_job_whose_machine_is_gone_is_left_free_with_a_notice()
    {
        Problem problem = new(Three)
        {
            Machines = [new("M1"), new("M2")],
            Previous =
            [
                new("a")
                {
                    Machine = "M3",
                    Start = 0,
                    End = 2,
                },
                new("b")
                {
                    Machine = "M2",
                    Start = 0,
                    End = 3,
                },
            ],
            Freeze = 1,
        };
        Solution solution = Scheduler.Solve(problem);
        Assert.Equal(["b"], solution.Schedule.Changes.Frozen);
        Assert.Equal(["a"], solution.Schedule.Changes.Moved);
        Assert.Contains(solution.NoticeMessages, notice => notice.Code == "NotFrozenOnLostMachine");
    }

    [Theory]
    [InlineData(0, "FrozenButNotReady")]
    [InlineData(4, "NothingIsFrozen")]
    public void A_freeze_that_holds_a_machine_up_or_holds_nothing_has_a_notice(int plannedStart, string code)
    {
        var problem = new Problem([Three[0] with { FixedStart = 10 }, Three[1]])
        {
            Previous = [new("a") { Start = plannedStart, End = plannedStart + 2 }],
            Freeze = 4,
        };
        Assert.Contains(Scheduler.Solve(problem).NoticeMessages, notice => notice.Code == code);
    }

    [Fact]
    public void Settings_that_need_a_previous_plan_are_refused_without_one()
    {
        var problem = new Problem(Three);
        Assert.Equal("Freeze", Refusal(problem with { Freeze = 1 }).Field);
        Assert.Equal("Freeze", Refusal(problem with { Freeze = -1, Previous = [new("a")] }).Field);
        Assert.Equal("Then", Refusal(problem with { Then = [Measure.Moves] }).Field);
        Assert.Equal("Previous", Refusal(problem with { Previous = [new("a"), new("a")] }).Field);

        static InvalidProblemException Refusal(Problem problem) =>
            Assert.Throws<InvalidProblemException>(() => Scheduler.Solve(problem));
    }

    /// <summary>Runs a test on a shop that has a plan, with a previous one drawn for it.</summary>
    private static void WithPrevious(Case given, Action<Exhaustive, Problem> test)
    {
        var oracle = new Exhaustive(given);
        if (oracle.All.Count > 0)
        {
            test(oracle, given.Problem with { Previous = RandomPrevious.Draw(given, oracle) });
        }
    }

    /// <summary>The planned jobs before the freeze that still have their machine, and wait for no free job.</summary>
    private static PlannedJob[] FrozenEntries(Problem problem, PlainShop shop)
    {
        Dictionary<int, PlannedJob> entries = problem
            .Previous.Where(entry => entry.Name != "done" && entry.Start < problem.Freeze)
            .ToDictionary(entry => shop.NumberOf(entry.Name));
        return [.. entries.Where(entry => IsFrozen(entry.Key)).Select(entry => entry.Value)];

        bool IsFrozen(int job) =>
            entries.TryGetValue(job, out PlannedJob entry)
            && shop.Choices[job].Any(machine => shop.Machines[machine].Name == entry.Machine)
            && (IsPinned(shop, job) || shop.Predecessors[job].All(other => IsPinned(shop, other) || IsFrozen(other)));
    }

    private static bool IsPinned(PlainShop shop, int job) => shop.PinRanks[job] != int.MaxValue;

    /// <summary>The machine has its frozen jobs, and runs them in their order behind only the pinned ones.</summary>
    private static bool RunsFirst(PlainShop shop, PlannedJob[] frozen, int machine, List<int> sequence)
    {
        int[] own =
        [
            .. frozen
                .Where(entry => entry.Machine == shop.Machines[machine].Name)
                .Select(entry => shop.NumberOf(entry.Name)),
        ];
        int[] held = Array.FindAll(own, job => !IsPinned(shop, job));
        return own.All(sequence.Contains)
            && sequence.Where(job => !IsPinned(shop, job)).Take(held.Length).SequenceEqual(held);
    }
}
