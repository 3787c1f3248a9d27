using Turnwise.Numbers;
using Turnwise.Timing;

namespace Turnwise.Solvers.Heuristic;

/// <summary>One kind of random change to a plan.</summary>
internal abstract class MoveOperator<T>(IncrementalEvaluator<T> plan, Random random)
    where T : struct, IInteger<T>
{
    protected IncrementalEvaluator<T> Plan => plan;

    protected SequenceSet Sequences => plan.Sequences;

    protected ScheduleDecoder<T> Decoder => plan.Decoder;

    protected Random Random => random;

    /// <summary>Writes a move that involves a job. False where it has none to offer.</summary>
    public abstract bool TryPropose(int job, Move move);

    /// <summary>
    /// From 1 to a most. Near places are tried far more often than distant ones: they are cheaper to rate, and likelier
    /// to pay.
    /// </summary>
    protected int PickDistance(int most) => Math.Min(most, (int)Math.Pow(most + 1, random.NextDouble() + 0.1));

    /// <summary>
    /// Another place on the job's machine, in either direction, that it can reach without passing its predecessors or
    /// its successors in time. Its own place where there is none.
    /// </summary>
    protected int PickPlaceInReach(int job)
    {
        int machine = Sequences.Machines[job];
        int place = Sequences.PlaceOf(job);
        if (random.Next(2) == 0)
        {
            int room = place - FirstPlaceInReach(job, machine);
            return room <= 0 ? place : place - PickDistance(room);
        }

        int roomBehind = LastPlaceInReach(job, machine) - 1 - place;
        return roomBehind <= 0 ? place : place + PickDistance(roomBehind);
    }

    /// <summary>Another of the job's machines. Null where it has no choice.</summary>
    protected int? PickOtherMachine(int job)
    {
        int[] machines = Decoder.Modes.MachinesOf(job);
        if (machines.Length == 1)
        {
            return null;
        }

        int machine = machines[random.Next(machines.Length - 1)];
        return machine == Sequences.Machines[job] ? machines[^1] : machine;
    }

    /// <summary>A place on another machine, most often near the job's own time, before which it could go.</summary>
    protected int PickPlaceOn(int machine, int job)
    {
        int first = FirstPlaceInReach(job, machine);
        int last = Math.Max(first, LastPlaceInReach(job, machine));
        int level = CountEndedBy(machine, Plan.Runs[job].End - T.One);
        int distance = PickDistance(last - first + 1) - 1;
        return Math.Clamp(random.Next(2) == 0 ? level - distance : level + distance, first, last);
    }

    /// <summary>How many of a machine's jobs have ended by a time.</summary>
    protected int CountEndedBy(int machine, T time)
    {
        ReadOnlySpan<int> sequence = Sequences[machine];
        ReadOnlySpan<TimedJob<T>> runs = Plan.Runs;
        int low = 0;
        int high = sequence.Length;
        while (low < high)
        {
            int middle = (low + high) / 2;
            if (runs[sequence[middle]].End <= time)
            {
                low = middle + 1;
            }
            else
            {
                high = middle;
            }
        }

        return low;
    }

    /// <summary>
    /// Going ahead of a job that ends before a predecessor starts only holds that job up, or deadlocks.
    /// </summary>
    private int FirstPlaceInReach(int job, int machine)
    {
        int first = 0;
        foreach (int predecessor in Decoder.Precedence.Predecessors(job))
        {
            int place =
                Sequences.Machines[predecessor] == machine
                    ? Sequences.PlaceOf(predecessor) + 1
                    : CountEndedBy(
                        machine,
                        Plan.Runs[predecessor].End - Decoder.Problem.Modes[predecessor].Duration - T.One
                    );
            first = Math.Max(first, place);
        }

        return first;
    }

    /// <summary>
    /// The last place before which the job could go: at most one job further than its successors' ends.
    /// </summary>
    private int LastPlaceInReach(int job, int machine)
    {
        int last = Sequences[machine].Length;
        foreach (int successor in Decoder.Precedence.Successors(job))
        {
            int place =
                Sequences.Machines[successor] == machine
                    ? Sequences.PlaceOf(successor)
                    : CountEndedBy(machine, Plan.Runs[successor].End) + 1;
            last = Math.Min(last, place);
        }

        return last;
    }
}
