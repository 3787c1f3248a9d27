using Turnwise.Numbers;

namespace Turnwise.Solvers.Measures;

/// <summary>
/// Solves one machine's <see cref="DeferralProblem{T}"/>. The greedy rule chooses first by length, and then again and
/// again by the merits that the Lagrangian bound gives as it rises.
/// </summary>
internal sealed class DeferralSearch<T>
    where T : struct, IInteger<T>
{
    // A longer list gets only the first choice.
    private const int MaxDeferralsToPrice = 50_000;
    private const int MaxDeferralsToProve = 10_000;

    // The prover is spared a gap that is wider than this for each of its seconds.
    private const double GapClosedPerSecond = 3;

    private const int MaxSteps = 2000;
    private const int StepsPerChoice = 10;

    // A bound that falls short of a whole number by no more than this is taken to reach it, and is then checked.
    private const double Tolerance = 1e-4;

    private readonly DeferralProblem<T> _problem;
    private readonly DeferralGreedy<T> _greedy;

    /// <param name="problem">The problem.</param>
    /// <param name="isFavoured">Whether to defer a job rather than others, where that takes no more deferrals.</param>
    public DeferralSearch(DeferralProblem<T> problem, Predicate<int> isFavoured)
    {
        _problem = problem;
        _greedy = new DeferralGreedy<T>(problem);
        double[] lengths = Array.ConvertAll(problem.Deferrals, deferral => deferral.Load.Duration.AsDouble);
        Chosen = _greedy.Choose(lengths);
        Bound = Math.Min(1, Chosen.Length);
        if (problem.Deferrals.Any(deferral => isFavoured(deferral.Job)))
        {
            double bonus = lengths.Max() + 1;
            IEnumerable<double> bonuses = problem.Deferrals.Select(deferral => isFavoured(deferral.Job) ? bonus : 0);
            int[] steady = _greedy.Choose([.. lengths.Zip(bonuses, (length, extra) => length + extra)]);
            if (steady.Length <= Chosen.Length)
            {
                Chosen = steady;
            }
        }
    }

    /// <summary>The places of the fewest deferrals that are known to do.</summary>
    public int[] Chosen { get; private set; }

    public IEnumerable<int> DeferredJobs => Chosen.Select(place => _problem.Deferrals[place].Job);

    public int Bound { get; private set; }

    public bool IsProven => Chosen.Length <= Bound;

    public void Improve(SearchBudget budget)
    {
        if (IsProven || _problem.Deferrals.Length > MaxDeferralsToPrice || budget.IsSpent)
        {
            return;
        }

        var lagrangian = new DeferralLagrangian<T>(_problem);
        for (int step = 1; step <= MaxSteps && !lagrangian.HasConverged; step++)
        {
            lagrangian.Step(Chosen.Length);
            if (step % StepsPerChoice == 0)
            {
                Take(_greedy.Choose(lagrangian.Merits));
                if (lagrangian.Estimate > Chosen.Length - 1 + Tolerance || budget.IsSpent)
                {
                    break;
                }
            }
        }

        Bound = Math.Max(Bound, lagrangian.FindBound());
    }

    public void Prove(Prover prover, SearchBudget budget)
    {
        double widestGap = GapClosedPerSecond * Math.Max(1, budget.RemainingSeconds);
        bool hasChance = Chosen.Length - Bound <= widestGap && _problem.Deferrals.Length <= MaxDeferralsToProve;
        if (hasChance && !budget.IsSpent && _problem is DeferralProblem<Int64Value> problem)
        {
            DeferralProof proof = prover.Minimise(problem, new DeferralProof(Chosen, Bound), budget);
            budget.ThrowIfCancelled();
            Take(proof.Chosen ?? Chosen);
            Bound = Math.Max(Bound, proof.Bound);
        }
    }

    private void Take(int[] chosen)
    {
        if (chosen.Length < Chosen.Length)
        {
            Chosen = chosen;
        }
    }
}
