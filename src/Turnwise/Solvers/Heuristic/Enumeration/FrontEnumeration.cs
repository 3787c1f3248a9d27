using Turnwise.Numbers;
using Turnwise.Timing;

namespace Turnwise.Solvers.Heuristic;

/// <summary>
/// The whole front of a short list in any shop. A branch ends once a known plan costs no more than its lower bounds.
/// </summary>
internal sealed class FrontEnumeration<T>(ScheduleDecoder<T> decoder, T[] high, EnumerationLimit limit)
    : PlanEnumeration<T>(decoder, MachineSymmetry<T>.FindGroups(decoder), high, limit)
    where T : struct, IInteger<T>
{
    private readonly List<ScoredPlan<T>> _front = [];

    /// <summary>Null where it gave up.</summary>
    public List<ScoredPlan<T>>? FindFront() => TryEnumerate() ? _front : null;

    protected override bool MayImprove(T[] lowerBounds)
    {
        Limit.AddWork(_front.Count);
        return !_front.Exists(known => Dominance<T>.IsWithin(known.Costs, lowerBounds));
    }

    protected override void Take(ScoredPlan<T> plan)
    {
        _front.RemoveAll(known => Dominance<T>.IsWithin(plan.Costs, known.Costs));
        _front.Add(plan);
    }
}
