using Turnwise.Numbers;
using Turnwise.Results;
using Turnwise.Scaled;
using Turnwise.Timing;

namespace Turnwise.Promising;

/// <summary>Plans that lie between a given one and the baseline. They may break any rule.</summary>
internal sealed class BaselineNeighbours<T>(ScaledProblem<T> problem, PromisedOrder order, Baseline baseline)
    where T : struct, IInteger<T>
{
    private const int Cuts = 8;
    private static readonly double[] BaselineShares = [1, 0.75, 0.5, 0.25, 0.1];

    private readonly double[] _baselineEnds = Array.ConvertAll(baseline.Ends, end => problem.LastTickBy(end).AsDouble);
    private readonly int[] _baselineMachines = baseline.Plan.FindMachines(problem.JobCount);

    /// <summary>One job put back on its machine in the baseline, at about its place there.</summary>
    public IEnumerable<Plan> Returns(int job, Plan plan, TimedPlan<T> timed)
    {
        if (order.Contains(job))
        {
            yield break;
        }

        int machine = _baselineMachines[job];
        Plan without = JobMoves.Remove(job, timed.Machines[job], plan);
        int[] sequence = without.Sequences[machine];
        int place = sequence.Count(other => AimOf(other, timed) < _baselineEnds[job]);
        yield return JobMoves.Insert(job, machine, place, without);
    }

    /// <summary>In a long list one of these undoes more at once than moves of single jobs could in the time.</summary>
    public IEnumerable<Plan> Blends(Plan plan, TimedPlan<T> timed)
    {
        double[] ends = Array.ConvertAll(timed.Runs, run => run.End.AsDouble);
        double orderEnd = ends[order.LastStep];
        double lastEnd = ends.Max();
        for (int step = 0; step < Cuts; step++)
        {
            // The plan up to a time, and then the rest in the baseline's order.
            double cut = orderEnd + ((lastEnd - orderEnd) * step / Cuts);
            double[] keys = [.. ends.Select((end, job) => end <= cut ? end : lastEnd + 1 + _baselineEnds[job])];
            int[] machines = [.. ends.Select((end, job) => end <= cut ? timed.Machines[job] : _baselineMachines[job])];
            yield return Arrange(plan, timed, keys, machines);
            yield return Arrange(plan, timed, keys, timed.Machines);
        }

        foreach (double share in BaselineShares)
        {
            double[] keys = [.. ends.Select((end, job) => double.Lerp(end, AimOf(job, timed), share))];
            yield return Arrange(plan, timed, keys, timed.Machines);
        }
    }

    private static Plan Arrange(Plan plan, TimedPlan<T> timed, double[] keys, int[] machines)
    {
        ILookup<int, int> byMachine = timed.Order.OrderBy(job => keys[job]).ToLookup(job => machines[job]);
        int[][] sequences = [.. plan.Sequences.Select((_, machine) => byMachine[machine].ToArray())];

        // Another machine may have no maintenance.
        bool[]? earlyStops = plan
            .EarlyStops?.Select((stops, job) => stops && machines[job] == timed.Machines[job])
            .ToArray();
        return new Plan(sequences, earlyStops);
    }

    /// <summary>The end that a job should go back to. The order's steps stay where they are.</summary>
    private double AimOf(int job, TimedPlan<T> timed) =>
        order.Contains(job) ? timed.Runs[job].End.AsDouble : _baselineEnds[job];
}
