using Turnwise.Maintenance;
using Turnwise.Numbers;
using Turnwise.Scaled;

namespace Turnwise.Solvers.Bounds;

/// <summary>
/// One machine's working time, cut into equal slots, with the rule that the jobs which end by a slot's end fit before
/// it. To make that rule linear, each job carries its share of a maintenance: with an interval l and stops of length t,
/// the loads p*l + t*wear fit within x*l + t*(l - initial wear).
/// </summary>
internal sealed class CapacityGrid<T>
    where T : struct, IInteger<T>
{
    private readonly Rational _interval = 1;
    private readonly Rational _stopLength;
    private readonly Rational _initialWear;

    public CapacityGrid(ScaledMachine<T> machine, int slotCount)
    {
        SlotCount = slotCount;
        SlotLength = (machine.Horizon / T.Of(slotCount)) + T.One;
        MaintenancePolicy policy = machine.Policy;
        if (policy.HasInterval)
        {
            _interval = policy.Interval;
            _stopLength = machine.StopLength.AsRational;
            _initialWear = policy.InitialWear;
        }

        TotalCapacity = (double)CapacityUpTo(slotCount - 1);
    }

    public int SlotCount { get; }

    public T SlotLength { get; }

    public double TotalCapacity { get; }

    public Rational LoadOf(Workload<T> load) => (load.Duration.AsRational * _interval) + (_stopLength * load.Wear);

    /// <summary>A load as a part of the total capacity.</summary>
    public float ShareOf(Workload<T> load) => (float)((double)LoadOf(load) / TotalCapacity);

    /// <summary>The capacity from time zero to the end of a slot.</summary>
    public Rational CapacityUpTo(int slot) =>
        (SlotLength.AsRational * (slot + 1) * _interval) + (_stopLength * (_interval - _initialWear));

    /// <summary>The first slot that does not end before a time, or <see cref="SlotCount"/> past the last.</summary>
    public int SlotOf(T end) => Math.Min(SlotCount, (int)(T.Max(T.Zero, end - T.One) / SlotLength).AsLong);
}
