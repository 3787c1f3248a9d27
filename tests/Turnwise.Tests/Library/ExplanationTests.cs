namespace Turnwise.Tests.Library;

public class ExplanationTests
{
    [Fact]
    public void A_conflict_names_its_jobs_in_the_users_dates_and_no_others()
    {
        var calendar = new ShopCalendar(new DateTime(2026, 3, 2, 8, 0, 0), TimeSpan.FromHours(1))
        {
            Shifts = ["Mon-Fri 08:00-12:00,13:00-17:00"],
        };
        Job[] jobs = [new("idle", "A", 1, 500), new("x", "A", 3) { Deadline = 4 }, new("y", "B", 2, 3)];
        Solution solution = Scheduler.Solve(
            new Problem(jobs)
            {
                Calendar = calendar,
                Limits = new Dictionary<string, Rational> { ["B"] = 1 },
            }
        );
        Assert.Equal(["x", "y"], solution.Conflict.Jobs.Select(job => job.Id).Order());
        Assert.Contains("2026-03-02 14:00", solution.Conflict.Message);
        Assert.Equal(("B", 3), (solution.Remedies.Single().Agent, solution.Remedies[0].Limit));
        Assert.Empty(solution.Schedule);
    }

    [Fact]
    public void A_cycle_is_named_job_by_job()
    {
        Job[] jobs =
        [
            new("free", "A", 1),
            new("a", "A", 1) { After = ["c", "free"] },
            new("b", "A", 1) { After = ["a"] },
            new("c", "A", 1) { After = ["b"] },
        ];
        string message = Assert.Throws<InvalidProblemException>(() => Scheduler.Solve(new Problem(jobs))).Message;
        Assert.All("abc", id => Assert.Contains($"\"{id}\"", message));
        Assert.DoesNotContain("free", message);
    }

    [Fact]
    public void A_schedule_says_which_jobs_set_each_cost()
    {
        Schedule schedule = Scheduler
            .Check(new Problem([new("b", "B", 1, 9), new("a1", "A", 2, 1), new("a2", "A", 2, 4)]))
            .Schedule;
        Assert.Equal(["a1"], schedule.CriticalJobs["A"].Select(job => job.Id));
        Assert.Empty(schedule.CriticalJobs["B"]);
    }

    [Fact]
    public void A_check_names_each_broken_rule()
    {
        Job[] jobs = [new("a", "A", 2, 0) { After = ["b"], Deadline = 1 }, new("b", "A", 2)];
        Verdict verdict = Scheduler.Check(
            new Problem(jobs)
            {
                First = ["b"],
                WearLimit = 1,
                Limits = new Dictionary<string, Rational> { ["A"] = 1 },
            }
        );
        Rule[] broken = [Rule.Limit, Rule.Deadline, Rule.After, Rule.First, Rule.WearLimit];
        Assert.Equal(broken, verdict.Violations.Select(violation => violation.Rule).Order());
        Assert.False(verdict.IsNondominated);
    }

    [Theory]
    [InlineData("a a", "twice")]
    [InlineData("a", "leaves out 1 job")]
    [InlineData("a b c", "not in the list")]
    public void An_order_must_have_each_job_once(string order, string part) =>
        Assert.Contains(
            part,
            Assert
                .Throws<InvalidProblemException>(() =>
                    Scheduler.Check(new Problem([new("a", "A", 1), new("b", "A", 1)]), order.Split(' '))
                )
                .Message
        );

    [Fact]
    public void An_invalid_job_is_refused_with_its_place_and_field()
    {
        var fault = Assert.Throws<InvalidProblemException>(() => new Problem([new("a", "A", 1), new("b", "A", -1)]));
        Assert.Equal((1, nameof(Job.Duration)), (fault.JobIndex, fault.Field));
    }

    [Fact]
    public void One_job_past_the_limit_is_refused() =>
        Assert.Contains(
            "2,000,000",
            Assert
                .Throws<InvalidProblemException>(() => new Problem(Enumerable.Repeat(new Job("a", "A", 1), 2_000_001)))
                .Message
        );
}
