using Turnwise.Numbers;
using Turnwise.Problems;
using Turnwise.Scaled;
using Turnwise.Timing;

namespace Turnwise.Solvers.Bounds;

/// <summary>
/// A hard problem without what makes it hard, for the exact method to bound. Machines that share jobs are pooled, links
/// between pools are dropped, and each step of an order bears the order's cost, brought forward by the steps that must
/// follow it. Releases and changeovers are left out.
/// </summary>
internal sealed class Relaxation<T>
    where T : struct, IInteger<T>
{
    public Relaxation(ScheduleDecoder<T> decoder, TimeWindows<T> windows)
    {
        ScaledProblem<T> problem = decoder.Problem;
        Pools = MachinePool<T>.Partition(problem);
        Tails = new T[problem.JobCount];
        CostBearers = [.. Enumerable.Range(0, problem.JobCount)];
        if (problem.Resolved.HasIndependentMachines && !problem.Resolved.HardFeatures.Contains(HardFeature.Waits))
        {
            Problem = problem;
            return;
        }

        ScaledMode<T>[] modes = PoolModes(problem, windows.LatestEnds(problem.GreatestCosts));
        CostCurve<T>[] curves = [.. problem.Curves];
        foreach (IReadOnlyList<int> steps in problem.Resolved.Stated.List.Steps.Orders)
        {
            for (int place = steps.Count - 2; place >= 0; place--)
            {
                int next = steps[place + 1];
                Tails[steps[place]] = decoder.Jobs[next].Wait + modes[next].Duration + Tails[next];
                curves[steps[place]] = curves[steps[^1]].Earlier(Tails[steps[place]], problem.ClockHorizon);
            }

            CostBearers[steps[^1]] = steps.MaxBy(step => Pools[modes[step].Machine].WorkPerMachine);
        }

        Link[] links = Array.FindAll(problem.Links, link => modes[link.Before].Machine == modes[link.After].Machine);
        Problem = problem.With(Array.ConvertAll(Pools, pool => pool.Machine), modes, curves, links);
    }

    /// <summary>Its machines are the <see cref="Pools"/>.</summary>
    public ScaledProblem<T> Problem { get; }

    public MachinePool<T>[] Pools { get; }

    /// <summary>By job, the least clock time from its end to that of its order.</summary>
    public T[] Tails { get; }

    /// <summary>
    /// For each job that has a cost, the step of its order on the busiest pool. A bound on a sum may count an order
    /// only once, and counts it there.
    /// </summary>
    public int[] CostBearers { get; }

    private ScaledMode<T>[] PoolModes(ScaledProblem<T> problem, T[] latestEnds)
    {
        var modes = new ScaledMode<T>[problem.JobCount];
        foreach ((int index, MachinePool<T> pool) in Pools.Index())
        {
            foreach (int job in pool.Jobs)
            {
                T deadline = pool.Machine.WorkBy(T.Max(-T.One, latestEnds[job]));
                modes[job] = new ScaledMode<T>(job, index, problem.Modes[job].Load, deadline);
            }
        }

        return modes;
    }
}
