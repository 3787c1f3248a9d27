using Turnwise.Numbers;
using Turnwise.Search;

namespace Turnwise.Sequencing;

/// <summary>The plans found so far that no other found plan dominates. Shared between threads.</summary>
internal sealed class Archive<T>
    where T : struct, IInteger<T>
{
    private readonly List<Scored<T>> _plans = [];
    private readonly Lock _gate = new();

    public void Add(Scored<T> plan)
    {
        lock (_gate)
        {
            if (!Covers(_plans, plan))
            {
                _plans.RemoveAll(known => Dominance<T>.Holds(known.Costs, plan.Costs));
                _plans.Add(plan);
            }
        }
    }

    /// <summary>Adds plans of which none dominates another, and so spares comparing them among themselves.</summary>
    public void AddFront(List<Scored<T>> front, SearchBudget budget)
    {
        lock (_gate)
        {
            List<Scored<T>> fresh = front.FindAll(plan => !IsCovered(plan, _plans));
            _plans.RemoveAll(known => IsCovered(known, fresh));
            _plans.AddRange(fresh);
        }

        bool IsCovered(Scored<T> plan, List<Scored<T>> plans)
        {
            budget.ThrowIfCancelled();
            return Covers(plans, plan);
        }
    }

    public List<Scored<T>> Within(T[] high)
    {
        lock (_gate)
        {
            return _plans.FindAll(plan => Dominance<T>.Holds(high, plan.Costs));
        }
    }

    private static bool Covers(List<Scored<T>> plans, Scored<T> plan) =>
        plans.Exists(other => Dominance<T>.Holds(plan.Costs, other.Costs));
}
