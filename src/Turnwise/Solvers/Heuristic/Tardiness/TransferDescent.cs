using System.Runtime.CompilerServices;

namespace Turnwise.Solvers.Heuristic;

/// <summary>
/// Improves two machines' sequences by trading short runs of jobs between them, one of which may be empty.
/// </summary>
internal sealed class TransferDescent(TardinessModel model)
{
    /// <summary>The numbers of jobs that each machine gives.</summary>
    private static readonly Trade[] Trades = [new(1, 1), new(1, 0), new(0, 1), new(2, 1), new(1, 2)];

    // Runs of two jobs are traded only where they start within so many mean durations of each other.
    private const double ReachOfLongRuns = 4;

    public static bool CanRun(TimedSequence machine, ReadOnlySpan<int> jobs)
    {
        foreach (int job in jobs)
        {
            if (machine.Durations[job] == TardinessModel.Impossible)
            {
                return false;
            }
        }

        return true;
    }

    /// <summary>The jobs in some places of one machine change with those in some places of another.</summary>
    public static void Exchange(TimedSequence first, Range firstPlaces, TimedSequence second, Range secondPlaces)
    {
        int[] given = first.Jobs[firstPlaces];
        first.Replace(firstPlaces.Start.Value, firstPlaces.End.Value, second.Jobs.AsSpan(secondPlaces));
        second.Replace(secondPlaces.Start.Value, secondPlaces.End.Value, given);
    }

    /// <summary>One pass over all trades.</summary>
    public void Improve(TimedSequence first, TimedSequence second)
    {
        foreach ((int given, int taken) in Trades)
        {
            double reach = given + taken > 2 ? ReachOfLongRuns * model.MeanDuration : double.PositiveInfinity;
            for (int place = 1; place + given <= first.End; place++)
            {
                for (int other = 1; other + taken <= second.End && place + given <= first.End; other++)
                {
                    if (Math.Abs(first.Ends[place - 1] - second.Ends[other - 1]) <= reach)
                    {
                        TryTrade(first, place, given, second, other, taken);
                    }
                }
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void TryTrade(TimedSequence first, int place, int given, TimedSequence second, int other, int taken)
    {
        double change = ChangeByReplacing(
            first,
            place,
            given,
            second.Jobs.AsSpan(other, taken),
            out ShiftedRun firstRest
        );
        change += ChangeByReplacing(second, other, taken, first.Jobs.AsSpan(place, given), out ShiftedRun secondRest);

        // A job that cannot run there makes the change infinite or not a number, which is no gain either.
        if (
            change + first.LeastChange(firstRest) + second.LeastChange(secondRest) < SequenceDescent.Gain
            && change + first.Change(firstRest) + second.Change(secondRest) < SequenceDescent.Gain
        )
        {
            Exchange(first, place..(place + given), second, other..(other + taken));
        }
    }

    /// <summary>The change in the cost of the replaced places alone.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private double ChangeByReplacing(
        TimedSequence sequence,
        int first,
        int count,
        ReadOnlySpan<int> jobs,
        out ShiftedRun rest
    )
    {
        int next = first + count;
        int previous = sequence.Jobs[first - 1];
        double end = sequence.Ends[first - 1];
        double change = -sequence.CostOf(first, next);
        foreach (int job in jobs)
        {
            end += sequence.Setup(previous, job) + sequence.Durations[job];
            change += end == TardinessModel.Impossible ? end : model.CostAt(job, end);
            previous = job;
        }

        double shift =
            end + sequence.Setup(previous, sequence.Jobs[next]) - sequence.Ends[next - 1] - sequence.SetupsIn[next];
        rest = new ShiftedRun(next, sequence.End, shift);
        return change;
    }

    private readonly record struct Trade(int Given, int Taken);
}
