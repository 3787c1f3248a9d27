using System.Runtime.CompilerServices;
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

    private readonly Rational _ticksPerUnit;
    private readonly T[]? _table;
    private readonly bool[]? _forbidden;

    public ChangeoverTable(ChangeoverTimes times, Rational ticksPerUnit)
    {
        Times = times;
        _ticksPerUnit = ticksPerUnit;
        FamilyCount = times.Families.Count;
        ForbidsAny = times.ForbidsAny;
        if (FamilyCount <= MaxTabledFamilies)
        {
            IEnumerable<int> families = Enumerable.Range(0, FamilyCount);
            _table = [.. families.SelectMany(from => families.Select(to => Scale(from, to)))];
            _forbidden = [.. families.SelectMany(from => families.Select(to => times.Forbids(from, to)))];
        }
    }

    public ChangeoverTimes Times { get; }

    public int FamilyCount { get; }

    public bool ForbidsAny { get; }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public T Between(int from, int to)
    {
        if (from == NoFamily)
        {
            return T.Zero;
        }

        return _table is null ? Scale(from, to) : _table[(from * FamilyCount) + to];
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool Forbids(int from, int to) =>
        ForbidsAny && from != NoFamily && (_forbidden?[(from * FamilyCount) + to] ?? Times.Forbids(from, to));

    private T Scale(int from, int to) => T.Of(Times.Between(from, to) * _ticksPerUnit);
}
