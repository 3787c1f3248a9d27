using Turnwise.Numbers;
using Turnwise.Scaled;

namespace Turnwise.Solvers.Exact;

/// <summary>
/// The work that one machine must have done by each deadline, sorted, with one entry for equal deadlines. A deadline
/// that is not before the end of all the machine's work can never be missed, and is left out.
/// </summary>
/// <param name="endOfAllWork">When the machine has done all its jobs.</param>
/// <remarks>An entry whose jobs are all removed stays. It asks for nothing that the one before it does not.</remarks>
internal sealed class DeadlineProfile<T>(T endOfAllWork)
    where T : struct, IInteger<T>
{
    private Entry[] _entries = [];
    private int _count;

    /// <summary>By rising deadline.</summary>
    public ReadOnlySpan<Entry> Entries => _entries.AsSpan(0, _count);

    /// <summary>Of all the entries.</summary>
    public Workload<T> Load { get; private set; }

    /// <summary>Adds jobs, and uses their span for its own work.</summary>
    public void Add(Span<Entry> jobs)
    {
        jobs.Sort();
        int newCount = 0;
        foreach (Entry job in jobs)
        {
            if (job.Deadline >= endOfAllWork)
            {
                break;
            }

            Load += job.Load;
            int place = FirstFrom(job.Deadline, _count);
            if (place < _count && _entries[place].Deadline == job.Deadline)
            {
                _entries[place].Load += job.Load;
            }
            else if (newCount > 0 && jobs[newCount - 1].Deadline == job.Deadline)
            {
                jobs[newCount - 1].Load += job.Load;
            }
            else
            {
                jobs[newCount] = job;
                newCount++;
            }
        }

        Insert(jobs[..newCount]);
    }

    /// <summary>Removes a job that was added.</summary>
    public void Remove(Entry job)
    {
        if (job.Deadline < endOfAllWork)
        {
            Load -= job.Load;
            _entries[FirstFrom(job.Deadline, _count)].Load -= job.Load;
        }
    }

    public void CopyFrom(DeadlineProfile<T> other)
    {
        MakeRoom(other._count);
        other.Entries.CopyTo(_entries);
        _count = other._count;
        Load = other.Load;
    }

    /// <summary>Merges rising deadlines that have no entry yet. From the back, so that each entry moves once.</summary>
    private void Insert(ReadOnlySpan<Entry> added)
    {
        MakeRoom(_count + added.Length);
        int unmoved = _count;
        for (int i = added.Length - 1; i >= 0; i--)
        {
            int place = FirstFrom(added[i].Deadline, unmoved);
            _entries.AsSpan(place..unmoved).CopyTo(_entries.AsSpan(place + i + 1));
            _entries[place + i] = added[i];
            unmoved = place;
        }

        _count += added.Length;
    }

    private void MakeRoom(int count)
    {
        if (_entries.Length < count)
        {
            Array.Resize(ref _entries, 2 * count);
        }
    }

    /// <summary>Among so many entries from the first, the place of the first that is not before a deadline.</summary>
    private int FirstFrom(T deadline, int count)
    {
        int place = _entries.AsSpan(0, count).BinarySearch(new Entry(deadline, default));
        return place >= 0 ? place : ~place;
    }

    /// <summary>Work that is needed by a deadline. Entries are ordered by that.</summary>
    internal record struct Entry(T Deadline, Workload<T> Load) : IComparable<Entry>
    {
        public readonly int CompareTo(Entry other) => Deadline.CompareTo(other.Deadline);
    }
}
