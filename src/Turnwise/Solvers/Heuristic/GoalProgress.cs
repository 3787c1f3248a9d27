using Turnwise.Numbers;
using Turnwise.Problems;
using Turnwise.Scaled;
using Turnwise.Timing;

namespace Turnwise.Solvers.Heuristic;

/// <summary>
/// The best plan and the lower bounds of one minimisation, as its threads close the gap between them.
/// </summary>
internal sealed class GoalProgress<T>(ScaledProblem<T> problem, Goal[] goals, T[] lowerBounds, SearchBudget budget)
    where T : struct, IInteger<T>
{
    private readonly Lock _gate = new();
    private readonly Incumbent<T> _incumbent = new(problem, goals);

    /// <summary>By rank. Each holds while the goals before it are at their least.</summary>
    private readonly Rational[] _bounds = Array.ConvertAll(goals, goal => problem.ValueOf(goal, lowerBounds));

    public ScoredPlan<T>? Best { get; private set; }

    public GoalProof Proof
    {
        get
        {
            lock (_gate)
            {
                int proven = 0;
                while (Best is not null && proven < goals.Length && _incumbent.ValueOf(proven) <= _bounds[proven])
                {
                    proven++;
                }

                return new GoalProof(proven, proven < goals.Length ? _bounds[proven] : null);
            }
        }
    }

    public bool IsProven => Proof.ProvenGoals == goals.Length;

    /// <summary>The best plan's value of a goal.</summary>
    public Rational ValueOf(int rank) => _incumbent.ValueOf(rank);

    public void Offer(ScoredPlan<T> plan)
    {
        lock (_gate)
        {
            if (!_incumbent.Offer(plan.Costs))
            {
                return;
            }

            Best = plan;
        }

        ReportBound();
        budget.Progress?.Offer(problem, plan.Costs, _ => plan.Plan);
    }

    public void RaiseBound(int rank, Rational? bound)
    {
        lock (_gate)
        {
            _bounds[rank] = Rational.Max(_bounds[rank], bound ?? _bounds[rank]);
        }

        ReportBound();
    }

    /// <summary>The bounds on later goals hold only for some plans.</summary>
    private void ReportBound()
    {
        Rational bound;
        lock (_gate)
        {
            bound = _bounds[0];
        }

        budget.Progress?.RaiseBound(problem, goals[0], bound);
    }
}
