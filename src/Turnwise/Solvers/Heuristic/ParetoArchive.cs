using Turnwise.Numbers;
using Turnwise.Timing;

namespace Turnwise.Solvers.Heuristic;

/// <summary>The plans found so far that no other found plan dominates. Shared between threads.</summary>
internal sealed class ParetoArchive<T>
    where T : struct, IInteger<T>
{
    private readonly List<ScoredPlan<T>> _plans = [];
    private readonly Lock _gate = new();

    public void Add(ScoredPlan<T> plan)
    {
        lock (_gate)
        {
            if (!IsMatchedByAny(plan, _plans))
            {
                _plans.RemoveAll(known => Dominance<T>.IsWithin(plan.Costs, known.Costs));
                _plans.Add(plan);
            }
        }
    }

    /// <summary>Adds plans of which none dominates another, and so spares comparing them among themselves.</summary>
    public void AddFront(List<ScoredPlan<T>> front, SearchBudget budget)
    {
        lock (_gate)
        {
            List<ScoredPlan<T>> fresh = front.FindAll(plan => !IsMatched(plan, _plans));
            _plans.RemoveAll(known => IsMatched(known, fresh));
            _plans.AddRange(fresh);
        }

        bool IsMatched(ScoredPlan<T> plan, List<ScoredPlan<T>> others)
        {
            budget.ThrowIfCancelled();
            return IsMatchedByAny(plan, others);
        }
    }

    public List<ScoredPlan<T>> Within(T[] bounds)
    {
        lock (_gate)
        {
            return _plans.FindAll(plan => Dominance<T>.IsWithin(plan.Costs, bounds));
        }
    }

    /// <summary>Whether some other plan costs no agent more.</summary>
    private static bool IsMatchedByAny(ScoredPlan<T> plan, List<ScoredPlan<T>> others) =>
        others.Exists(other => Dominance<T>.IsWithin(other.Costs, plan.Costs));
}
