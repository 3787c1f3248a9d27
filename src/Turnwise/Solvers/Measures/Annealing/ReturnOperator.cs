using Turnwise.Numbers;
using Turnwise.Problems;
using Turnwise.Solvers.Heuristic;

namespace Turnwise.Solvers.Measures;

/// <summary>A job goes back to its previous machine, and to its place in the reference order there.</summary>
internal sealed class ReturnOperator<T>(IncrementalEvaluator<T> plan, Random random, ReferenceOrder order)
    : MoveOperator<T>(plan, random)
    where T : struct, IInteger<T>
{
    private const int MaxJobsLookedAt = 200;

    private readonly PreviousPlan? _previous = plan.Decoder.Problem.Resolved.Previous;

    public override bool TryPropose(int job, Move move)
    {
        int from = Sequences.Machines[job];
        int to = _previous?.MachineOf(job) ?? from;
        int place = Sequences.PlaceOf(job);
        if (FindPlace(job, to) is not int target)
        {
            return false;
        }

        if (to != from)
        {
            move.Replace(from, place, removedCount: 1);
            move.Replace(to, target, removedCount: 0).Add(job);
            return true;
        }

        if (target == place || target == place + 1)
        {
            return false;
        }

        int first = Math.Min(place, target);
        int middle = target < place ? place : place + 1;
        int end = Math.Max(place + 1, target);
        List<int> jobs = move.Replace(from, first, end - first);
        jobs.AddRange(Sequences[from][middle..end]);
        jobs.AddRange(Sequences[from][first..middle]);
        return true;
    }

    /// <summary>
    /// The place before which to go: next to the job's nearest neighbour in the order, on one side or the other.
    /// </summary>
    private int? FindPlace(int job, int machine)
    {
        int direction = Random.Next(2) == 0 ? -1 : 1;
        for (int distance = 1; distance <= MaxJobsLookedAt; distance++)
        {
            int rank = order.Ranks[job] + (direction * distance);
            if (rank < 0 || rank >= order.Jobs.Length)
            {
                return direction < 0 ? 0 : Sequences[machine].Length;
            }

            int neighbour = order.Jobs[rank];
            if (Sequences.Machines[neighbour] == machine)
            {
                return Sequences.PlaceOf(neighbour) + (direction < 0 ? 1 : 0);
            }
        }

        return null;
    }
}
