using Turnwise.Solvers.Exact;

namespace Turnwise.Solvers.Measures;

/// <summary>
/// The jobs that a <see cref="TargetSequencer{T}"/> may put last. Each job begins with one obstacle, its deadline.
/// </summary>
internal sealed class LastPlaceCandidates(ReferenceOrder order, Func<int, double> meritOffTarget)
{
    private readonly int[] _obstacles = Array.ConvertAll(order.Jobs, _ => 1);
    private readonly bool[] _isOnTarget = new bool[order.Jobs.Length];
    private readonly bool[] _isTaken = new bool[order.Jobs.Length];
    private readonly RankSet _onTarget = new(order.Jobs.Length);

    /// <summary>The highest merit first. It also holds jobs that have since been taken.</summary>
    private readonly PriorityQueue<int, double> _offTarget = new();

    public void MarkOnTarget(int job)
    {
        _isOnTarget[job] = true;
        if (_obstacles[job] == 0 && !_isTaken[job])
        {
            _onTarget.Add(order.Ranks[job]);
        }
    }

    public void AddObstacle(int job) => _obstacles[job]++;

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
            _offTarget.Enqueue(job, -meritOffTarget(job));
        }
    }

    /// <summary>Null where no job may go last.</summary>
    public int? Take()
    {
        if (!_onTarget.IsEmpty)
        {
            return Take(order.Jobs[_onTarget.TakeHighest()]);
        }

        while (_offTarget.TryDequeue(out int job, out _))
        {
            if (!_isTaken[job])
            {
                return Take(job);
            }
        }

        return null;
    }

    private int Take(int job)
    {
        _isTaken[job] = true;
        return job;
    }
}
