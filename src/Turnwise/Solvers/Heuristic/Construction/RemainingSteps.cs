using Turnwise.Numbers;
using Turnwise.Scaled;
using Turnwise.Solvers.Bounds;

namespace Turnwise.Solvers.Heuristic;

/// <summary>For each job, what its order still has before it. Times are ticks.</summary>
internal sealed class RemainingSteps<T>
    where T : struct, IInteger<T>
{
    // Keeps logarithms and ratios finite.
    private const double TinyWeight = 1e-9;

    private readonly ScaledProblem<T> _problem;
    private readonly IReadOnlyList<int>[] _orders;

    /// <summary>By job, the load of each machine in its pool, as a multiple of the mean.</summary>
    private readonly double[] _relativeLoads;

    public RemainingSteps(ScaledProblem<T> problem, Relaxation<T> relaxation)
    {
        _problem = problem;
        _orders = [.. problem.Resolved.Stated.List.Steps.Orders];
        MeanDuration = Math.Max(1, problem.Modes.Average(mode => mode.Duration.AsDouble));
        double meanLoad = MeanDuration * problem.JobCount / problem.Machines.Length;
        double[] loads = Array.ConvertAll(relaxation.Pools, pool => pool.WorkPerMachine / meanLoad);
        _relativeLoads = Array.ConvertAll(relaxation.Problem.Modes, mode => loads[mode.Machine] + TinyWeight);
        Work = SumOverLaterSteps(DurationOf);
        Count = SumOverLaterSteps(_ => 1);
        Weights =
        [
            .. problem.Resolved.Jobs.Select(
                (job, index) => (problem.HasCost[index] ? (double)job.Weight : 0) + TinyWeight
            ),
        ];
        foreach (IReadOnlyList<int> steps in _orders)
        {
            foreach (int step in steps)
            {
                Weights[step] = Weights[steps[^1]];
            }
        }
    }

    public double MeanDuration { get; }

    /// <summary>The work of its later steps.</summary>
    public double[] Work { get; }

    /// <summary>Their number.</summary>
    public double[] Count { get; }

    /// <summary>The weight of its order.</summary>
    public double[] Weights { get; }

    /// <summary>The later steps' work, in which time on a busier machine than the job's own counts for more.</summary>
    /// <param name="exponent">A machine's time is priced at its load to this power.</param>
    public double[] PricedWork(double exponent)
    {
        double[] prices = Array.ConvertAll(_relativeLoads, load => Math.Pow(load, exponent) + TinyWeight);
        return [.. SumOverLaterSteps(job => prices[job] * DurationOf(job)).Select((work, job) => work / prices[job])];
    }

    private double DurationOf(int job) => _problem.Modes[job].Duration.AsDouble;

    private double[] SumOverLaterSteps(Func<int, double> amountOf)
    {
        var sums = new double[_problem.JobCount];
        foreach (IReadOnlyList<int> steps in _orders)
        {
            for (int place = steps.Count - 2; place >= 0; place--)
            {
                sums[steps[place]] = sums[steps[place + 1]] + amountOf(steps[place + 1]);
            }
        }

        return sums;
    }
}
