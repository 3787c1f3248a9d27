using Turnwise.Numbers;

namespace Turnwise.Solvers.Heuristic;

/// <summary>Two jobs on one machine change places.</summary>
internal sealed class SwapOperator<T>(IncrementalEvaluator<T> plan, Random random) : MoveOperator<T>(plan, random)
    where T : struct, IInteger<T>
{
    public override bool TryPropose(int job, Move move)
    {
        int machine = Sequences.Machines[job];
        int other = PickPlaceInReach(job);
        int first = Math.Min(other, Sequences.PlaceOf(job));
        int last = Math.Max(other, Sequences.PlaceOf(job));
        ReadOnlySpan<int> sequence = Sequences[machine];
        List<int> jobs = move.Replace(machine, first, last - first + 1);
        jobs.AddRange(sequence[first..(last + 1)]);
        jobs[0] = sequence[last];
        jobs[^1] = sequence[first];
        return first < last;
    }
}

/// <summary>A job, with up to so many of its neighbours, goes to another place on its machine.</summary>
internal sealed class ShiftOperator<T>(IncrementalEvaluator<T> plan, Random random, int maxNeighbours)
    : MoveOperator<T>(plan, random)
    where T : struct, IInteger<T>
{
    public override bool TryPropose(int job, Move move)
    {
        int machine = Sequences.Machines[job];
        ReadOnlySpan<int> sequence = Sequences[machine];
        int place = Sequences.PlaceOf(job);
        int target = PickPlaceInReach(job);
        int neighbours = maxNeighbours == 0 ? 0 : 1 + Random.Next(maxNeighbours);

        // Either way, two neighbouring runs of jobs change places.
        int first = target < place ? target : Math.Max(0, place - neighbours);
        int middle = target < place ? place : place + 1;
        int end = target < place ? Math.Min(sequence.Length, place + neighbours + 1) : target + 1;
        List<int> jobs = move.Replace(machine, first, end - first);
        jobs.AddRange(sequence[middle..end]);
        jobs.AddRange(sequence[first..middle]);
        return target != place;
    }
}

/// <summary>A job goes to another of its machines.</summary>
internal sealed class ReassignOperator<T>(IncrementalEvaluator<T> plan, Random random) : MoveOperator<T>(plan, random)
    where T : struct, IInteger<T>
{
    public override bool TryPropose(int job, Move move)
    {
        if (PickOtherMachine(job) is not int machine)
        {
            return false;
        }

        move.Replace(Sequences.Machines[job], Sequences.PlaceOf(job), removedCount: 1);
        move.Replace(machine, PickPlaceOn(machine, job), removedCount: 0).Add(job);
        return true;
    }
}

/// <summary>Two jobs on different machines change places.</summary>
internal sealed class ExchangeOperator<T>(IncrementalEvaluator<T> plan, Random random) : MoveOperator<T>(plan, random)
    where T : struct, IInteger<T>
{
    public override bool TryPropose(int job, Move move)
    {
        if (PickOtherMachine(job) is not int machine)
        {
            return false;
        }

        int place = Math.Min(PickPlaceOn(machine, job), Sequences[machine].Length - 1);
        int other = Sequences.JobAt(machine, place);
        if (other == SequenceSet.NoJob || !Decoder.Modes.CanRunOn(other, Sequences.Machines[job]))
        {
            return false;
        }

        move.Replace(Sequences.Machines[job], Sequences.PlaceOf(job), removedCount: 1).Add(other);
        move.Replace(machine, place, removedCount: 1).Add(job);
        return true;
    }
}

/// <summary>An early stop is added before a job, or removed.</summary>
internal sealed class EarlyStopOperator<T>(IncrementalEvaluator<T> plan, Random random) : MoveOperator<T>(plan, random)
    where T : struct, IInteger<T>
{
    public override bool TryPropose(int job, Move move)
    {
        int machine = Sequences.Machines[job];
        move.Replace(machine, Sequences.PlaceOf(job), removedCount: 1).Add(job);
        move.ToggledStop = job;
        return Sequences.EarlyStops[job] || (Decoder.Timers[machine].Machine.Policy.MayStopEarly && FollowsPause(job));
    }

    /// <summary>Only then can a stop be partly free.</summary>
    private bool FollowsPause(int job)
    {
        int previous = Sequences.Previous[job];
        T free = previous == SequenceSet.NoJob ? T.Zero : Plan.Runs[previous].State.Work;
        return Plan.Runs[job].State.Work - free > Decoder.Loads.On(job, Sequences.Machines[job]).Duration;
    }
}
