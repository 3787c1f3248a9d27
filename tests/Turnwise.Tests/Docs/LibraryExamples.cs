using Turnwise.OrTools;

namespace Turnwise.Tests.Docs;

/// <summary>The code of docs/library.md, word for word.</summary>
internal sealed class LibraryExamples
{
    private StringWriter Console => field ??= new() { NewLine = "\n" };

    public string Run()
    {
        Job[] jobs = [new("a1", "A", duration: 4, due: 6), new("a2", "A", 2.5m, 7, weight: 2), new("b1", "B", 3, 4)];
        var problem = new Problem(jobs) { MaintainEvery = 2, Maintenance = 1 };
        Solution solution = Scheduler.Solve(problem);
        Console.WriteLine(solution);
        Console.WriteLine(string.Join("; ", solution.Schedule));

        Front front = Scheduler.Front(problem);
        Schedule bestForA = front.Points[0].BuildSchedule();
        Console.WriteLine($"{front.Points.Count} points, from {bestForA.Costs}");

        var limits = new Dictionary<string, Rational> { ["A"] = 0, ["B"] = 0 };
        Solution none = Scheduler.Solve(problem with { Limits = limits });
        Console.WriteLine($"{none.Status}: {none.Remedies[0].Agent} needs {none.Remedies[0].Limit}");

        Verdict verdict = Scheduler.Check(problem, ["a2", "a1", "b1"]);
        Console.WriteLine($"{verdict.Costs} is beaten by {verdict.DominatedBy?.Costs}");

        Problem own = problem with
        {
            Cost = Cost.Parse("w*max(0,C-d)^2"),
            AgentCosts = new Dictionary<string, Cost> { ["B"] = Cost.Custom((job, end) => end > job.Due ? 100 : 0) },
            Objectives = [Objective.Parse("max(A, 2*B)"), Objective.Sum],
        };
        Console.WriteLine(Scheduler.Solve(own).Costs);

        var calendar = new ShopCalendar(new DateTime(2026, 3, 2, 8, 0, 0), unit: TimeSpan.FromHours(1))
        {
            Shifts = ["Mon-Fri 08:00-12:00,13:00-17:00"],
        };
        var order = new Job("4101", "Acme", duration: 14, due: calendar.TimeOf(new DateTime(2026, 3, 4)));
        Schedule plan = Scheduler.Solve(new Problem([order]) { Calendar = calendar }).Schedule;
        Console.WriteLine($"{calendar.DateOf(plan[0].End):s}");

        Job[] routing =
        [
            new("K1", "A", duration: 3) { Step = 10, Machines = ["Saw"] },
            new("K1", "A", duration: 2, due: 6) { Step = 20, Machines = ["Drill"] },
            new("K2", "B", duration: 1, due: 1) { Machines = ["Saw"] },
        ];
        var drill = new ShopMachine("Drill") { MaintainEvery = 5, Maintenance = 1 };
        var shop = new Problem(routing) { Machines = [new ShopMachine("Saw"), drill] };
        Console.WriteLine(string.Join("; ", Scheduler.Solve(shop).Schedule));

        Job[] monday = [new("m1", "A", duration: 2, due: 2), new("m2", "A", 3, 6), new("m3", "B", 4, 10)];
        Schedule yesterday = Scheduler.Solve(new Problem(monday)).Schedule;
        Job[] tuesday = [new("m2", "A", 3, due: 4), new("m3", "B", 4, 8), new("t1", "B", 2, 3)];
        var replan = new Problem(tuesday)
        {
            Previous = yesterday.AsPrevious(elapsed: 2),
            Freeze = 1,
            Then = [Measure.LateJobs],
        };
        Solution steady = Scheduler.Solve(replan);
        Console.WriteLine(string.Join("; ", steady.Schedule));
        Console.WriteLine($"{steady.Measures[0].Value} late, proven: {steady.Measures[0].IsProven}");
        Console.WriteLine($"Newly late: {string.Join(", ", steady.Schedule.Changes!.NewlyLate)}");

        Job[] book = [new("a1", "A", duration: 4, due: 4), new("b1", "B", 3, 5), new("a2", "A", 2, 12)];
        var rush = new Job("rush", "C", duration: 2, due: 6);
        var today = new Problem([.. book, rush])
        {
            Previous = Scheduler.Solve(new Problem(book)).Schedule.AsPrevious(),
        };
        Promise promise = Scheduler.Promise(today, "rush");
        foreach (Offer offer in promise.Offers)
        {
            Console.WriteLine($"{offer}; newly late: [{string.Join(", ", offer.NewlyLate)}]");
        }

        var options = new SolveOptions { TimeLimit = TimeSpan.FromSeconds(5), Prover = new CpSat() };
        Solution summed = Scheduler.Solve(problem with { Cost = Cost.TotalTardiness }, options);
        Console.WriteLine($"{summed.Status}: {summed.Objective}");
        return Console.ToString();
    }
}
