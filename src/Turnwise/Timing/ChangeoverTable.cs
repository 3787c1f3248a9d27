using Turnwise.Numbers;
using Turnwise.Problems;

namespace Turnwise.Timing;

/// <summary>One machine's changeover times in ticks.</summary>
internal sealed class ChangeoverTable<T>
    where T : struct, IInteger<T>
{
    /// <summary>What a machine is set up for before its first job. No change from it takes any time.</summary>
    public const int NoFamily = -1;

    // With more families than this, each time is worked out when it is needed.
    private const int MaxTabledFamilies = 512;

    private readonly ChangeoverTimes _times;
    private readonly Rational _ticksPerUnit;
    private readonly T[]? _table;
    private readonly int _familyCount;

    public ChangeoverTable(ChangeoverTimes times, Rational ticksPerUnit)
    {
        _times = times;
        _ticksPerUnit = ticksPerUnit;
        _familyCount = times.Families.Count;
        if (_familyCount <= MaxTabledFamilies)
        {
            IEnumerable<int> families = Enumerable.Range(0, _familyCount);
            _table = [.. families.SelectMany(from => families.Select(to => Scale(from, to)))];
        }
    }

    public int[] FamilyOf => _times.Families.OfJob;

    public T Between(int from, int to)
    {
        if (from == NoFamily)
        {
            return T.Zero;
        }

        return _table is null ? Scale(from, to) : _table[(from * _familyCount) + to];
    }

    private T Scale(int from, int to) => T.Of(_times.Between(from, to) * _ticksPerUnit);
}
