using System.Runtime.InteropServices;
using Turnwise.Numbers;
using Turnwise.Scaled;

namespace Turnwise.Solvers.Exact;

/// <summary>Times at which one machine is overloaded, from the first to the last.</summary>
internal readonly record struct OverloadedStretch<T>(int Machine, T First, T Last);

/// <summary>Items that cannot all be done in time: one of them ends no earlier than <see cref="End"/>.</summary>
/// <param name="Machine">Their machine.</param>
/// <param name="Count">They are so many of that machine's items, from the first by deadline.</param>
/// <param name="Deadline">The last of their deadlines.</param>
/// <param name="End">When they are all done.</param>
internal readonly record struct Overload<T>(int Machine, int Count, T Deadline, T End);

/// <summary>An instance's items by their deadlines at its low corner, and where they overload their machines.</summary>
internal sealed class OverloadProfile<T>(ScaledProblem<T> problem)
    where T : struct, IInteger<T>
{
    private readonly IndexSorter<T> _sorter = new();
    private readonly List<T> _deadlines = [];
    private readonly List<ReducedItem<T>> _items = [];
    private readonly Range[] _rangeOfMachine = new Range[problem.Machines.Length];

    /// <summary>By machine in the instance's order, and then by time.</summary>
    public List<OverloadedStretch<T>> Stretches { get; } = [];

    /// <summary>The one that misses its deadline by the most. Null where the low corner can be met.</summary>
    public Overload<T>? Worst { get; private set; }

    public int ItemCount => _items.Count;

    public ReadOnlySpan<ReducedItem<T>> ItemsOn(int machine) =>
        CollectionsMarshal.AsSpan(_items)[_rangeOfMachine[machine]];

    public void Read(ReducedInstance<T> instance)
    {
        _items.Clear();
        Stretches.Clear();
        Array.Clear(_rangeOfMachine);
        Worst = null;
        foreach (ReducedList<T> list in instance.Lists)
        {
            AddSorted(list);
            FindOverloads(list.Machine);
        }
    }

    private void AddSorted(ReducedList<T> list)
    {
        ReadOnlySpan<ReducedItem<T>> items = list.Items;
        _deadlines.Clear();
        foreach (ref readonly ReducedItem<T> item in items)
        {
            _deadlines.Add(item.EarliestDeadline);
        }

        _rangeOfMachine[list.Machine] = _items.Count..(_items.Count + items.Length);
        foreach (int place in _sorter.Order(CollectionsMarshal.AsSpan(_deadlines)))
        {
            _items.Add(items[place]);
        }
    }

    private void FindOverloads(int machine)
    {
        ReadOnlySpan<ReducedItem<T>> items = ItemsOn(machine);
        Workload<T> load = default;
        for (int count = 1; count <= items.Length; count++)
        {
            T deadline = items[count - 1].EarliestDeadline;
            load += items[count - 1].Load;
            bool tiesWithNext = count < items.Length && items[count].EarliestDeadline == deadline;
            T end = tiesWithNext ? deadline : problem.Machines[machine].EndOf(load);
            if (end <= deadline)
            {
                continue;
            }

            AddStretch(machine, deadline, end - T.One);
            if (Worst is not { } worst || end - deadline > worst.End - worst.Deadline)
            {
                Worst = new Overload<T>(machine, count, deadline, end);
            }
        }
    }

    private void AddStretch(int machine, T first, T last)
    {
        if (Stretches is [.., var previous] && previous.Machine == machine && previous.Last + T.One >= first)
        {
            Stretches[^1] = previous with { Last = last };
        }
        else
        {
            Stretches.Add(new OverloadedStretch<T>(machine, first, last));
        }
    }
}
