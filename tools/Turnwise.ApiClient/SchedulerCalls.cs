using Turnwise.OrTools;

namespace Turnwise.ApiClient;

/// <summary>Calls <see cref="Scheduler"/>, and reads every part of its results.</summary>
internal sealed class SchedulerCalls(Transcript transcript)
{
    private static readonly Problem TwoAgents = new([
        new Job("a1", "A", duration: 4, due: 6),
        new Job("a2", "A", duration: 2.5m, due: 7, weight: 2),
        new Job("a3", "A", duration: 1),
        new Job("b1", "B", duration: 3, due: 4),
        new Job("b2", "B", duration: 2, due: 9) { After = ["b1"], Deadline = 14 },
    ])
    {
        MaintainEvery = 2,
        Maintenance = 1,
    };

    private static readonly Problem Clashing = TwoAgents with
    {
        Limits = new Dictionary<string, Rational> { ["A"] = 1, ["B"] = 1 },
    };

    private static readonly SolveOptions Unhurried = new() { TimeLimit = Timeout.InfiniteTimeSpan };

    public void Run()
    {
        Solve();
        SolveHardProblem();
        FindFronts();
        Check();
        CompareEntries();
        Fail();
    }

    private void Solve()
    {
        Problem custom = TwoAgents with
        {
            Cost = Cost.Custom((job, end) => job.Weight * end * end, step: 0.25m),
            Objectives = [Objective.Custom(costs => Rational.Max(costs["A"], costs["B"])), Objective.Sum],
        };
        foreach (Problem problem in new[] { TwoAgents, custom, Clashing })
        {
            Solution solution = Scheduler.Solve(problem, Unhurried, new ProgressReader(), CancellationToken.None);
            ReadResult(solution);
            transcript.Value(new object?[] { solution.Objective, solution.Objectives, solution.Bound, solution.Costs });
            transcript.Text(solution.ToString());
            ReadSchedule(solution.Schedule);
        }
    }

    /// <summary>Too long to search whole, and above its lower bounds, so that CP-SAT has to prove it.</summary>
    private void SolveHardProblem()
    {
        const int Jobs = 20;
        var random = new Random(1);
        List<Job> jobs = [];
        for (int j = 0; j < Jobs; j++)
        {
            int release = random.Next(60);
            int duration = random.Next(1, 10);
            jobs.Add(new Job($"j{j}", "A", duration, due: release + duration + random.Next(15)) { Release = release });
        }

        var problem = new Problem(jobs) { Cost = Cost.LateJobs };
        Solution solution = Scheduler.Solve(problem, Unhurried with { Prover = new CpSat() }, new ProgressReader());
        transcript.Value(solution.Status);
        transcript.Value(solution.Objective);
    }

    private void FindFronts()
    {
        foreach (Problem problem in new[] { TwoAgents, Clashing })
        {
            Front front = Scheduler.Front(problem, Unhurried, new ProgressReader(), CancellationToken.None);
            ReadResult(front);
            transcript.Value(front.Bounds);
            foreach (FrontPoint point in front.Points)
            {
                transcript.Value(point.Costs);
                ReadSchedule(point.BuildSchedule());
            }
        }
    }

    private void Check()
    {
        Problem pinned = Clashing with { First = ["a1"] };
        ReadVerdict(Scheduler.Check(TwoAgents));
        ReadVerdict(Scheduler.Check(TwoAgents, ["a3", "b1", "a1", "b2", "a2"]));
        ReadVerdict(Scheduler.Check(pinned, ["a3", "a2", "a1", "b2", "b1"], ["a2"], Unhurried, new ProgressReader()));
    }

    private void CompareEntries()
    {
        Schedule schedule = Scheduler.Solve(TwoAgents).Schedule;
        ScheduleEntry first = schedule[0];
        var blank = new ScheduleEntry();
        transcript.Value(
            new[] { first == schedule[0], first != blank, first.Equals(blank), first.Equals((object)first) }
        );
        transcript.Value(first.GetHashCode() == schedule[0].GetHashCode());
        transcript.Failure(() => schedule[schedule.Count]);
    }

    private void Fail()
    {
        transcript.Failure(() => Scheduler.Solve(TwoAgents with { Cost = Cost.Parse("(C-d)^2") }));
        transcript.Failure(() => Scheduler.Solve(TwoAgents with { Objectives = [Objective.Parse("A - B")] }));
        transcript.Failure(() => Scheduler.Front(TwoAgents with { Focus = ["Z"] }));
        transcript.Failure(() => Scheduler.Check(TwoAgents, ["a1"]));
        transcript.Failure(() => Scheduler.Solve(TwoAgents, cancellationToken: new CancellationToken(canceled: true)));
    }

    private void ReadResult(Result result)
    {
        transcript.Value(result.Status);
        transcript.Text(result.Notices);
        transcript.Value(result.Conflict?.Jobs);
        transcript.Text(result.Conflict?.Message);
        transcript.Text(result.Conflict?.ToString());
        foreach (Remedy remedy in result.Remedies)
        {
            transcript.Value(remedy.Agent);
            transcript.Value(remedy.Limit);
        }
    }

    private void ReadVerdict(Verdict verdict)
    {
        transcript.Value(verdict.Costs);
        transcript.Value(verdict.IsNondominated);
        transcript.Value(verdict.DominatedBy?.Costs);
        transcript.Text(verdict.Notices);
        ReadSchedule(verdict.Schedule);
        foreach (Violation violation in verdict.Violations)
        {
            transcript.Value(violation.Rule);
            transcript.Value(violation.Jobs);
            transcript.Text(violation.Message);
            transcript.Text(violation.ToString());
        }
    }

    private void ReadSchedule(Schedule schedule)
    {
        transcript.Value(schedule.Count);
        transcript.Value(schedule.Costs);
        transcript.Value(schedule.CriticalJobs.Keys);
        transcript.Value(schedule.CriticalJobs.Values);
        foreach (ScheduleEntry entry in schedule)
        {
            transcript.Value(new object?[] { entry.Kind, entry.Job, entry.Agent, entry.Start, entry.End, entry.Cost });
            transcript.Text(entry.ToString());
        }
    }

    /// <summary>Reads each report and records nothing, since what is reported depends on the clock.</summary>
    private sealed class ProgressReader : IProgress<SolveProgress>
    {
        // Compiling this method binds the three properties, so a missing one fails even if no report comes.
        public ProgressReader() => Read(null);

        public void Report(SolveProgress value) => Read(value);

        private static string Read(SolveProgress? progress) => $"{progress?.Points} {progress?.Best} {progress?.Bound}";
    }
}
