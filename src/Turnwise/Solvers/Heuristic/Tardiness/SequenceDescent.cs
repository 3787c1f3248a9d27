using System.Runtime.CompilerServices;

namespace Turnwise.Solvers.Heuristic;

/// <summary>
/// Improves one machine's sequence by swaps and by moving runs of jobs. A move is scored from the unchanged runs that
/// it shifts. Most are rejected in constant time: by the changeover time that they add (Subramanian and Farias 2017),
/// or by the least that those runs can cost.
/// </summary>
internal sealed class SequenceDescent
{
    /// <summary>All costs are whole numbers, so this is a gain.</summary>
    public const double Gain = -0.5;

    // The most that a move may add, in mean changeover times: in the quick search, and in the full one.
    private const double QuickAllowance = 0.3;
    private const double FullAllowance = 3;
    private const int LongestRunInFullSearch = 2;

    private readonly TardinessModel _model;
    private readonly TimedSequence _sequence;

    /// <summary>By node, all nodes by the time of the change to them. Empty where there are no changeovers.</summary>
    private readonly int[][] _nearest = [];

    public SequenceDescent(TardinessModel model, TimedSequence sequence)
    {
        _model = model;
        _sequence = sequence;
        if (model.MeanSetup > 0)
        {
            int[] nodes = [.. Enumerable.Range(0, model.JobCount + 1)];
            _nearest = Array.ConvertAll(nodes, from => nodes.OrderBy(to => sequence.Setup(from, to)).ToArray());
        }
    }

    /// <summary>
    /// Makes the moves that add little changeover time, with runs of any length, until none gains. Such a move has a
    /// new link that is short, so only those are tried (the gain criterion of Lin and Kernighan 1973).
    /// </summary>
    public void DescendQuickly()
    {
        double allowance = QuickAllowance * _model.MeanSetup;
        int place = 1;
        for (int idlePlaces = 0; idlePlaces < _sequence.End && _nearest.Length > 0; idlePlaces++)
        {
            while (TryNewLinkBefore(place, allowance))
            {
                idlePlaces = 0;
            }

            place = (place % _sequence.End) + 1;
        }
    }

    /// <summary>Makes swaps and moves of short runs, whatever their links, until none gains.</summary>
    public void DescendFully()
    {
        double allowance = _nearest.Length > 0 ? FullAllowance * _model.MeanSetup : double.PositiveInfinity;
        long version;
        do
        {
            version = _sequence.Version;
            TryAllSwaps(allowance);
            for (int length = 1; length <= LongestRunInFullSearch; length++)
            {
                TryAllMovesOfRuns(length, allowance);
            }

            if (_sequence.Version != version)
            {
                DescendQuickly();
            }
        } while (_sequence.Version != version);
    }

    private void TryAllSwaps(double allowance)
    {
        for (int first = 1; first < _sequence.End; first++)
        {
            for (int second = first + 2; second < _sequence.End; second++)
            {
                TrySwap(first, second, allowance);
            }
        }
    }

    private void TryAllMovesOfRuns(int length, double allowance)
    {
        for (int first = 1; first + length <= _sequence.End; first++)
        {
            for (int end = first + (2 * length); end <= _sequence.End; end++)
            {
                TryExchangeOfRuns(first, first + length, end, allowance);
            }

            for (int earlier = first - length - 1; earlier >= 1; earlier--)
            {
                TryExchangeOfRuns(earlier, first, first + length, allowance);
            }
        }
    }

    /// <summary>
    /// Of a move's three new links, some order adds at most a third and then two thirds of the allowance.
    /// </summary>
    private bool TryNewLinkBefore(int place, double allowance)
    {
        TimedSequence sequence = _sequence;
        int before = sequence.Jobs[place - 1];
        foreach (int job in _nearest[before])
        {
            int second = sequence.Places[job];
            if (!IsAt(job, second) || second == place || second == place - 1)
            {
                continue;
            }

            double added = sequence.Setup(before, job) - sequence.SetupsIn[place];
            if (3 * added > allowance)
            {
                return false;
            }

            bool canSwap = Math.Max(place, second) < sequence.End && Math.Abs(place - second) > 1;
            if (
                (canSwap && TrySwap(Math.Min(place, second), Math.Max(place, second), allowance))
                || TrySecondLink(place, second, added, allowance)
            )
            {
                return true;
            }
        }

        return false;
    }

    private bool TrySecondLink(int first, int second, double added, double allowance)
    {
        TimedSequence sequence = _sequence;
        int before = sequence.Jobs[second - 1];
        double longest = (2 * allowance / 3) - added + sequence.SetupsIn[second];
        foreach (int job in _nearest[before])
        {
            if (sequence.Setup(before, job) > longest)
            {
                return false;
            }

            // The three places must come in this order around the sequence, or the links would not make one.
            int third = sequence.Places[job];
            bool isInTurn = first < second ? third > second || third < first : third > second && third < first;
            if (isInTurn && IsAt(job, third))
            {
                int lowest = Math.Min(third, Math.Min(first, second));
                int highest = Math.Max(third, Math.Max(first, second));
                if (TryExchangeOfRuns(lowest, first + second + third - lowest - highest, highest, allowance))
                {
                    return true;
                }
            }
        }

        return false;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool IsAt(int job, int place) => place > 0 && place <= _sequence.End && _sequence.Jobs[place] == job;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool TryExchangeOfRuns(int first, int middle, int end, double allowance)
    {
        TimedSequence sequence = _sequence;
        int[] jobs = sequence.Jobs;
        double[] setupsIn = sequence.SetupsIn;
        double intoLater = sequence.Setup(jobs[first - 1], jobs[middle]) - setupsIn[middle];
        double intoEarlier = sequence.Setup(jobs[end - 1], jobs[first]) - setupsIn[first];
        double added = intoLater + intoEarlier + sequence.Setup(jobs[middle - 1], jobs[end]) - setupsIn[end];
        if (added > allowance)
        {
            return false;
        }

        double[] ends = sequence.Ends;
        var later = new ShiftedRun(middle, end, ends[first - 1] - ends[middle - 1] + intoLater);
        var earlier = new ShiftedRun(first, middle, ends[end - 1] + later.Shift - ends[first - 1] + intoEarlier);
        var rest = new ShiftedRun(end, sequence.End, added);
        if (
            sequence.LeastChange(later) + sequence.LeastChange(earlier) + sequence.LeastChange(rest) > Gain
            || sequence.Change(later) + sequence.Change(earlier) + (added == 0 ? 0 : sequence.Change(rest)) > Gain
        )
        {
            return false;
        }

        sequence.ExchangeRuns(first, middle, end);
        return true;
    }

    /// <summary>For two places that are not neighbours.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool TrySwap(int first, int second, double allowance)
    {
        TimedSequence sequence = _sequence;
        int[] jobs = sequence.Jobs;
        double[] setupsIn = sequence.SetupsIn;
        int earlier = jobs[first];
        int later = jobs[second];
        double intoLater = sequence.Setup(jobs[first - 1], later);
        double outOfLater = sequence.Setup(later, jobs[first + 1]) - setupsIn[first + 1];
        double intoEarlier = sequence.Setup(jobs[second - 1], earlier);
        double outOfEarlier = sequence.Setup(earlier, jobs[second + 1]) - setupsIn[second + 1];
        double added = intoLater + outOfLater + intoEarlier + outOfEarlier - setupsIn[first] - setupsIn[second];
        if (added > allowance)
        {
            return false;
        }

        double[] ends = sequence.Ends;
        double endOfLater = ends[first - 1] + intoLater + sequence.Durations[later];
        var between = new ShiftedRun(first + 1, second, endOfLater + outOfLater - ends[first]);
        double endOfEarlier = ends[second - 1] + between.Shift + intoEarlier + sequence.Durations[earlier];
        var rest = new ShiftedRun(second + 1, sequence.End, added);
        double change = _model.CostAt(later, endOfLater) + _model.CostAt(earlier, endOfEarlier);
        change -= sequence.CostOf(first, first + 1) + sequence.CostOf(second, second + 1);
        if (
            change + sequence.LeastChange(between) + sequence.LeastChange(rest) > Gain
            || change + sequence.Change(between) + (added == 0 ? 0 : sequence.Change(rest)) > Gain
        )
        {
            return false;
        }

        sequence.Swap(first, second);
        return true;
    }
}
