using Turnwise.Benchmarks.Checking;
using static Turnwise.Benchmarks.WholeNumbers;

namespace Turnwise.Benchmarks.Baselines;

/// <summary>
/// Non-delay dispatching by modified operation due date, for total tardiness in a shop of routings with nothing else.
/// Of the steps that can start first, it takes the one for which the later of its end and its own due date is least.
/// It shares no code with the library's dispatcher.
/// </summary>
internal sealed class ModDispatcher
{
    private readonly List<OpenOrder> _orders;
    private readonly List<ShopEntry> _entries = [];

    private ModDispatcher(Problem problem, StepDueDate stepDueDate)
    {
        Dictionary<string, Machine> machines = [];
        _orders = [.. problem.Jobs.GroupBy(job => job.Id).Select(order => new OpenOrder(StepsOf([.. order])))];

        IEnumerable<Step> StepsOf(Job[] order)
        {
            long work = order.Sum(job => Whole(job.Duration));
            long workSoFar = 0;
            foreach (Job job in order)
            {
                workSoFar += Whole(job.Duration);
                Machine[] choices = [.. job.Machines.Select(MachineNamed)];
                yield return new Step(job, Whole(job.Duration), stepDueDate(Whole(job.Due), workSoFar, work), choices);
            }
        }

        Machine MachineNamed(string name)
        {
            machines.TryAdd(name, new Machine(name));
            return machines[name];
        }
    }

    /// <summary>From the order's due date, its work up to the step's end, and all its work.</summary>
    private delegate long StepDueDate(long orderDue, long workSoFar, long work);

    /// <summary>The better of the two usual ways to set a step's due date. Both plans are audited.</summary>
    public static long TotalTardiness(Problem problem)
    {
        long inProportion = TotalTardiness(problem, (due, workSoFar, work) => due * workSoFar / work);
        long byWorkLeft = TotalTardiness(problem, (due, workSoFar, work) => due - (work - workSoFar));
        return Math.Min(inProportion, byWorkLeft);
    }

    private static long TotalTardiness(Problem problem, StepDueDate stepDueDate)
    {
        var dispatcher = new ModDispatcher(problem, stepDueDate);
        long tardiness = dispatcher.Dispatch();
        new ShopAudit(problem).RequireValid(dispatcher._entries, tardiness);
        return tardiness;
    }

    private long Dispatch()
    {
        long tardiness = 0;
        while (_orders.Count > 0)
        {
            Choice next = ChooseNext();
            Step step = next.Order.Steps.Dequeue();
            long end = next.Start + step.Duration;
            _entries.Add(new ShopEntry(EntryKind.Job, step.Job.Name, next.Machine.Name, next.Start, end));
            next.Machine.FreeFrom = end;
            next.Order.ReadyAt = end;
            if (next.Order.Steps.Count == 0)
            {
                tardiness += Whole(step.Job.Weight * JobCosts.Tardiness(step.Job, end));
                _orders.Remove(next.Order);
            }
        }

        return tardiness;
    }

    private Choice ChooseNext()
    {
        Choice? best = null;
        foreach (OpenOrder order in _orders)
        {
            Step step = order.Steps.Peek();
            foreach (Machine machine in step.Machines)
            {
                long start = Math.Max(order.ReadyAt, machine.FreeFrom);
                long modifiedDue = Math.Max(step.Due, start + step.Duration);
                if (best is null || start < best.Start || (start == best.Start && modifiedDue < best.ModifiedDue))
                {
                    best = new Choice(order, machine, start, modifiedDue);
                }
            }
        }

        return best ?? throw new InvalidOperationException("A step names no machine.");
    }

    private sealed record Step(Job Job, long Duration, long Due, Machine[] Machines);

    private sealed record Choice(OpenOrder Order, Machine Machine, long Start, long ModifiedDue);

    private sealed class Machine(string name)
    {
        public string Name => name;

        public long FreeFrom { get; set; }
    }

    private sealed class OpenOrder(IEnumerable<Step> steps)
    {
        public Queue<Step> Steps { get; } = new(steps);

        public long ReadyAt { get; set; }
    }
}
