namespace Turnwise.Tests.Library;

public class ShopRefusalTests
{
    private static readonly Job Cut = new("K1", "A", 1) { Step = 10, Machines = ["Saw"] };

    [Fact]
    public void An_unknown_machine_is_refused_with_the_nearest()
    {
        Job[] jobs = [Cut, new("K2", "A", 1) { Machines = ["Dril"] }];
        InvalidProblemException fault = Refusal(() => new Problem(jobs) { Machines = [new("Saw"), new("Drill")] });
        Assert.Equal(1, fault.JobIndex);
        Assert.Equal(nameof(Job.Machines), fault.Field);
        Assert.Contains("\"Dril\"", fault.Message);
        Assert.Contains("Did you mean \"Drill\"", fault.Message);
    }

    [Fact]
    public void A_duration_on_an_unknown_machine_is_refused_with_the_nearest()
    {
        Job job = new("K2", "A", 1) { Durations = new Dictionary<string, Rational> { ["Dril"] = 2 } };
        InvalidProblemException fault = Refusal(() =>
            new Problem([Cut, job]) { Machines = [new("Saw"), new("Drill")] }
        );
        Assert.Equal(1, fault.JobIndex);
        Assert.Equal(nameof(Job.Durations), fault.Field);
        Assert.Contains("Did you mean \"Drill\"", fault.Message);
    }

    [Fact]
    public void A_repeated_step_is_refused()
    {
        InvalidProblemException fault = Refusal(() => new Problem([Cut, Cut with { Step = 20 }, Cut]));
        Assert.Equal(2, fault.JobIndex);
        Assert.Equal(nameof(Job.Step), fault.Field);
        Assert.Contains("K1", fault.Message);
    }

    [Fact]
    public void Steps_of_one_order_with_different_agents_are_refused()
    {
        InvalidProblemException fault = Refusal(() => new Problem([Cut, Cut with { Step = 20, Agent = "B" }]));
        Assert.Equal(1, fault.JobIndex);
        Assert.Equal(nameof(Job.Agent), fault.Field);
        Assert.Contains("K1", fault.Message);
    }

    [Fact]
    public void A_cycle_through_steps_is_named_job_by_job()
    {
        Job[] jobs =
        [
            new("free", "A", 1),
            Cut with
            {
                After = ["K2"],
            },
            Cut with
            {
                Step = 20,
            },
            new("K2", "A", 1) { After = ["K1"] },
        ];
        InvalidProblemException fault = Refusal(() => new Problem(jobs));
        Assert.Equal(nameof(Job.After), fault.Field);
        Assert.All(["K1/10", "K1/20", "K2"], name => Assert.Contains($"\"{name}\"", fault.Message));
        Assert.DoesNotContain("free", fault.Message);
    }

    [Fact]
    public void One_machine_past_the_limit_is_refused()
    {
        Assert.Equal(Status.Optimal, Scheduler.Solve(OneJobEach(2000), Limit.None).Status);
        Assert.Contains("2,000", Refusal(() => OneJobEach(2001)).Message);
    }

    [Fact]
    public void Copies_count_towards_the_limit_on_machines()
    {
        InvalidProblemException fault = Refusal(() => new Problem([Cut]) { Machines = [new("Saw") { Copies = 2001 }] });
        Assert.Equal(nameof(Problem.Machines), fault.Field);
        Assert.Contains("2,000", fault.Message);
    }

    private static Problem OneJobEach(int machines) =>
        new(Enumerable.Range(0, machines).Select(m => new Job($"j{m}", "A", 1) { Machines = [$"M{m}"] }));

    private static InvalidProblemException Refusal(Func<Problem> makeProblem) =>
        Assert.Throws<InvalidProblemException>(() => Scheduler.Solve(makeProblem(), Limit.None));
}
