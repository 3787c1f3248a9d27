using System.Runtime.InteropServices;
using Turnwise.Maintenance;
using Turnwise.Numbers;
using Turnwise.Scaled;

namespace Turnwise.Solvers.Exact;

/// <summary>A time on a machine, and the price of a unit of load that is needed by then.</summary>
internal readonly record struct PricedTime(int Machine, long Time, double Price);

/// <summary>Raising an agent's bound by so much moves so much load past one of the priced times.</summary>
internal readonly record struct Relief(long Raise, int Row, long Load);

/// <summary>
/// The covering problem of one box. Each row is an overloaded time, with the load that must move past it. Each agent
/// has the raises of its bound that move some. To make loads add up, a job carries its share of a maintenance: with an
/// interval l and stops of length t, the loads p*l + t*wear fit within x*l + t*(l - initial wear).
/// </summary>
internal sealed class ReliefTable<T>(ScaledProblem<T> problem)
    where T : struct, IInteger<T>
{
    private readonly LoadScale[] _scales = Array.ConvertAll(problem.Machines, ScaleOf);
    private readonly List<Relief>[] _reliefs =
    [
        .. Enumerable.Range(0, problem.AgentCount).Select(_ => new List<Relief>()),
    ];
    private readonly List<long> _sortKeys = [];

    public List<PricedTime> Rows { get; } = [];

    /// <summary>By row, the load that must move. It is above zero where the row counts.</summary>
    public List<long> Needs { get; } = [];

    /// <summary>Rising by raise.</summary>
    public ReadOnlySpan<Relief> ReliefsOf(int agent) => CollectionsMarshal.AsSpan(_reliefs[agent]);

    /// <param name="profile">The box's items.</param>
    /// <param name="times">By machine, and then by time.</param>
    /// <param name="low">The box's low corner.</param>
    public void Fill(OverloadProfile<T> profile, ReadOnlySpan<PricedTime> times, T[] low)
    {
        Rows.Clear();
        Needs.Clear();
        foreach (List<Relief> reliefs in _reliefs)
        {
            reliefs.Clear();
        }

        while (!times.IsEmpty)
        {
            int count = 1;
            while (count < times.Length && times[count].Machine == times[0].Machine)
            {
                count++;
            }

            int firstRow = Rows.Count;
            AddRows(profile.ItemsOn(times[0].Machine), times[..count]);
            AddReliefs(times[0].Machine, profile.ItemsOn(times[0].Machine), firstRow, low);
            times = times[count..];
        }

        foreach (List<Relief> reliefs in _reliefs)
        {
            SortAndCap(reliefs);
        }
    }

    /// <summary>Stops are left out where they would make the loads too large.</summary>
    private static LoadScale ScaleOf(ScaledMachine<T> machine)
    {
        MaintenancePolicy policy = machine.Policy;
        double largest = (machine.Horizon.AsDouble + machine.StopLength.AsDouble) * policy.Interval;
        if (!policy.HasInterval || largest > LinearGoal<T>.Largest)
        {
            return new LoadScale(PerTick: 1, PerWear: 0, Allowance: 0);
        }

        long stopLength = machine.StopLength.AsLong;
        return new LoadScale(policy.Interval, stopLength, stopLength * (policy.Interval - policy.InitialWear));
    }

    private void AddRows(ReadOnlySpan<ReducedItem<T>> items, ReadOnlySpan<PricedTime> times)
    {
        LoadScale scale = _scales[times[0].Machine];
        long load = 0;
        int next = 0;
        foreach (PricedTime time in times)
        {
            for (; next < items.Length && items[next].EarliestDeadline.AsLong <= time.Time; next++)
            {
                load += scale.LoadOf(items[next].Load);
            }

            long need = load - (time.Time * scale.PerTick) - scale.Allowance;
            if (need > 0)
            {
                Rows.Add(time);
                Needs.Add(need);
            }
        }
    }

    private void AddReliefs(int machineIndex, ReadOnlySpan<ReducedItem<T>> items, int firstRow, T[] low)
    {
        ScaledMachine<T> machine = problem.Machines[machineIndex];
        T[] clocksAfter = [.. Rows.Skip(firstRow).Select(row => machine.ClockAt(T.Of(row.Time + 1)))];
        int firstCrossed = firstRow;
        foreach (ref readonly ReducedItem<T> item in items)
        {
            while (firstCrossed < Rows.Count && Rows[firstCrossed].Time < item.EarliestDeadline.AsLong)
            {
                firstCrossed++;
            }

            long load = _scales[machineIndex].LoadOf(item.Load);
            for (int row = firstCrossed; row < Rows.Count && Rows[row].Time < item.LatestDeadline.AsLong; row++)
            {
                bool hasAgent = item.Agent != ReducedItem<T>.NoAgent;
                long raise = hasAgent
                    ? (problem.Curves[item.Job].At(clocksAfter[row - firstRow]) - low[item.Agent]).AsLong
                    : 0;
                if (raise > 0)
                {
                    _reliefs[item.Agent].Add(new Relief(raise, row, load));
                }
                else
                {
                    // Only a successor holds this item back, and the table leaves links out.
                    Needs[row] = Math.Max(0, Needs[row] - load);
                }
            }
        }
    }

    /// <summary>
    /// No agent is credited with more than a row needs, which makes the bound far stronger where that is little.
    /// </summary>
    private void SortAndCap(List<Relief> reliefs)
    {
        Span<Relief> sorted = CollectionsMarshal.AsSpan(reliefs);
        _sortKeys.Clear();
        foreach (Relief relief in sorted)
        {
            _sortKeys.Add(relief.Raise);
        }

        CollectionsMarshal.AsSpan(_sortKeys).Sort(sorted);
        Span<long> needsLeft = stackalloc long[Needs.Count];
        Needs.CopyTo(needsLeft);
        int kept = 0;
        foreach (Relief relief in sorted)
        {
            long load = Math.Min(relief.Load, needsLeft[relief.Row]);
            needsLeft[relief.Row] -= load;
            sorted[kept] = relief with { Load = load };
            kept += load > 0 ? 1 : 0;
        }

        CollectionsMarshal.SetCount(reliefs, kept);
    }

    private readonly record struct LoadScale(long PerTick, long PerWear, long Allowance)
    {
        public long LoadOf(Workload<T> load) => (load.Duration.AsLong * PerTick) + (load.Wear * PerWear);
    }
}
