namespace Turnwise.Tests.Oracle;

/// <summary>Has the library check random plans for one case, and holds each verdict to the oracle.</summary>
internal sealed class VerdictAudit
{
    private readonly Case _case;
    private readonly PlainShop _shop;
    private readonly List<Rational[]> _front;
    private readonly Random _random;

    public VerdictAudit(Case given)
    {
        var oracle = new Exhaustive(given);
        given.AddLimits(oracle.Front());
        _case = given;
        _shop = oracle.Shop;
        _front = oracle.Front();
        _random = given.Random;
    }

    /// <summary>Checks one order of all jobs, for which the library picks the machines.</summary>
    public void RequireOrderJudged()
    {
        List<int> order = DrawOrder();
        HashSet<int> stops = DrawStops();
        Shops.Explain($"Order {Show(order)}, with stops before {Show(stops)}", () =>
        {
            Verdict verdict = Scheduler.Check(_case.Problem, Names(order), Names(stops), Limit.None);
            Sequences sequences = Sequences.Of(_shop, verdict.Schedule) with { StopsBefore = stops };
            Assert.All(sequences.Jobs, jobs => Assert.Equal(order.Intersect(jobs), jobs));
            Assert.DoesNotContain(verdict.Violations, violation => violation.Rule == Rule.Machine);
            RequireVerdict(verdict, sequences);
            RequireEarliestMachines(order, sequences);
        });
    }

    /// <summary>Checks a sequence for each machine, now and then with a job on a machine that cannot run it.</summary>
    public void RequireSequencesJudged()
    {
        if (_shop.Machines[0].Name is null)
        {
            return;
        }

        Sequences sequences = Sequences.Empty(_shop) with { StopsBefore = DrawStops() };
        foreach (int job in DrawOrder())
        {
            int machine = _random.OneIn(25) ? _random.Next(_shop.Machines.Length) : _random.Pick(_shop.Choices[job]);
            sequences.Jobs[machine].Add(job);
        }

        Dictionary<string, IReadOnlyList<string>> named = _shop.AllMachines.ToDictionary(
            machine => _shop.Machines[machine].Name,
            machine => Names(sequences.Jobs[machine])
        );
        string plan = string.Join("; ", named.Select(machine => $"{machine.Key}: {string.Join(" ", machine.Value)}"));
        Shops.Explain($"Sequences {plan}, with stops before {Show(sequences.StopsBefore)}", () =>
        {
            IReadOnlyList<string> stops = Names(sequences.StopsBefore);
            RequireVerdict(Scheduler.CheckSequences(_case.Problem, named, stops, Limit.None), sequences);
        });
    }

    private void RequireVerdict(Verdict verdict, Sequences sequences)
    {
        Rule[] found = [.. verdict.Violations.Select(violation => violation.Rule).Distinct().Order()];
        var plan = new PlainPlan(_shop, sequences, IdleTime.TakesStops);
        if (plan.IsStuck)
        {
            Assert.Contains(sequences.Jobs.Any(HasJobBeforePredecessor) ? Rule.After : Rule.Deadlock, found);
        }
        else if (plan.Broken.Contains(Rule.NoPause))
        {
            // The model gives no times to a job that fits nowhere.
            Assert.Contains(Rule.NoPause, found);
        }
        else
        {
            IEnumerable<Rule> broken = _case.IsWithinLimits(plan.Costs) ? plan.Broken : plan.Broken.Append(Rule.Limit);
            Assert.Equal(plan.Ends, ScheduleAudit.RequireTimed(_shop, verdict.Schedule).Ends);
            Assert.Equal(broken.Distinct().Order(), found);
        }

        if (found.Contains(Rule.Deadlock))
        {
            // A plan that cannot run has no costs to beat.
            Assert.Null(verdict.DominatedBy);
            Assert.False(verdict.IsNondominated);
        }
        else
        {
            RequireDominance(verdict);
        }
    }

    private void RequireDominance(Verdict verdict)
    {
        Rational[] costs = [.. verdict.Costs.Values];
        bool isDominated = _front.Exists(point => Exhaustive.Dominates(point, costs));
        Assert.Equal(isDominated, verdict.DominatedBy is not null);
        Assert.Equal(!isDominated && verdict.Violations.Count == 0, verdict.IsNondominated);
        if (verdict.DominatedBy is { } better)
        {
            ScheduleAudit.RequireValid(_case, _shop, better);
            Assert.True(Exhaustive.Dominates([.. better.Costs.Values], costs));
            Assert.Contains(_front, point => point.SequenceEqual(better.Costs.Values));
        }
    }

    /// <summary>No job would have ended sooner on another machine where it breaks no rule.</summary>
    private void RequireEarliestMachines(List<int> order, Sequences sequences)
    {
        var plan = new PlainPlan(_shop, sequences, IdleTime.TakesStops);
        if (HasJobBeforePredecessor(order) || plan.Broken.Contains(Rule.NoPause))
        {
            return;
        }

        foreach ((int place, int job) in order.Index())
        {
            foreach (int machine in _shop.Choices[job])
            {
                List<int>[] earlier = [.. sequences.Jobs.Select(jobs => jobs.Intersect(order.Take(place)).ToList())];
                earlier[machine].Add(job);
                var moved = new PlainPlan(_shop, sequences with { Jobs = earlier }, IdleTime.TakesStops);
                Placement there = moved.Placements[machine][^1];
                Assert.False(
                    there.Broken.Count == 0 && there.End < plan.Ends[job],
                    $"{Show([job])} ends at {plan.Ends[job]}, but at {there.End} on {_shop.Machines[machine].Name}."
                );
            }
        }
    }

    private bool HasJobBeforePredecessor(List<int> jobs) =>
        jobs.Index().Any(job => jobs.Skip(job.Index).Intersect(_shop.Predecessors[job.Item]).Any());

    /// <summary>Most orders have each job after its predecessors, since only those have times to compare.</summary>
    private List<int> DrawOrder()
    {
        List<int> left = [.. _random.Shuffled(_shop.AllJobs)];
        if (_random.OneIn(3))
        {
            return left;
        }

        List<int> order = [];
        while (left.Count > 0)
        {
            int next = left.First(job => !_shop.Predecessors[job].Intersect(left).Any());
            order.Add(next);
            left.Remove(next);
        }

        return order;
    }

    private HashSet<int> DrawStops() => [.. _shop.AllJobs.Where(_ => _random.OneIn(6))];

    private IReadOnlyList<string> Names(IEnumerable<int> jobs) => [.. jobs.Select(job => _shop.Jobs[job].Name)];

    private string Show(IEnumerable<int> jobs) => $"[{string.Join(" ", Names(jobs))}]";
}
