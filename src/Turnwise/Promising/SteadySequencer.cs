using Turnwise.Numbers;
using Turnwise.Scaled;
using Turnwise.Solvers.Exact;

namespace Turnwise.Promising;

/// <summary>
/// Sequences one machine from the back, as in Lawler (1973), where the terms suit the exact method. Any job that may go
/// last keeps the terms within reach, so the choice is free. It is used once.
/// </summary>
internal sealed class SteadySequencer<T>
    where T : struct, IInteger<T>
{
    private const int None = -1;

    private readonly ScaledProblem<T> _problem;
    private readonly ScaledMachine<T> _machine;
    private readonly PromisedOrder _order;

    // A job's rank is its place in the preferred sequence. The arrays of one machine go by rank.
    private readonly int[] _jobs;
    private readonly int[] _rankOfJob;
    private readonly Thresholds _deadlines;
    private readonly Thresholds _dueDates;

    /// <summary>What keeps a job from going last: one for its deadline, and one for each unplaced successor.</summary>
    private readonly int[] _obstacles;
    private readonly bool[] _isOnTime;
    private readonly bool[] _isPlaced;

    // The jobs that may go last. A late one joins the first set too once it would be on time.
    private readonly RankSet _onTime;
    private readonly RankSet _lateWithLength;
    private readonly RankSet _lateInstantWithPredecessors;
    private readonly RankSet _lateInstant;

    private Workload<T> _unplaced;

    /// <param name="problem">The problem.</param>
    /// <param name="order">The order, which is never taken to be late.</param>
    /// <param name="terms">The terms.</param>
    /// <param name="preferred">All jobs of one machine, in the sequence to stay close to.</param>
    /// <param name="rankOfJob">By job, its place in its machine's preferred sequence.</param>
    public SteadySequencer(
        ScaledProblem<T> problem,
        PromisedOrder order,
        ScaledTerms<T> terms,
        int[] preferred,
        int[] rankOfJob
    )
    {
        _problem = problem;
        _machine = problem.Machines[problem.Modes[preferred[0]].Machine];
        _order = order;
        _jobs = preferred;
        _rankOfJob = rankOfJob;
        _deadlines = new Thresholds(Array.ConvertAll(preferred, terms.WorkDeadline));
        _dueDates = new Thresholds(Array.ConvertAll(preferred, DueDateOf));
        _obstacles = new int[preferred.Length];
        _isOnTime = new bool[preferred.Length];
        _isPlaced = new bool[preferred.Length];
        _onTime = new RankSet(preferred.Length);
        _lateWithLength = new RankSet(preferred.Length);
        _lateInstantWithPredecessors = new RankSet(preferred.Length);
        _lateInstant = new RankSet(preferred.Length);
        foreach (int job in preferred)
        {
            _unplaced += problem.Modes[job].Load;
            _obstacles[rankOfJob[job]]++;
            foreach (int predecessor in problem.Graph.Predecessors(job))
            {
                _obstacles[rankOfJob[predecessor]]++;
            }
        }
    }

    /// <summary>
    /// The order goes last only where no other job may. In any sequence it is the last of the jobs that are then left,
    /// so it cannot end sooner than they do. That is its earliest end in clock ticks, if the terms can be kept at all.
    /// </summary>
    public T FindEarliestEnd()
    {
        _obstacles[_rankOfJob[_order.LastStep]]++;
        int rank = TakeLast();
        while (rank != None)
        {
            Place(rank);
            rank = TakeLast();
        }

        return _machine.ClockAt(_machine.EndOf(_unplaced));
    }

    /// <summary>
    /// Prefers a job that is on time in the last place, which leaves none late for nothing, and then the latest in the
    /// preferred sequence. Null where the terms cannot be kept.
    /// </summary>
    public int[]? Build()
    {
        var sequence = new int[_jobs.Length];
        for (int place = sequence.Length - 1; place >= 0; place--)
        {
            int rank = TakeLast();
            if (rank == None)
            {
                return null;
            }

            sequence[place] = _jobs[rank];
            Place(rank);
        }

        return sequence;
    }

    private T DueDateOf(int job) => _order.CanBeDelayed(job) ? _problem.Due[job] : _problem.ClockHorizon;

    private int TakeLast()
    {
        T end = _machine.EndOf(_unplaced);
        T clock = _machine.ClockAt(end);
        while (_dueDates.TryTakeFrom(clock, out int rank))
        {
            _isOnTime[rank] = true;
            AddIfFree(rank);
        }

        while (_deadlines.TryTakeFrom(end, out int rank))
        {
            RemoveObstacle(rank);
        }

        // A late job of no length gains nobody anything by going last, unless it frees another.
        return TakeHighest(_onTime)
            ?? TakeHighest(_lateWithLength)
            ?? TakeHighest(_lateInstantWithPredecessors)
            ?? TakeHighest(_lateInstant)
            ?? None;
    }

    private int? TakeHighest(RankSet ranks)
    {
        while (!ranks.IsEmpty)
        {
            int rank = ranks.TakeHighest();
            if (!_isPlaced[rank])
            {
                return rank;
            }
        }

        return null;
    }

    private void Place(int rank)
    {
        _isPlaced[rank] = true;
        _unplaced -= _problem.Modes[_jobs[rank]].Load;
        foreach (int predecessor in _problem.Graph.Predecessors(_jobs[rank]))
        {
            RemoveObstacle(_rankOfJob[predecessor]);
        }
    }

    private void RemoveObstacle(int rank)
    {
        _obstacles[rank]--;
        AddIfFree(rank);
    }

    private void AddIfFree(int rank)
    {
        if (_obstacles[rank] == 0 && !_isPlaced[rank])
        {
            RankSet ranks = _isOnTime[rank] ? _onTime : LateSetOf(_jobs[rank]);
            ranks.Add(rank);
        }
    }

    private RankSet LateSetOf(int job)
    {
        if (!_problem.Modes[job].Duration.IsZero)
        {
            return _lateWithLength;
        }

        return _problem.Graph.Predecessors(job).IsEmpty ? _lateInstant : _lateInstantWithPredecessors;
    }

    /// <summary>A time for each rank, given up from the latest as the last place moves forward.</summary>
    private sealed class Thresholds(T[] times)
    {
        private readonly int[] _rising = new IndexSorter<T>().Order(times).ToArray();
        private int _left = times.Length;

        /// <summary>Takes a rank whose time is no earlier than the given one.</summary>
        public bool TryTakeFrom(T time, out int rank)
        {
            if (_left == 0 || times[_rising[_left - 1]] < time)
            {
                rank = None;
                return false;
            }

            _left--;
            rank = _rising[_left];
            return true;
        }
    }
}
