namespace Turnwise.Solvers.Heuristic;

/// <summary>
/// Shares a limited time between the prover and the local search. On a short list the prover has it all. On a longer one
/// it would seldom finish, and would take the cores from a search that is still gaining. There it gets a trial, which
/// goes on while the gap closes fast enough, and a second turn if the search stalls close to the bound.
/// </summary>
internal sealed class ProverSchedule(int jobCount, SearchBudget budget)
{
    private const int MaxJobsOfShortList = 40;

    // Shares of the whole time.
    private const double TrialShare = 0.1;
    private const double StallShare = 0.45;

    // The largest gap, as a share of the best value, at which a second turn is worth it.
    private const double MaxGapForSecondTurn = 0.1;

    private readonly double _seconds = budget.RemainingSeconds;
    private double _secondsLeftAtLastGain = budget.RemainingSeconds;

    public bool NeedsTrial => budget.IsLimited && jobCount > MaxJobsOfShortList;

    public void NoteGain() => _secondsLeftAtLastGain = budget.RemainingSeconds;

    /// <summary>Starts the trial, and gives a test of whether it has failed.</summary>
    /// <param name="findGap">Gives the gap as a share of the best value, or null while there is no plan.</param>
    public Func<bool> StartTrial(Func<double?> findGap)
    {
        double secondsAtStart = budget.RemainingSeconds;
        double? gapAtStart = findGap();
        return () =>
        {
            double used = secondsAtStart - budget.RemainingSeconds;
            return used > TrialShare * _seconds && findGap() > gapAtStart * (1 - (used / (StallShare * _seconds)));
        };
    }

    public bool IsSecondTurnDue(double? gap) =>
        _secondsLeftAtLastGain - budget.RemainingSeconds > StallShare * _seconds && !(gap > MaxGapForSecondTurn);
}
