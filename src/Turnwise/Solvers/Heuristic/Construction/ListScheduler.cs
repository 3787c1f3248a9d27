using Turnwise.Numbers;
using Turnwise.Results;
using Turnwise.Timing;

namespace Turnwise.Solvers.Heuristic;

/// <summary>
/// The serial generation scheme: the most urgent job whose predecessors are placed goes to the machine where it ends
/// first, however long that machine must wait for it. It suits rules that the whole shop must follow in one order.
/// </summary>
internal static class ListScheduler<T>
    where T : struct, IInteger<T>
{
    /// <param name="decoder">The machines and the jobs.</param>
    /// <param name="ranks">By job, its place in the order of urgency.</param>
    public static Plan Build(ScheduleDecoder<T> decoder, int[] ranks)
    {
        var plan = new PartialPlan<T>(decoder);
        var free = new PriorityQueue<int, (int PinRank, int Rank)>();
        Action<int> enqueue = job => free.Enqueue(job, (decoder.Jobs[job].PinRank, ranks[job]));
        foreach (int job in plan.JobsWithoutPredecessors)
        {
            enqueue(job);
        }

        while (free.TryDequeue(out int job, out _))
        {
            int quickest = decoder.Problem.Modes[job].Machine;
            plan.Place(job, plan.BestMachine(job, quickest, isAvailable: _ => true), enqueue);
        }

        return plan.ToPlan();
    }
}
