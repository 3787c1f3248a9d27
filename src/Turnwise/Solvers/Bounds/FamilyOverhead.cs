using Turnwise.Maintenance;
using Turnwise.Numbers;
using Turnwise.Timing;

namespace Turnwise.Solvers.Bounds;

/// <summary>
/// The least time that a growing set of jobs loses on a pool for having several families. Each family needs one change
/// to it, unless a machine starts with it. Where each change brings a stop, each family also needs runs of its own, as
/// many as its wear calls for, and all but each machine's first run follow a stop.
/// </summary>
internal sealed class FamilyOverhead<T>
    where T : struct, IInteger<T>
{
    private readonly ScheduleDecoder<T> _decoder;
    private readonly MachinePool<T> _pool;

    /// <summary>By family. Zero for one that a machine is set up for.</summary>
    private readonly T[] _shortestChanges;

    private readonly bool _stopsOnChange;
    private readonly int _machinesWithoutFamily;
    private readonly Dictionary<int, long> _wearByFamily = [];
    private T _changeTotal;
    private T _longestChange;
    private long _runs;

    private FamilyOverhead(ScheduleDecoder<T> decoder, MachinePool<T> pool, ChangeoverTable<T> table)
    {
        _decoder = decoder;
        _pool = pool;
        MachineTimer<T>[] timers = Array.ConvertAll(pool.Members, member => decoder.Timers[member]);
        _stopsOnChange = timers.All(timer => timer.Machine.Policy.StopsOnFamilyChange);
        _shortestChanges = Array.ConvertAll(table.Times.ShortestChangesTo, decoder.Problem.Ticks);
        foreach (int family in timers.Select(timer => timer.Start.Family))
        {
            if (family == ChangeoverTable<T>.NoFamily)
            {
                _machinesWithoutFamily++;
            }
            else if (family < _shortestChanges.Length)
            {
                _shortestChanges[family] = T.Zero;
            }
        }
    }

    public T ChangeoverTime => T.Max(T.Zero, _changeTotal - (_longestChange * T.Of(_machinesWithoutFamily)));

    public T StopTime =>
        _stopsOnChange ? _pool.Machine.StopLength * T.Of(Math.Max(0, _runs - _pool.Members.Length)) : T.Zero;

    /// <summary>Null unless the pool's machines have the same changeovers.</summary>
    public static FamilyOverhead<T>? Of(ScheduleDecoder<T> decoder, MachinePool<T> pool)
    {
        ChangeoverTable<T>? table = decoder.Timers[pool.Members[0]].Changeovers;
        bool isShared = pool.Members.All(member => decoder.Timers[member].Changeovers == table);
        return table is not null && isShared ? new FamilyOverhead<T>(decoder, pool, table) : null;
    }

    public void Clear()
    {
        _wearByFamily.Clear();
        _changeTotal = T.Zero;
        _longestChange = T.Zero;
        _runs = 0;
    }

    public void Add(int job, long wear)
    {
        int family = _decoder.Jobs[job].Family;
        if (_wearByFamily.TryGetValue(family, out long wearBefore))
        {
            _runs -= RunsFor(wearBefore);
        }
        else
        {
            _changeTotal += _shortestChanges[family];
            _longestChange = T.Max(_longestChange, _shortestChanges[family]);
        }

        _wearByFamily[family] = wearBefore + wear;
        _runs += RunsFor(wearBefore + wear);
    }

    private long RunsFor(long wear)
    {
        ref readonly MaintenancePolicy policy = ref _pool.Machine.Policy;
        return 1 + (Math.Max(0, wear - 1) / policy.Interval);
    }
}
