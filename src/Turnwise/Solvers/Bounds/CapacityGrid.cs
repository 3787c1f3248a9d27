using Turnwise.Maintenance;
using Turnwise.Numbers;
using Turnwise.Scaled;

namespace Turnwise.Solvers.Bounds;

/// <summary>
/// The working time of the busiest machines, each cut into equal slots, with the rule that the jobs which end by a
/// slot's end fit before it. To make that rule linear, each job carries its share of a maintenance: with an interval l
/// and stops of length t, the loads p + t*wear/l fit within x + t*(l - initial wear)/l. The slots are numbered machine
/// by machine.
/// </summary>
internal sealed class CapacityGrid<T>
    where T : struct, IInteger<T>
{
    /// <summary>By machine. Null for those that are left out.</summary>
    private readonly Row?[] _rowOfMachine;
    private readonly Row[] _rows;

    /// <param name="problem">Each job has one mode.</param>
    /// <param name="slotsPerMachine">The most slots for one machine, a power of two.</param>
    /// <param name="maxSlots">The most for all.</param>
    public CapacityGrid(ScaledProblem<T> problem, int slotsPerMachine, int maxSlots)
    {
        const int MinSlotsPerMachine = 32;
        var loads = new Workload<T>[problem.Machines.Length];
        foreach (ScaledMode<T> mode in problem.Modes)
        {
            loads[mode.Machine] += mode.Load;
        }

        while (slotsPerMachine > MinSlotsPerMachine && slotsPerMachine * loads.Length > maxSlots)
        {
            slotsPerMachine /= 2;
        }

        SlotsPerMachine = slotsPerMachine;
        IEnumerable<int> busiest = Enumerable
            .Range(0, loads.Length)
            .OrderByDescending(machine => problem.Machines[machine].ClockAt(loads[machine].Duration))
            .Take(maxSlots / slotsPerMachine);
        _rowOfMachine = new Row?[loads.Length];
        foreach ((int index, int machine) in busiest.Index())
        {
            _rowOfMachine[machine] = MakeRow(problem.Machines[machine], loads[machine], index * slotsPerMachine);
        }

        _rows = [.. _rowOfMachine.OfType<Row>().OrderBy(row => row.FirstSlot)];
    }

    public int SlotsPerMachine { get; }

    public int SlotCount => _rows.Length * SlotsPerMachine;

    public bool Covers(int machine) => _rowOfMachine[machine] is not null;

    public bool StartsMachine(int slot) => slot % SlotsPerMachine == 0;

    /// <summary>A whole number, on its machine's own scale. Zero on a machine that is left out.</summary>
    public Rational LoadOf(in ScaledMode<T> mode) =>
        _rowOfMachine[mode.Machine] is { } row
            ? (mode.Duration.AsRational * row.Interval) + (row.StopLength * mode.Load.Wear)
            : 0;

    /// <summary>A load as a part of its machine's capacity.</summary>
    public float ShareOf(in ScaledMode<T> mode) =>
        _rowOfMachine[mode.Machine] is { } row ? (float)((double)LoadOf(mode) / TotalCapacityAt(row.FirstSlot)) : 0;

    /// <summary>The capacity from time zero to the end of a slot.</summary>
    public Rational CapacityUpTo(int slot)
    {
        Row row = _rows[slot / SlotsPerMachine];
        Rational work = row.SlotLength.AsRational * (slot - row.FirstSlot + 1);
        return (work * row.Interval) + (row.StopLength * (row.Interval - row.InitialWear));
    }

    /// <summary>The whole capacity of the machine that a slot belongs to.</summary>
    public double TotalCapacityAt(int slot) =>
        (double)CapacityUpTo(_rows[slot / SlotsPerMachine].FirstSlot + SlotsPerMachine - 1);

    /// <summary>
    /// The first slot that does not end before a working time. Past the last, and on a machine that is left out, it is
    /// <see cref="SlotCount"/>.
    /// </summary>
    public int SlotOf(int machine, T end)
    {
        if (_rowOfMachine[machine] is not { } row || end > row.SlotLength * T.Of(SlotsPerMachine))
        {
            return SlotCount;
        }

        return row.FirstSlot + (int)(T.Max(T.Zero, end - T.One) / row.SlotLength).AsLong;
    }

    /// <summary>The last slot of a machine that is covered.</summary>
    public int LastSlotOf(int machine) => SlotOf(machine, T.Zero) + SlotsPerMachine - 1;

    /// <summary>The first working time that belongs to a slot.</summary>
    public T FirstTickOf(int slot)
    {
        Row row = _rows[slot / SlotsPerMachine];
        return slot == row.FirstSlot ? T.Zero : (row.SlotLength * T.Of(slot - row.FirstSlot)) + T.One;
    }

    /// <summary>The first working time past a machine's slots, by which it can have done all of its jobs.</summary>
    public T FirstTickPast(int machine) =>
        FirstTickOf(LastSlotOf(machine)) + _rows[LastSlotOf(machine) / SlotsPerMachine].SlotLength;

    private Row MakeRow(ScaledMachine<T> machine, Workload<T> load, int firstSlot)
    {
        T slotLength = (machine.EndOf(load) / T.Of(SlotsPerMachine)) + T.One;
        MaintenancePolicy policy = machine.Policy;
        return policy.HasInterval
            ? new Row(firstSlot, slotLength, policy.Interval, machine.StopLength.AsRational, policy.InitialWear)
            : new Row(firstSlot, slotLength, Interval: 1, StopLength: 0, InitialWear: 0);
    }

    private sealed record Row(
        int FirstSlot,
        T SlotLength,
        Rational Interval,
        Rational StopLength,
        Rational InitialWear
    );
}
