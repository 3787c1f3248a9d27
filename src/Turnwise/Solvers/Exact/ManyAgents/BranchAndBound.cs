using Turnwise.Numbers;
using Turnwise.Problems;
using Turnwise.Scaled;

namespace Turnwise.Solvers.Exact;

/// <summary>
/// Proves the optimum of any goal over any number of agents, by halving boxes of bounds. In each box the incumbent
/// lowers the high corner and that raises the low corner. The time is exponential in the number of agents.
/// </summary>
internal sealed class BranchAndBound<T>(ScaledProblem<T> problem, Incumbent<T> incumbent, SearchBudget budget)
    where T : struct, IInteger<T>
{
    private const long MaxOpenItems = 20_000_000;
    private readonly FeasibilityOracle<T> _oracle = new(problem, budget);
    private readonly Stack<Node> _open = [];
    private readonly Goal _goal = incumbent.Goals[0];

    /// <summary>Nothing that the search has not seen has a lower first goal.</summary>
    public Rational Bound =>
        _open.Select(node => _goal.At(problem.UnscaledCosts(node.Low))).Aggregate(incumbent.Value, Rational.Min);

    /// <summary>True if the incumbent is then the optimum.</summary>
    public bool Run(ReducedInstance<T> list, T[] low, T[] high)
    {
        var narrowed = new ReducedInstance<T>();
        _open.Push(new Node(list, [.. low], [.. high]));
        while (_open.TryPeek(out Node? node) && !budget.IsSpent)
        {
            (list, low, high) = node;
            bool promising = Squeeze(list, low, high, narrowed);
            if (budget.IsSpent)
            {
                break;
            }

            _open.Pop();
            if (promising && _oracle.CanMeet(narrowed, low))
            {
                incumbent.Offer(low);
            }
            else if (promising)
            {
                // A deep stack of long lists would fill the memory, and a parent's list serves as well.
                bool copy =
                    narrowed.ItemCount < list.ItemCount * 0.8 || (long)narrowed.ItemCount * _open.Count < MaxOpenItems;
                Branch(copy ? narrowed.Copy() : list, narrowed, low, high);
            }
        }

        return _open.Count == 0;
    }

    /// <summary>Shrinks the box in place. False where it holds nothing better than the incumbent.</summary>
    private bool Squeeze(ReducedInstance<T> list, T[] low, T[] high, ReducedInstance<T> narrowed)
    {
        if (!incumbent.IsBeatenBy(low))
        {
            return false;
        }

        (Rational[] least, Rational best) = (problem.UnscaledCosts(low), incumbent.Value);
        Rational spare = best - _goal.At(least);
        for (int agent = 0; agent < low.Length && !budget.IsSpent; agent++)
        {
            Func<Rational, Rational> along = _goal.Coefficients is { } factors
                ? cost => best - spare + (factors[agent] * (cost - least[agent]))
                : _goal.Along(least, agent);
            high[agent] = Integers.LastPassing(low[agent], high[agent], bound =>
                along(problem.UnscaledCost(agent, bound)) <= best
            );
        }

        _oracle.Narrow(list, low, high, narrowed);
        for (int agent = 0; agent < low.Length && !budget.IsSpent; agent++)
        {
            if (_oracle.LeastBound(narrowed, agent, low[agent], high) is not { } bound)
            {
                return false;
            }

            low[agent] = bound;
        }

        return incumbent.IsBeatenBy(low);
    }

    private void Branch(ReducedInstance<T> list, ReducedInstance<T> narrowed, T[] low, T[] high)
    {
        // The agent with the most jobs still in question decides the most.
        var open = new int[low.Length];
        foreach (ReducedList<T> machineList in narrowed.Lists)
        {
            ScaledMachine<T> machine = problem.Machines[machineList.Machine];
            foreach (ref readonly ReducedItem<T> item in machineList.Items)
            {
                if (
                    item.Agent >= 0
                    && low[item.Agent] < high[item.Agent]
                    && machine.Deadline(
                        problem.Curves[item.Job],
                        low[item.Agent],
                        item.EarliestDeadline,
                        item.LatestDeadline
                    ) < item.LatestDeadline
                )
                {
                    open[item.Agent]++;
                }
            }
        }

        int agent = Array.IndexOf(open, open.Max());
        T middle = Integers.Middle(low[agent], high[agent]);
        Node lower = new(list, [.. low], [.. high]),
            upper = new(list, low, high);
        (lower.High[agent], upper.Low[agent]) = (middle, middle + T.One);
        bool lowerFirst = incumbent.Bounds[agent] <= middle;
        _open.Push(lowerFirst ? upper : lower);
        _open.Push(lowerFirst ? lower : upper);
    }

    private sealed record Node(ReducedInstance<T> List, T[] Low, T[] High);
}
