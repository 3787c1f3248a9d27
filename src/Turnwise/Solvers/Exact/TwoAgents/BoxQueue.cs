using Turnwise.Numbers;

namespace Turnwise.Solvers.Exact;

/// <summary>
/// The boxes that wait for a thread, best first. It runs dry once no thread is busy with a box that may add more.
/// </summary>
internal sealed class BoxQueue<T>
    where T : struct, IInteger<T>
{
    // The best last. It is also the lock, since waiting needs a monitor.
    private readonly List<BoxTask<T>> _waiting = [];
    private int _busyThreads;

    public void Add(BoxTask<T> task)
    {
        lock (_waiting)
        {
            _waiting.Insert(_waiting.FindLastIndex(other => other.Priority >= task.Priority) + 1, task);
            Monitor.Pulse(_waiting);
        }
    }

    /// <summary>
    /// Waits for a box, which the caller must follow with <see cref="Finish"/>. Null once all are done.
    /// </summary>
    public BoxTask<T>? Take()
    {
        lock (_waiting)
        {
            while (_waiting.Count == 0 && _busyThreads > 0)
            {
                Monitor.Wait(_waiting);
            }

            if (_waiting.Count == 0)
            {
                return null;
            }

            BoxTask<T> task = _waiting[^1];
            _waiting.RemoveAt(_waiting.Count - 1);
            _busyThreads++;
            return task;
        }
    }

    public void Finish()
    {
        lock (_waiting)
        {
            _busyThreads--;
            Monitor.PulseAll(_waiting);
        }
    }
}
