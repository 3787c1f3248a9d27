namespace Turnwise.Solvers.Heuristic;

/// <summary>The random changes by which a <see cref="SegmentSearch"/> leaves a local optimum.</summary>
internal sealed class Kicks(TardinessModel model, TimedSequence[] machines, Random random)
{
    // A kick with changeovers exchanges two runs around a third, each of up to so many jobs.
    private const int LongestKickedRun = 8;

    // Other kicks are so many random swaps or trades, within so many places.
    private const int MaxRandomMoves = 4;
    private const int KickReach = 12;

    public void Kick()
    {
        TimedSequence machine = machines[random.Next(machines.Length)];
        if (model.MeanSetup > 0 && machine.Count >= 3 && (machines.Length == 1 || random.Next(2) == 0))
        {
            ExchangeRunsAroundThird(machine);
            return;
        }

        for (int moves = 2 + random.Next(MaxRandomMoves - 1); moves > 0; moves--)
        {
            TimedSequence other = machines[random.Next(machines.Length)];
            if (other == machine)
            {
                SwapAtRandom(machine);
            }
            else
            {
                TradeAtRandom(machine, other);
            }
        }
    }

    /// <summary>The double bridge, which no one move of the descent undoes.</summary>
    private void ExchangeRunsAroundThird(TimedSequence machine)
    {
        int longest = Math.Min(LongestKickedRun, machine.Count / 3);
        int first = 1 + random.Next(longest);
        int middle = 1 + random.Next(longest);
        int last = 1 + random.Next(longest);
        int start = 1 + random.Next(machine.Count - first - middle - last + 1);
        int end = start + first + middle + last;
        machine.ExchangeRuns(start, end - last, end);
        machine.ExchangeRuns(start + last, start + last + first, end);
    }

    private void SwapAtRandom(TimedSequence machine)
    {
        if (machine.Count > 1)
        {
            int place = 1 + random.Next(machine.Count);
            machine.Swap(place, Math.Clamp(place + random.Next(-KickReach, KickReach + 1), 1, machine.Count));
        }
    }

    /// <summary>Trades one job, or all the rest, at about the same time on both machines.</summary>
    private void TradeAtRandom(TimedSequence machine, TimedSequence other)
    {
        int place = 1 + random.Next(machine.End);
        int level = other.Ends.AsSpan(0, other.End).BinarySearch(machine.Ends[place - 1]);
        int otherPlace = Math.Clamp((level < 0 ? ~level : level) + random.Next(-1, 3), 1, other.End);
        int length = random.Next(3) == 0 ? model.JobCount : 1;
        Range given = place..Math.Min(place + length, machine.End);
        Range taken = otherPlace..Math.Min(otherPlace + length, other.End);
        if (
            TransferDescent.CanRun(other, machine.Jobs.AsSpan(given))
            && TransferDescent.CanRun(machine, other.Jobs.AsSpan(taken))
        )
        {
            TransferDescent.Exchange(machine, given, other, taken);
        }
    }
}
