using Turnwise.Numbers;
using Turnwise.Results;
using Turnwise.Scaled;
using Turnwise.Timing;

namespace Turnwise.Promising;

/// <summary>
/// Plans that lie between a given one and the baseline. In a long list one of them undoes more at once than moves of
/// single jobs could in the time. They may break any rule.
/// </summary>
internal sealed class BaselineBlends<T>(ScaledProblem<T> problem, PromisedOrder order, Baseline baseline)
    where T : struct, IInteger<T>
{
    private const int Cuts = 8;
    private static readonly double[] BaselineShares = [1, 0.75, 0.5, 0.25, 0.1];

    private readonly double[] _baselineEnds = Array.ConvertAll(baseline.Ends, end => problem.LastTickBy(end).AsDouble);
    private readonly int[] _baselineMachines = baseline.Plan.FindMachines(problem.JobCount);

    public IEnumerable<Plan> Of(Plan plan, TimedPlan<T> timed)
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
            double[] keys =
            [
                .. ends.Select((end, job) => order.Contains(job) ? end : double.Lerp(end, _baselineEnds[job], share)),
            ];
            yield return Arrange(plan, timed, keys, timed.Machines);
        }
    }

    private static Plan Arrange(Plan plan, TimedPlan<T> timed, double[] keys, int[] machines)
    {
        ILookup<int, int> byMachine = timed.Order.OrderBy(job => keys[job]).ToLookup(job => machines[job]);
        int[][] sequences = [.. plan.Sequences.Select((_, machine) => byMachine[machine].ToArray())];

        // Another machine may have no maintenance.
        bool[]? earlyStops = plan.EarlyStops?.Select((stops, job) => stops && machines[job] == timed.Machines[job]).ToArray();
        return new Plan(sequences, earlyStops);
    }
}
