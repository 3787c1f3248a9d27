using Turnwise.Numbers;
using Turnwise.Search;

namespace Turnwise.Sequencing;

/// <summary>The plans found so far that no other found plan dominates. Shared between threads.</summary>
internal sealed class Archive<T> where T : struct, IWhole<T>
{
    private readonly List<Scored<T>> _plans = [];
    private readonly Lock _gate = new();

    public void Add(Scored<T> plan)
    {
        lock (_gate)
        {
            if (!_plans.Exists(known => ZoneSweep<T>.Holds(plan.Costs, known.Costs)))
            {
                _plans.RemoveAll(known => ZoneSweep<T>.Holds(known.Costs, plan.Costs));
                _plans.Add(plan);
            }
        }
    }

    public List<Scored<T>> Within(T[] high)
    {
        lock (_gate)
        {
            return _plans.FindAll(plan => ZoneSweep<T>.Holds(high, plan.Costs));
        }
    }
}
