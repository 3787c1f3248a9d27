namespace Turnwise.Benchmarks.Checking;

/// <summary>
/// Checks the exact method's answers without the library's search. Bounds on the costs give each job a deadline, and
/// by Jackson's rule they can be met only if the jobs meet them in order of deadline. It takes the generator's lists:
/// whole numbers, in which each job has one machine, and its predecessors come before it there.
/// </summary>
internal sealed class ExactAudit
{
    private const int SampledPoints = 6;
    private const long NoFeasibleEnd = -1;

    private readonly Problem _problem;
    private readonly Func<Job, Rational, Rational> _cost;
    private readonly long _horizon;

    /// <param name="problem">The problem.</param>
    /// <param name="cost">A job's cost at an end, where the problem has a formula for that.</param>
    public ExactAudit(Problem problem, Func<Job, Rational, Rational>? cost = null)
    {
        _problem = problem;
        _cost = cost ?? ((job, end) => JobCosts.Weighted(problem, job, end));
        _horizon = problem.Jobs.Sum(job => (long)job.Duration.Numerator + Generator.Maintenance);
    }

    public void RequireOptimal(Solution solution)
    {
        Answer.Require(solution.Status == Status.Optimal, $"the status is {solution.Status}");
        RequireNondominated(solution);
    }

    /// <summary>The order really has the claimed costs, and none of them can be lowered alone.</summary>
    public void RequireNondominated(Solution solution)
    {
        Job[] order = [.. solution.Schedule.Select(entry => entry.Job).OfType<Job>()];
        bool hasEveryJob = order.DistinctBy(job => job.Id).Count() == _problem.Jobs.Count;
        bool hasClaimedCosts = CostsOf(order).All(agent => solution.Costs[agent.Key] == agent.Value);
        Answer.Require(hasEveryJob && hasClaimedCosts, "the schedule has other costs");
        RequireOnFront(solution.Costs);
    }

    /// <summary>
    /// A sample of the points can be met, and cannot be lowered. With two agents, also the points are in order, and
    /// none is missing after those of the sample.
    /// </summary>
    public void RequireCompleteFront(Front front)
    {
        Answer.Require(front.Status == Status.Optimal, $"the status is {front.Status}");
        int[] sample = [.. EvenlySpread(front.Points.Count)];
        foreach (int index in sample)
        {
            RequireOnFront(front.Points[index].Costs);
        }

        if (front.Points[0].Costs.Count == 2)
        {
            CostPair[] points = [.. front.Points.Select(CostPair.Of)];
            RequireInOrder(points);
            foreach (int index in sample.Where(index => index + 1 < points.Length))
            {
                RequireNothingBetween(points[index], points[index + 1]);
            }
        }
    }

    private static IEnumerable<int> EvenlySpread(int count) =>
        Enumerable.Range(0, SampledPoints).Select(i => (int)((count - 1L) * i / (SampledPoints - 1))).Distinct();

    private static void RequireInOrder(CostPair[] points)
    {
        for (int i = 1; i < points.Length; i++)
        {
            bool follows = points[i].A > points[i - 1].A && points[i].B < points[i - 1].B;
            Answer.Require(follows, "the points are out of order");
        }
    }

    private void RequireNothingBetween(CostPair point, CostPair next)
    {
        var between = new Dictionary<string, Rational> { ["A"] = next.A - 1, ["B"] = point.B - 1 };
        Answer.Require(!CanMeet(between), "a point is missing");
    }

    private void RequireOnFront(IReadOnlyDictionary<string, Rational> costs)
    {
        Answer.Require(CanMeet(costs), "the costs cannot be met");
        foreach (string agent in costs.Keys)
        {
            Dictionary<string, Rational> lowered = costs.ToDictionary();
            lowered[agent] -= 1;
            Answer.Require(!CanMeet(lowered), "the costs are dominated");
        }
    }

    private Dictionary<string, Rational> CostsOf(Job[] order)
    {
        Dictionary<string, Rational> costs = [];
        foreach ((Job job, long end) in order.Zip(Ends(order)))
        {
            Rational cost = _cost(job, end);
            costs[job.Agent] = Rational.Max(cost, costs.GetValueOrDefault(job.Agent, cost));
        }

        return costs;
    }

    private IEnumerable<long> Ends(Job[] order)
    {
        Dictionary<string, MachineState> machines = [];
        foreach (Job job in order)
        {
            string machine = job.Machines is [string name] ? name : "";
            (long now, int jobsRun) = machines.GetValueOrDefault(machine);
            if (_problem.MaintainEvery is not null && jobsRun > 0 && jobsRun % Generator.MaintainEvery == 0)
            {
                now += Generator.Maintenance;
            }

            now += (long)job.Duration.Numerator;
            machines[machine] = new MachineState(now, jobsRun + 1);
            yield return now;
        }
    }

    private bool CanMeet(IReadOnlyDictionary<string, Rational> bounds)
    {
        long[] deadlines = [.. _problem.Jobs.AsParallel().AsOrdered().Select(job => LatestEnd(job, bounds[job.Agent]))];
        PassDeadlinesToPredecessors(deadlines);
        Job[] order = [.. _problem.Jobs];
        Array.Sort(deadlines, order);
        return Ends(order).Zip(deadlines, (end, deadline) => end <= deadline).All(isMet => isMet);
    }

    /// <summary>The latest end at which the job's cost is within the bound, by bisection.</summary>
    private long LatestEnd(Job job, Rational bound)
    {
        long low = NoFeasibleEnd;
        long high = _horizon;
        while (low < high)
        {
            long middle = (low + high + 1) / 2;
            if (_cost(job, middle) <= bound)
            {
                low = middle;
            }
            else
            {
                high = middle - 1;
            }
        }

        return low;
    }

    private void PassDeadlinesToPredecessors(long[] deadlines)
    {
        Dictionary<string, long> neededBy = [];
        for (int j = deadlines.Length - 1; j >= 0; j--)
        {
            Job job = _problem.Jobs[j];
            deadlines[j] = Math.Min(deadlines[j], neededBy.GetValueOrDefault(job.Id, _horizon));
            foreach (string predecessor in job.After)
            {
                neededBy[predecessor] = Math.Min(deadlines[j], neededBy.GetValueOrDefault(predecessor, _horizon));
            }
        }
    }

    private readonly record struct MachineState(long Now, int JobsRun);
}
