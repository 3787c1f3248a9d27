using Turnwise.Numbers;
using Turnwise.Problems;
using Turnwise.Scaled;

namespace Turnwise.Solvers.Bounds;

/// <summary>A lower bound on one agent's summed cost: its orders alone on their pools, with no releases.</summary>
internal sealed class SumBound<T>(ScaledProblem<T> problem, Relaxation<T> relaxation)
    where T : struct, IInteger<T>
{
    private ILookup<int, int> JobsByAgent =>
        field ??= Enumerable
            .Range(0, problem.JobCount)
            .Where(job => problem.HasCost[job])
            .ToLookup(job => problem.AgentOf[job]);

    /// <summary>Null where some job has a cost of its own.</summary>
    public T? Of(int agent)
    {
        if (JobsByAgent[agent].Any(job => problem.Resolved.Jobs[job].Cost is not null))
        {
            return null;
        }

        T total = T.Zero;
        foreach (IGrouping<int, Order> orders in JobsByAgent[agent].Select(OrderOf).GroupBy(order => order.Pool))
        {
            MachinePool<T> pool = relaxation.Pools[orders.Key];
            total += problem.Resolved.AgentCosts[agent].Shape switch
            {
                CostShape.Completion => OfCompletion(pool, [.. orders]),
                CostShape.Tardiness => OfTardiness(pool.Machine, [.. orders]),
                _ => OfLateJobs(pool.Machine, [.. orders]),
            };
        }

        return total;
    }

    /// <summary>Shortest weighted duration first is optimal (Smith 1956).</summary>
    private static T OfCompletion(MachinePool<T> pool, Order[] orders)
    {
        IEnumerable<Order> weighted = orders.Where(order => !order.Weight.IsZero);
        T work = T.Zero;
        Rational total = 0;
        foreach (Order order in weighted.OrderBy(order => order.Load.Duration.AsRational / order.Weight.AsRational))
        {
            work += order.Load.Duration;
            total += order.Weight.AsRational * ((work.AsRational / pool.Members.Length) + order.Tail.AsRational);
        }

        return T.Of(total.Ceiling());
    }

    /// <summary>
    /// The k-th end is no earlier than under shortest first, and is best matched with the k-th due date.
    /// </summary>
    private static T OfTardiness(ScaledMachine<T> machine, Order[] orders)
    {
        T[] durations = [.. orders.Select(order => order.Load.Duration).Order()];
        long[] wears = [.. orders.Select(order => order.Load.Wear).Order()];
        T[] dueDates = [.. orders.Select(order => order.Due).Order()];
        Workload<T> load = default;
        T total = T.Zero;
        for (int place = 0; place < orders.Length; place++)
        {
            load += new Workload<T>(durations[place], wears[place]);
            total += T.Max(T.Zero, machine.ClockAt(machine.EndOf(load)) - dueDates[place]);
        }

        return total * orders.Min(order => order.Weight);
    }

    /// <summary>The least number of late jobs (Moore 1968), charged at the least weights.</summary>
    private static T OfLateJobs(ScaledMachine<T> machine, Order[] orders)
    {
        var onTime = new PriorityQueue<T, T>();
        T work = T.Zero;
        foreach (Order order in orders.OrderBy(order => order.Due))
        {
            onTime.Enqueue(order.Load.Duration, -order.Load.Duration);
            work += order.Load.Duration;
            if (machine.ClockAt(work) > order.Due)
            {
                work -= onTime.Dequeue();
            }
        }

        IEnumerable<T> weights = orders.Select(order => order.Weight).Order().Take(orders.Length - onTime.Count);
        return weights.Aggregate(T.Zero, (sum, weight) => sum + weight);
    }

    private Order OrderOf(int job)
    {
        int bearer = relaxation.CostBearers[job];
        ScaledMode<T> mode = relaxation.Problem.Modes[bearer];
        T tail = relaxation.Tails[bearer];
        T weight = problem.Resolved.CostOf(job).IsLinear
            ? problem.Curves[job].Slope
            : T.Of(problem.Resolved.Jobs[job].Weight * problem.CostScales[problem.AgentOf[job]]);
        return new Order(mode.Machine, mode.Load, problem.Due[job] - tail, tail, weight);
    }

    /// <summary>An order as the one step that bears its cost. The weight is scaled.</summary>
    private readonly record struct Order(int Pool, Workload<T> Load, T Due, T Tail, T Weight);
}
