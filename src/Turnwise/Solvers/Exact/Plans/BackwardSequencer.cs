using Turnwise.Numbers;
using Turnwise.Problems;
using Turnwise.Scaled;

namespace Turnwise.Solvers.Exact;

/// <summary>
/// Builds one machine's sequence for bounds that can be met, from the back as in Lawler (1973). Of the jobs that may go
/// last it takes the one with the latest due date. Any choice would keep the bounds; this one leaves no job late for
/// nothing. It is used once.
/// </summary>
internal sealed class BackwardSequencer<T>
    where T : struct, IInteger<T>
{
    private readonly ScaledProblem<T> _problem;
    private readonly ScaledMachine<T> _machine;
    private readonly PrecedenceGraph _precedence;
    private readonly DueDateRanking<T> _ranking;

    /// <summary>
    /// By rank, what keeps a job from going last: one for its deadline, and one for each unplaced successor.
    /// </summary>
    private readonly int[] _obstacles;

    // The ranks of the jobs that may go last.
    private readonly RankSet _withLength;
    private readonly RankSet _instantWithPredecessors;
    private readonly RankSet _instant;

    public BackwardSequencer(ScaledProblem<T> problem, DueDateRanking<T> ranking)
    {
        _problem = problem;
        _machine = problem.Machines[ranking.Machine];
        _precedence = problem.Graph;
        _ranking = ranking;
        _obstacles = new int[ranking.Jobs.Length];
        _withLength = new RankSet(_obstacles.Length);
        _instantWithPredecessors = new RankSet(_obstacles.Length);
        _instant = new RankSet(_obstacles.Length);
    }

    public int[] Build(ReadOnlySpan<T> bounds)
    {
        var deadlines = new T[_obstacles.Length];
        Workload<T> unplaced = default;
        foreach (int job in _problem.ModesByMachine[_ranking.Machine])
        {
            int rank = _ranking.RankOf(job);
            deadlines[rank] = _problem.Deadline(_problem.Modes[job], bounds[_problem.AgentOf[job]]);
            unplaced += _problem.Modes[job].Load;
        }

        CountObstacles();
        ReadOnlySpan<int> byDeadline = new IndexSorter<T>().Order(deadlines);
        int latestBlocked = byDeadline.Length - 1;
        var sequence = new int[deadlines.Length];
        for (int place = sequence.Length - 1; place >= 0; place--)
        {
            T end = _machine.EndOf(unplaced);
            while (latestBlocked >= 0 && deadlines[byDeadline[latestBlocked]] >= end)
            {
                RemoveObstacle(byDeadline[latestBlocked]);
                latestBlocked--;
            }

            int rank = ChooseSet(end).TakeHighest();
            sequence[place] = _ranking.Jobs[rank];
            unplaced -= _ranking.Loads[rank];
            foreach (int predecessor in _precedence.Predecessors(sequence[place]))
            {
                RemoveObstacle(_ranking.RankOf(predecessor));
            }
        }

        return sequence;
    }

    private void CountObstacles()
    {
        Array.Fill(_obstacles, 1);
        if (_precedence.LinkCount == 0)
        {
            return;
        }

        foreach (int job in _problem.ModesByMachine[_ranking.Machine])
        {
            foreach (int predecessor in _precedence.Predecessors(job))
            {
                _obstacles[_ranking.RankOf(predecessor)]++;
            }
        }
    }

    private void RemoveObstacle(int rank)
    {
        _obstacles[rank]--;
        if (_obstacles[rank] > 0)
        {
            return;
        }

        if (!_ranking.Loads[rank].Duration.IsZero)
        {
            _withLength.Add(rank);
        }
        else if (_precedence.Predecessors(_ranking.Jobs[rank]).IsEmpty)
        {
            _instant.Add(rank);
        }
        else
        {
            _instantWithPredecessors.Add(rank);
        }
    }

    /// <summary>The set whose highest job goes last.</summary>
    private RankSet ChooseSet(T end)
    {
        RankSet latestInstant =
            _instantWithPredecessors.Highest > _instant.Highest ? _instantWithPredecessors : _instant;
        if (_withLength.Highest > latestInstant.Highest)
        {
            return _withLength;
        }

        bool isOnTime = _problem.Due[_ranking.Jobs[latestInstant.Highest]] >= _machine.ClockAt(end);
        if (isOnTime)
        {
            return latestInstant;
        }

        // A job of no length that would be late here gains nobody anything by going last, unless it frees another.
        if (!_withLength.IsEmpty)
        {
            return _withLength;
        }

        return _instantWithPredecessors.IsEmpty ? _instant : _instantWithPredecessors;
    }
}
