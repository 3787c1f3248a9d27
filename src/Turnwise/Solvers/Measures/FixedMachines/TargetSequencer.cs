using Turnwise.Numbers;
using Turnwise.Results;
using Turnwise.Scaled;
using Turnwise.Solvers.Exact;

namespace Turnwise.Solvers.Measures;

/// <summary>
/// Builds a plan that keeps the deadlines, and meets targets where it can, from the back as in Lawler (1973). Of the
/// jobs that may go last and would meet their target there, it takes the last in the reference order. If none would,
/// it takes the longest. So if all targets can be met, they are.
/// </summary>
internal sealed class TargetSequencer<T>(ScaledProblem<T> problem, MachineDeadlines<T> deadlines, ReferenceOrder order)
    where T : struct, IInteger<T>
{
    /// <param name="targets">By job, an end in working time.</param>
    public Plan Build(T[] targets)
    {
        var successors = new int[problem.JobCount];
        foreach ((int before, _) in problem.Links)
        {
            successors[before]++;
        }

        var candidates = new Candidates(problem, order, successors);
        return new Plan([.. problem.Machines.Select((_, machine) => Sequence(machine, targets, candidates))]);
    }

    private int[] Sequence(int machine, T[] targets, Candidates candidates)
    {
        int[] jobs = problem.ModesByMachine[machine];
        Stack<int> byDeadline = LatestOnTop(jobs, job => deadlines.OfJob[job]);
        Stack<int> byTarget = LatestOnTop(jobs, job => targets[job]);
        Workload<T> unplaced = default;
        foreach (int job in jobs)
        {
            unplaced += problem.Modes[job].Load;
        }

        var sequence = new int[jobs.Length];
        for (int place = jobs.Length - 1; place >= 0; place--)
        {
            T end = problem.Machines[machine].EndOf(unplaced);
            while (byTarget.TryPeek(out int job) && targets[job] >= end)
            {
                candidates.MarkOnTarget(byTarget.Pop());
            }

            while (byDeadline.TryPeek(out int job) && deadlines.OfJob[job] >= end)
            {
                candidates.RemoveObstacle(byDeadline.Pop());
            }

            sequence[place] = candidates.Take();
            unplaced -= problem.Modes[sequence[place]].Load;
            foreach (int predecessor in problem.Graph.Predecessors(sequence[place]))
            {
                candidates.RemoveObstacle(predecessor);
            }
        }

        return sequence;
    }

    private static Stack<int> LatestOnTop(int[] jobs, Converter<int, T> timeOf)
    {
        var stack = new Stack<int>(jobs.Length);
        foreach (int place in new IndexSorter<T>().Order(Array.ConvertAll(jobs, timeOf)))
        {
            stack.Push(jobs[place]);
        }

        return stack;
    }

    /// <summary>The jobs that may go last. A job waits for its deadline, and for each of its successors.</summary>
    private sealed class Candidates(ScaledProblem<T> problem, ReferenceOrder order, int[] successors)
    {
        private readonly int[] _obstacles = Array.ConvertAll(successors, count => count + 1);
        private readonly bool[] _isOnTarget = new bool[successors.Length];
        private readonly bool[] _isTaken = new bool[successors.Length];
        private readonly RankSet _onTarget = new(successors.Length);

        /// <summary>The longest first. It also holds jobs that have since been taken.</summary>
        private readonly PriorityQueue<int, T> _offTarget = new();

        public void MarkOnTarget(int job)
        {
            _isOnTarget[job] = true;
            if (_obstacles[job] == 0 && !_isTaken[job])
            {
                _onTarget.Add(order.Ranks[job]);
            }
        }

        public void RemoveObstacle(int job)
        {
            _obstacles[job]--;
            if (_obstacles[job] > 0)
            {
                return;
            }

            if (_isOnTarget[job])
            {
                _onTarget.Add(order.Ranks[job]);
            }
            else
            {
                _offTarget.Enqueue(job, -problem.Modes[job].Duration);
            }
        }

        public int Take()
        {
            int job = _onTarget.IsEmpty ? _offTarget.Dequeue() : order.Jobs[_onTarget.TakeHighest()];
            while (_isTaken[job])
            {
                job = _offTarget.Dequeue();
            }

            _isTaken[job] = true;
            return job;
        }
    }
}
