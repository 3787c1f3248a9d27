using Turnwise.Messages;
using Turnwise.Numbers;
using Turnwise.Results;
using Turnwise.Timing;

namespace Turnwise.Solvers.Heuristic;

/// <summary>
/// Shares a limited time between the prover and the local search. On a short list the prover has it all. On a longer
/// one it would seldom finish, and would take the cores from a search that is still gaining. There it gets a trial,
/// which goes on while the gap closes fast enough, and a second turn if the search stalls close to the bound.
/// </summary>
internal sealed class ProverTurns<T>(Minimisation<T> task, LocalSearches<T> searches, Prover prover)
    where T : struct, IInteger<T>
{
    private const int MaxJobsOfShortList = 40;

    // Shares of the time that is left before the trial.
    private const double TrialShare = 0.12;
    private const double StallShare = 0.5;

    // The largest gap, as a share of the best value, at which a second turn is worth it.
    private const double MaxGapForSecondTurn = 0.1;

    private readonly double _seconds = task.Budget.RemainingSeconds;

    /// <summary>Why the prover could not help.</summary>
    public Message? Obstacle { get; private set; }

    private bool IsSecondTurnDue =>
        Obstacle is null
        && task.SecondsLeftAtLastGain - task.Budget.RemainingSeconds > StallShare * _seconds
        && (task.Gap ?? 0) <= MaxGapForSecondTurn;

    /// <param name="patience">That of the local search.</param>
    public void Run(long patience)
    {
        if (task.Budget.IsLimited && task.Problem.JobCount > MaxJobsOfShortList)
        {
            double? gapAtStart = task.Gap;
            ProveGoals(() => HasTrialFailed(gapAtStart));
            searches.Run(patience, () => IsSecondTurnDue);
        }

        ProveGoals(isTurnOver: () => false);
    }

    /// <summary>A trial that began with no plan does not fail, since the prover may be the only way to one.</summary>
    private bool HasTrialFailed(double? gapAtStart)
    {
        double shareUsed = 1 - (task.Budget.RemainingSeconds / _seconds);
        return shareUsed > TrialShare && task.Gap > gapAtStart * (1 - (shareUsed / StallShare));
    }

    /// <summary>Asks the prover for one goal after another, for as long as it proves them.</summary>
    private void ProveGoals(Func<bool> isTurnOver)
    {
        while (Obstacle is null && !task.IsOver && searches.BestOrNearest is { } hint)
        {
            int rank = task.Progress.Proof.ProvenGoals;
            if (TaskFor(rank, hint, isTurnOver) is not { } proverTask)
            {
                Obstacle = SolverMessages.NumbersTooLargeForProver();
                return;
            }

            searches.RunBeside(() => Take(prover.Minimise(proverTask), rank), hint);
            task.Budget.ThrowIfCancelled();
            if (task.Progress.Proof.ProvenGoals <= rank)
            {
                return;
            }
        }
    }

    /// <summary>Null where the problem's numbers need more than 64 bits.</summary>
    private ProverTask? TaskFor(int rank, Plan hint, Func<bool> isTurnOver)
    {
        if (task.Decoder is not ScheduleDecoder<Int64Value> decoder || task.Box is not CostBox<Int64Value> box)
        {
            return null;
        }

        GoalProgress<T> progress = task.Progress;
        int cappedGoals = progress.Best is null ? 0 : rank + 1;
        return new ProverTask(decoder, task.Goals[rank], box, hint, task.Budget)
        {
            Caps =
            [
                .. task.Goals.Take(cappedGoals).Select((goal, place) => new GoalCap(goal, progress.ValueOf(place))),
            ],
            Offer = task.Offer,
            IsSettled = bound =>
            {
                progress.RaiseBound(rank, bound);
                return progress.Proof.ProvenGoals > rank || isTurnOver();
            },
        };
    }

    private void Take(ProverResult result, int rank)
    {
        if (result.Plan is { } plan)
        {
            task.Offer(plan);
        }

        task.Progress.RaiseBound(rank, result.Bound);
        task.IsInfeasible = result.IsInfeasible && task.Progress.Best is null;
        Obstacle = result.Obstacle;
    }
}
