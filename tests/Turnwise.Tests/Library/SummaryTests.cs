namespace Turnwise.Tests.Library;

public class SummaryTests
{
    [Fact]
    public void Orders_count_once_unweighted_at_their_last_step()
    {
        Job[] jobs =
        [
            new("K", "A", 3, due: 1, weight: 9) { Step = 10 },
            new("K", "A", 2, due: 1, weight: 9) { Step = 20 },
            new("exact", "B", 1, due: 6),
            new("open", "B", 1),
            new("free", "B", 1, due: 7, weight: 0),
        ];
        ScheduleSummary summary = Scheduler.Check(new Problem(jobs)).Schedule.Summary;
        Assert.Equal([4, 1, 2], [summary.Orders, summary.OnTimeJobs, summary.LateJobs]);
        Assert.Equal<Rational>([5, 4, 8], [summary.TotalTardiness, summary.MaxTardiness, summary.End]);
    }

    [Fact]
    public void A_machines_times_leave_out_its_pauses()
    {
        // The stop spans the first night, and the changeover the second.
        Job[] jobs = [new("a", "A", 3) { Family = "red" }, new("b", "A", 1) { Family = "blue" }];
        var problem = new Problem(jobs)
        {
            Calendar = new ShopCalendar(new DateTime(2026, 3, 2, 8, 0, 0), TimeSpan.FromHours(1))
            {
                Shifts = ["Mon-Fri 08:00-12:00"],
            },
            MaintainEvery = 1,
            Maintenance = 2,
            Changeover = 4,
        };
        MachineLoad load = Assert.Single(Scheduler.Check(problem).Schedule.Summary.Machines);
        Assert.Equal([2, 1, 1], [load.Jobs, load.Stops, load.Changeovers]);
        Assert.Equal<Rational>(
            [4, 2, 4, 10, 0.4m],
            [load.RunningTime, load.MaintenanceTime, load.ChangeoverTime, load.OpenTime, load.Load]
        );
        Assert.Equal(50, load.End);
    }

    [Fact]
    public void An_idle_machine_has_no_load_and_a_chosen_one_has_its_own_duration()
    {
        var job = new Job("a", "A", 9)
        {
            Machines = ["Slow", "Quick"],
            Durations = new Dictionary<string, Rational> { ["Quick"] = 2 },
        };
        ScheduleSummary summary = Scheduler.Solve(new Problem([job])).Schedule.Summary;
        Assert.Equal(["Slow runs for 0 of 2", "Quick runs for 2 of 2"], summary.Machines.Select(load => $"{load}"));
        Assert.Null(summary.Machines[0].End);
    }

    [Fact]
    public void No_schedule_sums_up_to_nothing()
    {
        Solution none = Scheduler.Solve(new Problem([new Job("a", "A", 2) { Deadline = 1 }]));
        Assert.Equal("0 of 0 late, by at most 0; ends at 0", $"{none.Schedule.Summary}");
    }
}
