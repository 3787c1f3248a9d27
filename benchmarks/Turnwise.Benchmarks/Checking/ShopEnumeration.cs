using System.Collections.Immutable;

namespace Turnwise.Benchmarks.Checking;

/// <summary>
/// Exhaustive search over the orders, machines and early stops of a small generated shop without a calendar. It places
/// jobs in order of their starts, so that it meets each schedule about once.
/// </summary>
internal sealed class ShopEnumeration(Problem problem)
{
    /// <summary>Whether any plan has a lower sum of the agents' largest weighted tardinesses.</summary>
    public bool CanBeat(Rational objective)
    {
        OpenOrder[] orders = [.. problem.Jobs.GroupBy(job => job.Id).Select(steps => new OpenOrder([.. steps], 0))];
        return CanBeat(new PartialPlan([.. orders], [], [], LastStart: 0), objective);
    }

    private bool CanBeat(PartialPlan plan, Rational objective)
    {
        Rational costSoFar = plan.Costs.Values.Aggregate((Rational)0, (sum, cost) => sum + cost);
        if (costSoFar >= objective)
        {
            return false;
        }

        return plan.Orders.IsEmpty || Extensions(plan).Any(longer => CanBeat(longer, objective));
    }

    private IEnumerable<PartialPlan> Extensions(PartialPlan plan)
    {
        foreach (OpenOrder order in plan.Orders)
        {
            foreach (string machine in order.Steps[0].Machines)
            {
                foreach (MachineState state in WithAndWithoutStop(plan.Machines.GetValueOrDefault(machine)))
                {
                    Rational start = Rational.Max(state.FreeFrom, order.ReadyAt);
                    if (start >= plan.LastStart)
                    {
                        yield return RunNextStep(plan with { LastStart = start }, order, machine, state.Wear);
                    }
                }
            }
        }
    }

    private IEnumerable<MachineState> WithAndWithoutStop(MachineState state)
    {
        if (state.Wear < problem.MaintainEvery)
        {
            yield return state;
        }

        if (state.Wear > 0)
        {
            yield return new MachineState(state.FreeFrom + problem.Maintenance.GetValueOrDefault(), Wear: 0);
        }
    }

    private PartialPlan RunNextStep(PartialPlan plan, OpenOrder order, string machine, int wear)
    {
        Job step = order.Steps[0];
        Rational end = plan.LastStart + step.Duration;
        plan = plan with { Machines = plan.Machines.SetItem(machine, new MachineState(end, wear + 1)) };
        if (order.Steps.Length > 1)
        {
            return plan with { Orders = plan.Orders.Replace(order, new OpenOrder(order.Steps[1..], end)) };
        }

        Rational cost = Rational.Max(JobCosts.Weighted(problem, step, end), plan.Costs.GetValueOrDefault(step.Agent));
        return plan with { Orders = plan.Orders.Remove(order), Costs = plan.Costs.SetItem(step.Agent, cost) };
    }

    private readonly record struct MachineState(Rational FreeFrom, int Wear);

    /// <summary>The steps that an order has left, and when the next may start.</summary>
    private sealed record OpenOrder(Job[] Steps, Rational ReadyAt);

    private sealed record PartialPlan(
        ImmutableArray<OpenOrder> Orders,
        ImmutableDictionary<string, MachineState> Machines,
        ImmutableDictionary<string, Rational> Costs,
        Rational LastStart
    );
}
