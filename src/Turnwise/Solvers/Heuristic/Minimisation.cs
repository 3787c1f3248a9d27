using Turnwise.Numbers;
using Turnwise.Problems;
using Turnwise.Results;
using Turnwise.Scaled;
using Turnwise.Timing;

namespace Turnwise.Solvers.Heuristic;

/// <summary>
/// What the stages of one <see cref="HybridSearch{T}"/> share: the question, and the best answer so far.
/// </summary>
internal sealed class Minimisation<T>(
    HardProblem<T> hard,
    Goal[] goals,
    CostBox<T> box,
    ParetoArchive<T> archive,
    SearchBudget budget
)
    where T : struct, IInteger<T>
{
    public HardProblem<T> Hard => hard;

    public ScheduleDecoder<T> Decoder => hard.Decoder;

    public ScaledProblem<T> Problem => hard.Decoder.Problem;

    public Goal[] Goals => goals;

    public CostBox<T> Box => box;

    public SearchBudget Budget => budget;

    public GoalProgress<T> Progress { get; } = new(hard.Decoder.Problem, goals, box.Low, budget);

    public double SecondsLeftAtLastGain { get; private set; } = budget.RemainingSeconds;

    /// <summary>Set once it is proven that no plan lies in the box.</summary>
    public bool IsInfeasible { get; set; }

    public bool IsOver => IsInfeasible || Progress.IsProven || budget.IsSpent;

    /// <summary>Of the first goal that is not proven, as a share of its value. Null while there is no plan.</summary>
    public double? Gap
    {
        get
        {
            if (Progress.Best is null || Progress.Proof is not { NextGoalBound: { } bound } proof)
            {
                return null;
            }

            Rational value = Progress.ValueOf(proof.ProvenGoals);

            // Another thread may just have closed it.
            return value <= bound
                ? 0
                : (double)((value - bound) / Rational.Max(Rational.Abs(value), Rational.Abs(bound)));
        }
    }

    public void TakeKnownPlans()
    {
        foreach (ScoredPlan<T> known in archive.Within(box.High))
        {
            Progress.Offer(known);
        }
    }

    /// <summary>Scores a plan exactly, and keeps it if it keeps the rules and is good. On any thread.</summary>
    public void Offer(Plan plan)
    {
        if (Decoder.Score(plan, box.High) is not { } scored)
        {
            return;
        }

        archive.Add(scored);
        Progress.Offer(scored);
        if (ReferenceEquals(Progress.Best, scored))
        {
            SecondsLeftAtLastGain = budget.RemainingSeconds;
        }
    }

    public IncrementalEvaluator<T> MakeEvaluator() => new(Decoder, goals, box);
}
