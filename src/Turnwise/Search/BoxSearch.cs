using Turnwise.Numbers;

namespace Turnwise.Search;

/// <summary>
/// The front of two agents, by splitting boxes of bounds at a front point. With an incumbent it drops each box whose
/// low corner is no better, and so finds the joint optimum from a small part of the front.
/// </summary>
internal sealed class BoxSearch<T>(
    Instance<T> instance,
    SearchBudget budget,
    Incumbent<T>? incumbent,
    long maxPoints = long.MaxValue
)
    where T : struct, IInteger<T>
{
    // Boxes above this depth go to a shared queue, best first. Below it each thread goes depth first in its own buffers.
    private const int SharedDepth = 6;
    private const int JobsPerThread = 200;

    private readonly List<Entry> _queue = [];
    private readonly List<Box> _unfinished = [];
    private int _busy;
    private long _found;
    private volatile bool _stopped;

    /// <summary>By the first agent's cost. Not kept when there is an incumbent.</summary>
    public List<(T A, T B)> Points { get; } = [];

    public bool IsComplete => _unfinished.Count == 0;

    public bool IsFull => _found >= maxPoints;

    /// <summary>No point that the search has not seen has a lower first goal.</summary>
    public Rational Bound => _unfinished.Select(Promise).Aggregate(incumbent!.Value, Rational.Min);

    private Incumbent<T>? Incumbent => incumbent;

    /// <summary>Searches between bounds of which <paramref name="high"/> can be met. The two ends are found whatever the time.</summary>
    public void Run(Shortlist<T> list, Shrinker<T> shrinker, T[] low, T[] high)
    {
        var workers = new Worker[Math.Clamp(list.Count / JobsPerThread, 1, budget.Threads)];
        for (int i = 0; i < workers.Length; i++)
        {
            workers[i] = new Worker(this, i == 0 ? shrinker : new Shrinker<T>(instance, budget));
        }

        T[][] ends =
        [
            [.. high],
            [.. high],
        ];
        SearchBudget.Together(Math.Min(2, workers.Length), thread =>
        {
            for (int first = thread; first < 2; first += workers.Length)
            {
                workers[thread].Shrinker.Tighten(list, low, ends[first], [first, 1 - first]);
            }
        });
        workers[0].Keep(ends[0][0], ends[0][1]);
        if (ends[0][0] != ends[1][0])
        {
            workers[0].Keep(ends[1][0], ends[1][1]);
            Share(list, new Box(ends[0][0] + T.One, ends[1][0] - T.One, ends[1][1] + T.One, ends[0][1] - T.One), 0);
        }

        SearchBudget.Together(workers.Length, thread => Serve(workers[thread]));
        if (incumbent is null)
        {
            Array.ForEach(workers, worker => Points.AddRange(worker.Points));
            Points.Sort();
        }
    }

    private Rational Promise(Box box) => incumbent!.Goals[0].At(instance.Costs([box.LowA, box.LowB]));

    private bool IsWorthSearching(Box box) =>
        box.LowA <= box.HighA && box.LowB <= box.HighB && incumbent?.IsBeatenBy([box.LowA, box.LowB]) != false;

    private bool MustStop()
    {
        if (budget.WantsReport)
        {
            budget.Report(_found, incumbent?.Value);
        }

        return _stopped = _stopped || IsFull || budget.IsSpent;
    }

    private void Share(Shortlist<T> list, Box box, int depth)
    {
        if (IsWorthSearching(box))
        {
            var entry = new Entry(list, box, depth, incumbent is null ? depth : Promise(box));
            lock (_queue)
            {
                _queue.Insert(_queue.FindLastIndex(other => other.Rank >= entry.Rank) + 1, entry);
                Monitor.Pulse(_queue);
            }
        }
    }

    private void Serve(Worker worker)
    {
        while (Take() is { } entry)
        {
            bool finished = false;
            try
            {
                finished = worker.Search(entry.List, entry.Box, entry.Depth);
            }
            finally
            {
                lock (_queue)
                {
                    if (!finished)
                    {
                        _unfinished.Add(entry.Box);
                        _stopped = true;
                    }

                    _busy--;
                    Monitor.PulseAll(_queue);
                }
            }
        }
    }

    private Entry? Take()
    {
        lock (_queue)
        {
            while (_queue.Count == 0 && _busy > 0)
            {
                Monitor.Wait(_queue);
            }

            if (_queue is not [.., var entry])
            {
                return null;
            }

            _queue.RemoveAt(_queue.Count - 1);
            _busy++;
            return entry;
        }
    }

    private readonly record struct Box(T LowA, T HighA, T LowB, T HighB);

    private sealed record Entry(Shortlist<T> List, Box Box, int Depth, Rational Rank);

    private sealed class Worker(BoxSearch<T> search, Shrinker<T> shrinker)
    {
        // So short a list holds few points, and walking along them is cheaper than splitting.
        private const int WalkItems = 24;
        private const int CheckEvery = 64;

        private readonly List<Shortlist<T>> _lists = [];
        private int _unreported;

        public Shrinker<T> Shrinker => shrinker;

        public List<(T A, T B)> Points { get; } = [];

        public void Keep(T a, T b)
        {
            _unreported++;
            if (search.Incumbent is { } best)
            {
                best.Offer([a, b]);
            }
            else
            {
                Points.Add((a, b));
            }
        }

        /// <summary>False where it was stopped.</summary>
        public bool Search(Shortlist<T> list, Box box, int depth)
        {
            while (_lists.Count <= Math.Max(0, depth - SharedDepth))
            {
                _lists.Add(new Shortlist<T>());
            }

            Shortlist<T> own = _lists[Math.Max(0, depth - SharedDepth)];
            for (; search.IsWorthSearching(box); list = own)
            {
                if (list.Count > CheckEvery || _unreported >= CheckEvery)
                {
                    Interlocked.Add(ref search._found, _unreported);
                    _unreported = 0;
                    if (search.MustStop())
                    {
                        return false;
                    }
                }

                shrinker.Narrow(list, [box.LowA, box.LowB], [box.HighA, box.HighB], own);
                T middle = own.Count <= WalkItems ? box.HighB : Integers.Middle(box.LowB, box.HighB);
                T? found = shrinker.Least(own, 0, box.LowA, [box.HighA, middle]);
                if (found is null && middle < box.HighB)
                {
                    (box, middle) = (box with { LowB = middle + T.One }, box.HighB);
                    found = shrinker.Least(own, 0, box.LowA, [box.HighA, middle]);
                }

                if (found is not { } a)
                {
                    break;
                }

                T b = LeastB(own, a, box.LowB, middle);
                Keep(a, b);
                Box upper = new(box.LowA, a - T.One, middle + T.One, box.HighB),
                    lower = new(a + T.One, box.HighA, box.LowB, b - T.One);
                if (depth < SharedDepth && own.Count > WalkItems)
                {
                    // A list that has hardly shrunk is not worth its memory, and the parent's serves as well.
                    Shortlist<T> shared = own.Count > 0.6 * list.Count && list != own ? list : own.Copy();
                    search.Share(shared, upper, depth + 1);
                    search.Share(shared, lower, depth + 1);
                    break;
                }

                bool lowerFirst =
                    search.Incumbent is not null && middle < box.HighB && search.Promise(lower) < search.Promise(upper);
                if (middle < box.HighB && !Search(own, lowerFirst ? lower : upper, Math.Max(depth, SharedDepth) + 1))
                {
                    return false;
                }

                box = lowerFirst ? upper : lower;
            }

            return true;
        }

        // The answer is one step of the front below the ceiling, so a narrow range nearly always holds it.
        private T LeastB(Shortlist<T> list, T a, T floor, T ceiling)
        {
            for (T reach = T.One + ((ceiling - floor) / T.Of(1 + (list.Count >> 5))); ; reach <<= 2)
            {
                T near = T.Max(floor, ceiling - reach);
                ceiling = shrinker.Least(list, 1, near, [a, ceiling])!.Value;
                if (ceiling > near || near == floor)
                {
                    return ceiling;
                }
            }
        }
    }
}
