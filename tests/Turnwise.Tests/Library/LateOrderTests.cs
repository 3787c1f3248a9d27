using Turnwise.OrTools;
using Turnwise.Tests.Oracle;

namespace Turnwise.Tests.Library;

/// <summary>The fewest late orders on fixed machines, on lists too long to try every order.</summary>
public class LateOrderTests
{
    private const int Cases = 15;

    public static TheoryData<Having> Rules =>
        [Having.Nothing, Having.Pieces | Having.Shifts | Having.ManyAgents, Having.ShopRules | Having.Decimals];

    private static SolveOptions WithoutEnumeration => Limit.None with { MaxSubsetJobs = 0, Threads = 1 };

    [Theory]
    [MemberData(nameof(Rules))]
    public void The_least_is_found_and_CpSat_proves_it_unless_jobs_wait_for_each_other(Having rules)
    {
        for (int seed = 0; seed < Shops.Count(Cases); seed++)
        {
            var given = new Case(seed, rules, fewest: 9, most: 11);
            Problem problem = given.Problem with { Then = [Measure.LateJobs] };
            Solution alone = Scheduler.Solve(problem, WithoutEnumeration);
            if (alone.Status == Status.Infeasible)
            {
                continue;
            }

            Shops.Explain($"Seed {seed}", () =>
            {
                int least = LeastLateJobs(given, [.. alone.Costs.Values]);
                Assert.InRange(alone.Measures[0].Value, least, alone.Measures[0].IsProven ? least : least + 1);
                MeasureValue found = Scheduler
                    .Solve(problem, WithoutEnumeration with { Prover = new CpSat() })
                    .Measures[0];
                Assert.Equal(least, found.Value);
                Assert.True(found.IsProven || rules.HasFlag(Having.Precedence));
            });
        }
    }

    [Theory]
    [InlineData(200, 2)]
    [InlineData(300, 5)]
    public void A_long_list_has_fewer_late_orders_at_the_same_costs(int jobs, int agents)
    {
        Problem problem = Lists.Busy(jobs, agents) with { Objectives = [Objective.Parse("f1")] };
        Solution plain = Scheduler.Solve(problem, Limit.None);
        Solution alone = Scheduler.Solve(problem with { Then = [Measure.LateJobs] }, Limit.None);
        Solution proven = Scheduler.Solve(
            problem with
            {
                Then = [Measure.LateJobs],
            },
            WithoutEnumeration with
            {
                Prover = new CpSat(),
            }
        );

        Assert.Equal(plain.Costs, alone.Costs);
        Assert.Equal(CountLate(proven), proven.Measures[0].Value);
        Assert.True(proven.Measures[0].IsProven);
        Assert.InRange(CountLate(alone), CountLate(proven), CountLate(proven) + (alone.Measures[0].IsProven ? 0 : 2));
        Assert.True(CountLate(alone) < CountLate(plain));
    }

    [Fact]
    public void The_last_report_has_the_final_plan()
    {
        Problem problem = Lists.Busy(200) with { Then = [Measure.LateJobs] };
        List<SolveProgress> reports = [];
        Solution solution = Scheduler.Solve(problem, Limit.None, new Listener(reports.Add));
        Assert.Equal(solution.Schedule, reports[^1].BuildSchedule());
        Assert.Equal(solution.Objective, reports[^1].Best);
    }

    [Fact]
    public void Asking_to_finish_gives_the_best_so_far()
    {
        Problem problem = Lists.Busy(50) with { Then = [Measure.TotalTardiness] };
        Solution plain = Scheduler.Solve(problem with { Then = [] }, Limit.None);
        Solution finished = Scheduler.Solve(problem, Limit.None with { FinishToken = new CancellationToken(true) });
        Solution whole = Scheduler.Solve(problem, Limit.Steps(5000));

        Assert.True(whole.Measures[0].Value < finished.Measures[0].Value);
        Assert.False(finished.Measures[0].IsProven);
        Assert.Equal(plain.Costs, whole.Costs);
    }

    [Fact]
    public void A_total_past_64_bits_is_exact()
    {
        Rational duration = Rational.Parse("2e16");
        Job[] jobs = [.. Enumerable.Range(0, 40).Select(job => new Job($"j{job}", "A", duration, due: 0))];
        Solution solution = Scheduler.Solve(new Problem(jobs) { Then = [Measure.TotalTardiness] }, Limit.Steps(1000));
        Assert.Equal(duration * 820, solution.Measures[0].Value);
    }

    private static int CountLate(Solution solution) => solution.Schedule.Count(entry => entry.End > entry.Job?.Due);

    /// <summary>By dynamic programming over sets, since a set of these jobs ends at one time in any order.</summary>
    private static int LeastLateJobs(Case given, Rational[] costs)
    {
        var shop = new PlainShop(given);
        var best = new Way[1 << shop.Jobs.Length];
        best[0] = new Way(shop.StatusAtStart()[0], Late: 0);
        for (int done = 0; done < best.Length; done++)
        {
            foreach (int job in shop.AllJobs.Where(job => best[done] is not null && MayFollow(done, job)))
            {
                var run = new Placement(shop, job, machine: 0, best[done].Status, ready: 0, StopChoice.WhenDue);
                int agent = Array.IndexOf(given.Agents, given.AgentOf(shop.Jobs[job]));
                int late = best[done].Late + (run.End > shop.Jobs[job].Due ? 1 : 0);
                bool isAllowed = run.Broken.Count == 0 && !(shop.CostOf(job, run.End) > costs[agent]);
                if (isAllowed && !(best[done | (1 << job)]?.Late <= late))
                {
                    best[done | (1 << job)] = new Way(run.After, late);
                }
            }
        }

        return best[^1].Late;

        bool MayFollow(int done, int job) =>
            ((done >> job) & 1) == 0 && shop.Predecessors[job].All(other => ((done >> other) & 1) == 1);
    }

    private sealed record Way(MachineStatus Status, int Late);

    private sealed class Listener(Action<SolveProgress> report) : IProgress<SolveProgress>
    {
        public void Report(SolveProgress value) => report(value);
    }
}
