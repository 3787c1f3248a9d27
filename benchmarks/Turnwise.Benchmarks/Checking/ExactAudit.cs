using static Turnwise.Benchmarks.Report;

namespace Turnwise.Benchmarks;

/// <summary>
/// Checks timed answers without the library's search: by sorting on deadlines and running the jobs in that order. It
/// takes lists of whole numbers, in which a job's predecessors come before it.
/// </summary>
internal sealed class Audit(Problem problem, Func<Job, Rational, Rational>? cost = null)
{
    private const int SampledPoints = 6;

    private readonly Func<Job, Rational, Rational> _cost = cost
        ?? (
            (job, end) =>
                job.Weight
                * (problem.Cost == Cost.Lateness ? end - job.Due!.Value : Rational.Max(0, end - job.Due!.Value))
        );
    private readonly long _end = problem.Jobs.Sum(job => (long)job.Duration.Numerator) + (30L * problem.Jobs.Count);

    /// <summary>The order really has the claimed costs, and none of them can be lowered alone.</summary>
    public void Solution(Solution solution, bool proven = true)
    {
        Require(!proven || solution.Status == Status.Optimal, $"the status is {solution.Status}");
        Job[] order = [.. solution.Schedule.Select(entry => entry.Job).OfType<Job>()];
        var costs = order
            .Zip(Ends(order), (job, end) => (job.Agent, Cost: _cost(job, end)))
            .GroupBy(job => job.Agent)
            .ToDictionary(agent => agent.Key, agent => agent.Max(job => job.Cost));
        Require(
            order.DistinctBy(job => job.Id).Count() == problem.Jobs.Count
                && costs.All(agent => solution.Costs[agent.Key] == agent.Value),
            "the schedule has other costs"
        );
        Point(solution.Costs);
    }

    /// <summary>The points are in order; and a sample of them can be met, cannot be lowered, and has no point missing after it.</summary>
    public void Front(Front front)
    {
        Require(front.Status == Status.Optimal, $"the status is {front.Status}");
        bool pair = front.Points[0].Costs.Count == 2;
        Require(
            !pair
                || front
                    .Points.Zip(front.Points.Skip(1))
                    .All(step =>
                        step.First.Values[0] < step.Second.Values[0] && step.First.Values[1] > step.Second.Values[1]
                    ),
            "the points are out of order"
        );
        foreach (
            int index in Enumerable
                .Range(0, SampledPoints)
                .Select(i => (int)((front.Points.Count - 1L) * i / (SampledPoints - 1)))
                .Distinct()
        )
        {
            Point(front.Points[index].Costs);
            if (pair && index + 1 < front.Points.Count)
            {
                var between = new Dictionary<string, Rational>
                {
                    ["A"] = front.Points[index + 1].Costs["A"] - 1,
                    ["B"] = front.Points[index].Costs["B"] - 1,
                };
                Require(!CanMeet(between), "a point is missing");
            }
        }
    }

    private void Point(IReadOnlyDictionary<string, Rational> costs)
    {
        Require(CanMeet(costs), "the costs cannot be met");
        Require(
            costs.Keys.All(lowered =>
                !CanMeet(costs.ToDictionary(agent => agent.Key, agent => agent.Value - (agent.Key == lowered ? 1 : 0)))
            ),
            "the costs are dominated"
        );
    }

    private IEnumerable<long> Ends(IEnumerable<Job> order)
    {
        long now = 0;
        return order.Select(
            (job, place) =>
                now +=
                    (long)job.Duration.Numerator
                    + (problem.MaintainEvery is not null && place > 0 && place % 10 == 0 ? 30 : 0)
        );
    }

    private bool CanMeet(IReadOnlyDictionary<string, Rational> bounds)
    {
        long[] deadlines =
        [
            .. problem
                .Jobs.AsParallel()
                .AsOrdered()
                .Select(job =>
                {
                    (long low, long high, Rational bound) = (-1, _end, bounds[job.Agent]);
                    while (low < high)
                    {
                        long middle = (low + high + 1) / 2;
                        (low, high) = _cost(job, middle) <= bound ? (middle, high) : (low, middle - 1);
                    }

                    return low;
                }),
        ];
        for (int j = deadlines.Length - 1; j >= 0; j--)
        {
            foreach (int before in problem.Jobs[j].After.Select(id => problem.List.Places[id]))
            {
                deadlines[before] = Math.Min(deadlines[before], deadlines[j]);
            }
        }

        Job[] order = [.. problem.Jobs];
        Array.Sort(deadlines, order);
        return Ends(order).Zip(deadlines).All(job => job.First <= job.Second);
    }
}
