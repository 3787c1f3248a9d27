using Turnwise.OrTools;

namespace Turnwise.ApiClient;

/// <summary>Makes, reads, copies and compares the types that state a problem.</summary>
internal sealed class InputCalls(Transcript transcript)
{
    private static readonly DateTime Start = new(2026, 3, 27, 8, 0, 0);

    public void Run()
    {
        UseJob();
        UseProblem();
        UseCalendar();
        UseOptions();
        UseCostsAndObjectives();
        UseEnums();
    }

    private void UseJob()
    {
        var plain = new Job("a", "A", duration: 2, due: 5, weight: 3);
        Job job = plain with
        {
            Id = "b",
            Agent = "B",
            Duration = 1.5m,
            Due = 4,
            Weight = 2,
            Cost = Cost.Lateness,
            Deadline = 9,
            After = ["a"],
            Quantity = 6,
            Release = 1,
            Family = "red",
        };
        foreach (Job read in new[] { plain, job })
        {
            transcript.Value(new object?[] { read.Id, read.Agent, read.Duration, read.Due, read.Weight, read.Cost });
            transcript.Value(new object?[] { read.Deadline, read.After, read.Quantity, read.Release, read.Family });
            transcript.Text(read.ToString());
        }

        Job copy = job with { };
        transcript.Value(new[] { job == copy, job != plain, job.Equals(copy), job.Equals((object)plain) });
        transcript.Value(job.GetHashCode() == copy.GetHashCode());
    }

    private void UseProblem()
    {
        var plain = new Problem([new Job("a", "A", 2)]);
        Problem problem = plain with
        {
            Cost = Cost.Completion,
            AgentCosts = new Dictionary<string, Cost> { ["A"] = Cost.Lateness },
            Limits = new Dictionary<string, Rational> { ["A"] = 8 },
            Objectives = [Objective.Fair],
            Focus = ["A"],
            First = ["a"],
            MaintainEvery = 4,
            Maintenance = 0.5m,
            WearLimit = 6,
            SinceMaintenance = 1,
            Count = WearCount.Pieces,
            MaintainOnChange = true,
            Changeover = 2,
            Changeovers = new Dictionary<(string From, string To), Rational> { [("red", "blue")] = 3 },
            Calendar = new ShopCalendar(Start, TimeSpan.FromHours(1)),
        };
        foreach (Problem read in new[] { plain, problem })
        {
            transcript.Value(new object?[] { read.Jobs, read.Cost, read.AgentCosts, read.Limits, read.Objectives });
            transcript.Value(new object?[] { read.Focus, read.First, read.MaintainEvery, read.Maintenance });
            transcript.Value(
                new object?[] { read.WearLimit, read.SinceMaintenance, read.Count, read.MaintainOnChange }
            );
            transcript.Value(new object?[] { read.Changeover, read.Changeovers, read.Calendar?.Start });
            transcript.Text(read.ToString());
        }

        Problem copy = problem with { };
        transcript.Value(
            new[] { problem == copy, problem != plain, problem.Equals(copy), problem.Equals((object)plain) }
        );
        transcript.Value(problem.GetHashCode() == copy.GetHashCode());
        transcript.Failure(() => new Problem([new Job("a", "A", 1), new Job("b", "A", -1)]));
        transcript.Failure(() => new Problem([new Job("a", "A", 1), new Job("a", "A", 1)]));
    }

    private void UseCalendar()
    {
        TimeSpan hour = TimeSpan.FromHours(1);
        var calendar = new ShopCalendar(Start, hour)
        {
            Shifts = ["Mon-Fri 08:00-16:00"],
            Closed = [(Start.AddDays(3), Start.AddDays(4))],
            TimeZone = "Europe/Berlin",
        };
        transcript.Value(new object?[] { calendar.Start, calendar.Unit, calendar.Shifts, calendar.Closed });
        transcript.Value(calendar.TimeZone);
        transcript.Value(calendar.TimeOf(Start.AddDays(3)));
        transcript.Value(calendar.DateOf(71.5m));
        transcript.Failure(() => calendar.DateOf(long.MaxValue));
        transcript.Failure(() => new ShopCalendar(DateTime.MinValue, hour));
        transcript.Failure(() => new ShopCalendar(Start, hour) { Shifts = ["Mon"] });
        transcript.Failure(() => new ShopCalendar(Start, hour) { TimeZone = "Berlin" });
        transcript.Failure(() => new ShopCalendar(Start, hour) { Closed = [(Start.AddDays(1), Start)] });
    }

    private void UseOptions()
    {
        var plain = new SolveOptions();
        SolveOptions options = plain with
        {
            Method = Method.Reference,
            TimeLimit = TimeSpan.FromSeconds(5),
            Threads = 1,
            Prover = new CpSat(),
        };
        foreach (SolveOptions read in new[] { plain, options })
        {
            transcript.Value(new object?[] { read.Method, read.TimeLimit, read.Threads, read.Prover is CpSat });
            transcript.Text(read.ToString());
        }

        SolveOptions copy = options with { };
        transcript.Value(
            new[] { options == copy, options != plain, options.Equals(copy), options.Equals((object)plain) }
        );
        transcript.Value(options.GetHashCode() == copy.GetHashCode());
        transcript.Failure(() => new SolveOptions { Threads = 0 });
        transcript.Failure(() => new SolveOptions { TimeLimit = TimeSpan.FromSeconds(-1) });
    }

    private void UseCostsAndObjectives()
    {
        transcript.Value(new[] { Cost.Tardiness, Cost.Lateness, Cost.Completion });
        transcript.Value(new[] { Cost.TotalTardiness, Cost.TotalCompletion, Cost.LateJobs });
        transcript.Value(new[] { Objective.Sum, Objective.Fair });
        transcript.Value(Cost.Parse(" w*C^2 ").ToString());
        transcript.Value(Objective.Parse("max(A, [B & C])").ToString());
        transcript.Value(Cost.Parse("LATENESS") == Cost.Lateness);
        transcript.Failure(() => Cost.Parse("C/2"));
        transcript.Failure(() => Objective.Parse("A +"));
        transcript.Failure(() => Cost.Custom((_, end) => end, step: 0));
    }

    // The compiler copies each member's number into this program, and the loaded assembly gives that number's name.
    private void UseEnums()
    {
        transcript.Value(new[] { EntryKind.Job, EntryKind.Maintenance, EntryKind.Changeover });
        transcript.Value(new[] { Method.Fast, Method.Reference });
        transcript.Value(new[] { Rule.Limit, Rule.Deadline, Rule.After, Rule.First, Rule.WearLimit });
        transcript.Value(new[] { Status.Unknown, Status.Optimal, Status.Feasible, Status.Infeasible });
        transcript.Value(new[] { WearCount.Jobs, WearCount.Pieces });
    }
}
