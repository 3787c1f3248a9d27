using Turnwise.Numbers;
using Turnwise.Scaled;

namespace Turnwise.Solvers.Exact;

/// <summary>
/// Answers the questions of <see cref="FeasibilityOracle{T}"/> for one machine's list at a time. It owns its buffers,
/// and allocates nothing once they have grown.
/// </summary>
internal sealed class MachineOracle<T>(ScaledProblem<T> problem, SearchBudget budget)
    where T : struct, IInteger<T>
{
    private readonly ItemDeadlines<T> _deadlines = new(problem);
    private readonly OverloadChecker<T> _checker = new();
    private readonly ListReducer<T> _reducer = new();

    /// <summary>The list that a bisection shrinks.</summary>
    private ReducedList<T> _working = new();

    /// <summary>The overloads at the low corner of the box at hand.</summary>
    private OverloadIntervals<T> _overloads = new();

    /// <summary>The overloads under the bound that a bisection is trying.</summary>
    private OverloadIntervals<T> _trialOverloads = new();

    // Each item's deadline at the low corner and at the high corner.
    private T[] _earliest = [];
    private T[] _latest = [];

    public bool CanMeet(ReducedList<T> list, ReadOnlySpan<T> bounds)
    {
        FindDeadlines(list, bounds, bounds);
        ScaledMachine<T> machine = problem.Machines[list.Machine];
        return !_checker.IsOverloaded(machine, list, _earliest.AsSpan(0, list.Count), _overloads);
    }

    /// <summary>Writes the list for a box of bounds, which lies inside the box of <paramref name="list"/>.</summary>
    public void Narrow(ReducedList<T> list, ReadOnlySpan<T> low, ReadOnlySpan<T> high, ReducedList<T> into)
    {
        FindDeadlines(list, low, high);
        _checker.Cover(problem.Machines[list.Machine], list, _earliest.AsSpan(0, list.Count), _overloads);
        Reduce(list, into);
    }

    /// <summary>
    /// The least bound for one agent within a box whose corners differ only for that agent. Null if even the high
    /// corner cannot be met. It bisects, and shrinks the list at each step.
    /// </summary>
    public T? LeastBound(ReducedList<T> list, int agent, ReadOnlySpan<T> lowCorner, ReadOnlySpan<T> highCorner)
    {
        Narrow(list, lowCorner, highCorner, _working);
        T low = lowCorner[agent];
        T high = highCorner[agent];
        bool isHighMet = false;
        while (_working.Count > LawlerMinMax<T>.MaxItems)
        {
            if (low >= high)
            {
                return isHighMet || TryBound(agent, high) ? high : null;
            }

            budget.ThrowIfCancelled();
            T middle = Integers.Middle(low, high);
            if (TryBound(agent, middle))
            {
                high = middle;
                UseTrialAsHighCorner();
            }
            else
            {
                low = middle + T.One;
                UseTrialAsLowCorner();
            }

            Reduce(_working, _working);

            // A list does not shrink where the high corner fails, so that is tried once: only now, when the list is
            // shorter, and only if the middle has not answered for it.
            bool isHighInDoubt = !isHighMet && high > middle;
            if (isHighInDoubt && _working.Count > LawlerMinMax<T>.MaxItems && !TryBound(agent, high))
            {
                return null;
            }

            isHighMet = true;
        }

        return LawlerMinMax<T>.LeastBound(problem, _working, agent, low, high);
    }

    /// <summary>Gives away the list that bisections have used, with its memory, and starts a new one.</summary>
    public ReducedList<T> TakeWorkingList()
    {
        ReducedList<T> taken = _working;
        _working = new ReducedList<T>();
        return taken;
    }

    private static void Swap<TItem>(ref TItem first, ref TItem second)
    {
        TItem held = first;
        first = second;
        second = held;
    }

    private void Reduce(ReducedList<T> list, ReducedList<T> into) =>
        _reducer.Reduce(list, _earliest.AsSpan(0, list.Count), _latest.AsSpan(0, list.Count), _overloads, into);

    private void FindDeadlines(ReducedList<T> list, ReadOnlySpan<T> low, ReadOnlySpan<T> high)
    {
        Span<T> earliest = Buffers.Reuse(ref _earliest, list.Count);
        Span<T> latest = Buffers.Reuse(ref _latest, list.Count);
        _deadlines.AtCorners(list, low, high, earliest, latest);
    }

    /// <summary>
    /// Whether the working list can meet one bound. Its deadlines under that bound are left in <see cref="_latest"/>.
    /// </summary>
    private bool TryBound(int agent, T bound)
    {
        Span<T> deadlines = _latest.AsSpan(0, _working.Count);
        _deadlines.UnderBound(_working, agent, bound, deadlines);
        return !_checker.IsOverloaded(problem.Machines[_working.Machine], _working, deadlines, _trialOverloads);
    }

    /// <summary>The trial's deadlines are in <see cref="_latest"/> already, and the low corner stays.</summary>
    private void UseTrialAsHighCorner()
    {
        ReadOnlySpan<ReducedItem<T>> items = _working.Items;
        Span<T> earliest = _earliest.AsSpan(0, items.Length);
        for (int i = 0; i < items.Length; i++)
        {
            earliest[i] = items[i].EarliestDeadline;
        }
    }

    /// <summary>The trial's deadlines and overloads become the low corner's, and the high corner stays.</summary>
    private void UseTrialAsLowCorner()
    {
        Swap(ref _earliest, ref _latest);
        Swap(ref _overloads, ref _trialOverloads);
        ReadOnlySpan<ReducedItem<T>> items = _working.Items;
        Span<T> latest = _latest.AsSpan(0, items.Length);
        for (int i = 0; i < items.Length; i++)
        {
            latest[i] = items[i].LatestDeadline;
        }
    }
}
