namespace Turnwise.Solvers.Heuristic;

/// <summary>
/// Jobs that are ready to start. Only the most urgent few are weighed, so that a long queue costs little.
/// </summary>
/// <param name="ranks">By job, its place in the order of urgency.</param>
/// <param name="isPlaced">By job. A job may be in several queues, and leaves the others when they next meet it.</param>
/// <param name="windowSize">How many are weighed.</param>
internal sealed class ReadyQueue(int[] ranks, bool[] isPlaced, int windowSize)
{
    /// <summary>Rising by rank, and all ahead of the rest.</summary>
    private readonly List<int> _window = [];
    private readonly PriorityQueue<int, int> _rest = new();

    public void Add(int job)
    {
        if (_window.Count == 0 || ranks[job] > ranks[_window[^1]])
        {
            _rest.Enqueue(job, ranks[job]);
            return;
        }

        int place = _window.Count;
        while (place > 0 && ranks[_window[place - 1]] > ranks[job])
        {
            place--;
        }

        _window.Insert(place, job);
        if (_window.Count > windowSize)
        {
            _rest.Enqueue(_window[^1], ranks[_window[^1]]);
            _window.RemoveAt(_window.Count - 1);
        }
    }

    public List<int> MostUrgent()
    {
        int kept = 0;
        for (int place = 0; place < _window.Count; place++)
        {
            _window[kept] = _window[place];
            kept += isPlaced[_window[place]] ? 0 : 1;
        }

        _window.RemoveRange(kept, _window.Count - kept);
        while (_window.Count < windowSize && _rest.TryDequeue(out int job, out _))
        {
            if (!isPlaced[job])
            {
                _window.Add(job);
            }
        }

        return _window;
    }
}
