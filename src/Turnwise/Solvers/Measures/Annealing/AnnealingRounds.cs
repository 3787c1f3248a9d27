using Turnwise.Numbers;
using Turnwise.Results;

namespace Turnwise.Solvers.Measures;

/// <summary>Which runs of the <see cref="Annealer{T}"/> a criterion gets, and when it has had enough.</summary>
internal sealed class AnnealingRounds<T>(MeasureProblem<T> problem, MeasureProgress<T> progress)
    where T : struct, IInteger<T>
{
    // On a longer list a run would not even look at each job once.
    private const int MaxJobs = 100_000;

    // The length of a run, in timings of a job. The longest takes about a quarter of a second.
    private const long WorkPerPairOfJobs = 200;
    private const long LeastWork = 20_000;
    private const long MostWork = 3_000_000;

    // A tie-break gets this part of a run, and is hardly more than a descent.
    private const int TieBreakDivisor = 3;
    private const double TieBreakTemperature = 0.01;

    // A long list cannot afford the full temperature, since it would not have the time to cool.
    private const double FullTemperature = 0.2;
    private const double WorkPerJobForFullTemperature = 20_000;
    private const double LeastHeat = 0.1;

    // Another round follows one that has gained this share of the value.
    private const double WorthwhileGain = 0.02;

    private long Work => Math.Clamp(WorkPerPairOfJobs * problem.JobCount * problem.JobCount, LeastWork, MostWork);

    private double Temperature =>
        FullTemperature * Math.Clamp(MostWork / WorkPerJobForFullTemperature / problem.JobCount, LeastHeat, 1);

    /// <param name="rank">The criterion to minimise.</param>
    /// <param name="carried">The previous plan as it would run today, to start one run from.</param>
    /// <param name="budget">The most time.</param>
    public void Minimise(int rank, Plan? carried, SearchBudget budget)
    {
        if (!IsWorthTrying(rank, budget))
        {
            return;
        }

        var annealer = new Annealer<T>(problem, progress, rank);
        var priced = new Cooling(Work, Temperature, Breaches.Priced);
        Cooling strict = priced with { Breaches = Breaches.Forbidden };
        double before;
        do
        {
            before = progress.Best.Values[rank].AsDouble;
            annealer.Run(carried ?? progress.Best.Plan, priced, budget.Share(0.5));
            annealer.Run(progress.Best.Plan, strict, budget);
            carried = null;
        } while (progress.Best.Values[rank].AsDouble < before * (1 - WorthwhileGain) && IsWorthTrying(rank, budget));
    }

    public void BreakTie(int rank, SearchBudget budget)
    {
        if (IsWorthTrying(rank, budget))
        {
            var descent = new Cooling(Work / TieBreakDivisor, TieBreakTemperature, Breaches.Forbidden);
            new Annealer<T>(problem, progress, rank).Run(progress.Best.Plan, descent, budget);
        }
    }

    private bool IsWorthTrying(int rank, SearchBudget budget) =>
        problem.JobCount <= MaxJobs && !progress.MeetsBound(rank) && !budget.IsSpent;
}
