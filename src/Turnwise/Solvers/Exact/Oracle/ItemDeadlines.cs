using Turnwise.Numbers;
using Turnwise.Problems;
using Turnwise.Scaled;

namespace Turnwise.Solvers.Exact;

/// <summary>
/// The deadlines that bounds give the items of a list. Lists of lines have loops of their own, since a loop with no
/// call in it keeps its values in registers.
/// </summary>
internal sealed class ItemDeadlines<T>(ScaledProblem<T> problem)
    where T : struct, IInteger<T>
{
    /// <summary>At the two corners of a box that lies inside the list's.</summary>
    public void AtCorners(
        ReducedList<T> list,
        ReadOnlySpan<T> low,
        ReadOnlySpan<T> high,
        Span<T> earliest,
        Span<T> latest
    )
    {
        if (list.HasOnlyLines)
        {
            ByLines(list.Items, low, high, earliest, latest);
        }
        else
        {
            ByCurves(list, low, high, earliest, latest);
        }

        CarryBack(list.Links, earliest);
        CarryBack(list.Links, latest);
    }

    /// <summary>At the list's high corner, but for one agent's bound.</summary>
    public void UnderBound(ReducedList<T> list, int agent, T bound, Span<T> deadlines)
    {
        if (list.HasOnlyLines)
        {
            ByLines(list.Items, agent, bound, deadlines);
        }
        else
        {
            ByCurves(list, agent, bound, deadlines);
        }

        CarryBack(list.Links, deadlines);
    }

    /// <summary>A job is needed no later than its successors.</summary>
    private static void CarryBack(ReadOnlySpan<Link> links, Span<T> deadlines)
    {
        foreach ((int before, int after) in links)
        {
            deadlines[before] = T.Min(deadlines[before], deadlines[after]);
        }
    }

    private static void ByLines(
        ReadOnlySpan<ReducedItem<T>> items,
        ReadOnlySpan<T> low,
        ReadOnlySpan<T> high,
        Span<T> earliest,
        Span<T> latest
    )
    {
        // Equal lengths spare the loop its range checks.
        high = high[..low.Length];
        earliest = earliest[..items.Length];
        latest = latest[..items.Length];
        for (int i = 0; i < items.Length; i++)
        {
            ref readonly ReducedItem<T> item = ref items[i];
            int agent = item.Agent;
            if (agent == ReducedItem<T>.NoAgent)
            {
                earliest[i] = item.LatestDeadline;
                latest[i] = item.LatestDeadline;
                continue;
            }

            T deadline = item.DeadlineByLine(low[agent]);
            earliest[i] = deadline;
            latest[i] = low[agent] == high[agent] ? deadline : item.DeadlineByLine(high[agent]);
        }
    }

    private static void ByLines(ReadOnlySpan<ReducedItem<T>> items, int agent, T bound, Span<T> deadlines)
    {
        for (int i = 0; i < items.Length; i++)
        {
            ref readonly ReducedItem<T> item = ref items[i];
            deadlines[i] = item.Agent == agent ? item.DeadlineByLine(bound) : item.LatestDeadline;
        }
    }

    private void ByCurves(
        ReducedList<T> list,
        ReadOnlySpan<T> low,
        ReadOnlySpan<T> high,
        Span<T> earliest,
        Span<T> latest
    )
    {
        ScaledMachine<T> machine = problem.Machines[list.Machine];
        CostCurve<T>[] curves = problem.Curves;
        ReadOnlySpan<ReducedItem<T>> items = list.Items;
        for (int i = 0; i < items.Length; i++)
        {
            ref readonly ReducedItem<T> item = ref items[i];
            if (item.Agent == ReducedItem<T>.NoAgent)
            {
                earliest[i] = item.LatestDeadline;
                latest[i] = item.LatestDeadline;
                continue;
            }

            ref readonly CostCurve<T> curve = ref curves[item.Job];
            earliest[i] = machine.Deadline(curve, low[item.Agent], item.EarliestDeadline, item.LatestDeadline);
            latest[i] =
                low[item.Agent] == high[item.Agent]
                    ? earliest[i]
                    : machine.Deadline(curve, high[item.Agent], item.EarliestDeadline, item.LatestDeadline);
        }
    }

    private void ByCurves(ReducedList<T> list, int agent, T bound, Span<T> deadlines)
    {
        ScaledMachine<T> machine = problem.Machines[list.Machine];
        CostCurve<T>[] curves = problem.Curves;
        ReadOnlySpan<ReducedItem<T>> items = list.Items;
        for (int i = 0; i < items.Length; i++)
        {
            ref readonly ReducedItem<T> item = ref items[i];
            deadlines[i] =
                item.Agent == agent
                    ? machine.Deadline(curves[item.Job], bound, item.EarliestDeadline, item.LatestDeadline)
                    : item.LatestDeadline;
        }
    }
}
