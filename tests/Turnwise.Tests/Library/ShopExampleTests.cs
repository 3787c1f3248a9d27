namespace Turnwise.Tests.Library;

/// <summary>Small shops whose answers were worked out by hand.</summary>
public class ShopExampleTests
{
    private static readonly ShopCalendar TwoShifts = new(new DateTime(2026, 3, 2, 8, 0, 0), TimeSpan.FromHours(1))
    {
        Shifts = ["Mon-Fri 08:00-12:00,13:00-17:00"],
    };

    [Fact]
    public void A_maintenance_at_each_change_keeps_a_wear_limit_below_the_interval()
    {
        string[] families = ["red", "red", "blue", "blue"];
        var problem = new Problem(families.Select((family, j) => new Job($"{j}", "A", 1) { Family = family }))
        {
            MaintainOnChange = true,
            Maintenance = 1,
            MaintainEvery = 10,
            WearLimit = 3,
        };
        Solution solution = Scheduler.Solve(problem, Limit.None);
        Assert.Equal(Status.Optimal, solution.Status);
        Assert.Equal(5, solution.Objective);
        Assert.Equal("JJMJJ", string.Concat(solution.Schedule.Select(entry => entry.Kind.ToString()[0])));
    }

    [Fact]
    public void An_order_costs_once_and_its_steps_keep_their_waits()
    {
        Job[] jobs =
        [
            new("K1", "A", 3, due: 0)
            {
                Step = 20,
                Machines = ["Drill"],
                Wait = 4,
            },
            new("K1", "A", 2, due: 0) { Step = 5, Machines = ["Saw"] },
        ];
        Solution solution = Scheduler.Solve(new Problem(jobs) { Cost = Cost.TotalTardiness }, Limit.None);
        Assert.Equal(9, solution.Objective);
        Assert.Equal(["0 to 2: K1/5 on Saw", "6 to 9: K1/20 on Drill"], Lines(solution.Schedule));
    }

    [Fact]
    public void A_stop_by_running_time_falls_inside_a_job()
    {
        var problem = new Problem([new("a", "A", 7)])
        {
            Count = WearCount.Time,
            MaintainEvery = 5,
            SinceMaintenance = 1,
            Maintenance = 2,
        };
        Assert.Equal(["0 to 9: a", "4 to 6: maintenance"], Lines(Scheduler.Solve(problem, Limit.None).Schedule));
    }

    [Fact]
    public void A_job_that_may_not_pause_waits_for_a_shift_with_room()
    {
        var problem = new Problem([new("a", "A", 3) { Release = 2 }]) { Calendar = TwoShifts, NoPause = true };
        Assert.Equal(["5 to 8: a"], Lines(Scheduler.Solve(problem, Limit.None).Schedule));
    }

    [Fact]
    public void A_job_that_fits_in_no_shift_is_infeasible_with_its_reason()
    {
        var problem = new Problem([new("short", "A", 4), new("long", "A", 5)]) { Calendar = TwoShifts, NoPause = true };
        Conflict conflict = ConflictOf(problem);
        Assert.Equal("long", Assert.Single(conflict.Jobs).Name);
        Assert.Contains("long", conflict.Message);
        Assert.Contains("pause", conflict.Message);
    }

    [Fact]
    public void Two_fixed_starts_that_overlap_are_infeasible_with_their_reason()
    {
        Job[] jobs =
        [
            new("free", "A", 1) { Machines = ["Saw"] },
            new("K1", "A", 3) { Machines = ["Saw"], FixedStart = 2 },
            new("K2", "B", 3) { Machines = ["Saw"], FixedStart = 4 },
            new("K3", "B", 3) { Machines = ["Drill"], FixedStart = 4 },
        ];
        Conflict conflict = ConflictOf(new Problem(jobs));
        Assert.Equal(["K1", "K2"], conflict.Jobs.Select(job => job.Name).Order());
        Assert.Equal("Saw", conflict.Machine);
        Assert.All(["K1", "K2", "start"], word => Assert.Contains(word, conflict.Message));
    }

    [Fact]
    public void A_conflict_names_its_machine()
    {
        Job[] jobs =
        [
            new("s", "A", 3) { Machines = ["Saw"], Deadline = 3 },
            new("d1", "A", 3) { Machines = ["Drill"], Deadline = 5 },
            new("d2", "B", 3) { Machines = ["Drill"], Deadline = 5 },
        ];
        Conflict conflict = ConflictOf(new Problem(jobs));
        Assert.Equal(["d1", "d2"], conflict.Jobs.Select(job => job.Name).Order());
        Assert.Equal("Drill", conflict.Machine);
        Assert.Contains("Drill", conflict.Message);
    }

    [Fact]
    public void Sequences_that_wait_for_each_other_are_a_deadlock()
    {
        var problem = new Problem([
            new("K1", "A", 1) { Step = 10, Machines = ["Saw"] },
            new("K1", "A", 1) { Step = 20, Machines = ["Drill"] },
            new("K2", "B", 1) { Step = 10, Machines = ["Drill"] },
            new("K2", "B", 1) { Step = 20, Machines = ["Saw"] },
            new("free", "B", 1) { Machines = ["Saw"] },
        ]);
        var sequences = new Dictionary<string, IReadOnlyList<string>>
        {
            ["Saw"] = ["free", "K2/20", "K1/10"],
            ["Drill"] = ["K1/20", "K2/10"],
        };
        Verdict verdict = Scheduler.CheckSequences(problem, sequences, options: Limit.None);
        Violation deadlock = Assert.Single(verdict.Violations, violation => violation.Rule == Rule.Deadlock);
        Assert.Equal(["K1/10", "K1/20", "K2/10", "K2/20"], deadlock.Jobs.Select(job => job.Name).Order());
        Assert.False(verdict.IsNondominated);
    }

    private static IEnumerable<string> Lines(Schedule schedule) => schedule.Select(entry => entry.ToString());

    private static Conflict ConflictOf(Problem problem)
    {
        Solution solution = Scheduler.Solve(problem, Limit.None);
        Assert.Equal(Status.Infeasible, solution.Status);
        return solution.Conflict;
    }
}
