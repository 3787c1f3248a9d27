using Turnwise.Numbers;
using Turnwise.Results;
using Turnwise.Scaled;

namespace Turnwise.Solvers.Exact;

/// <summary>
/// Builds the plan for any bounds that can be met, so that a front need store only costs. Safe to share between
/// threads.
/// </summary>
internal sealed class PlanBuilder<T>
    where T : struct, IInteger<T>
{
    private readonly ScaledProblem<T> _problem;
    private readonly DueDateRanking<T>[] _rankings;

    public PlanBuilder(ScaledProblem<T> problem)
    {
        _problem = problem;
        var rankOfJob = new int[problem.JobCount];
        _rankings = new DueDateRanking<T>[problem.Machines.Length];
        for (int machine = 0; machine < _rankings.Length; machine++)
        {
            _rankings[machine] = new DueDateRanking<T>(problem, machine, rankOfJob);
        }
    }

    /// <summary>The same, with the work of sorting put off until the first plan is asked for.</summary>
    public static Func<T[], Plan> Deferred(ScaledProblem<T> problem)
    {
        var builder = new Lazy<PlanBuilder<T>>(() => new PlanBuilder<T>(problem));
        return bounds => builder.Value.Build(bounds);
    }

    public Plan Build(T[] bounds) =>
        new(Array.ConvertAll(_rankings, ranking => new BackwardSequencer<T>(_problem, ranking).Build(bounds)));
}
