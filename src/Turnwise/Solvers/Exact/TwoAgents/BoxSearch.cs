using Turnwise.Numbers;
using Turnwise.Scaled;

namespace Turnwise.Solvers.Exact;

/// <summary>
/// The front of two agents, by splitting boxes of bounds at a front point: a box method, with the lexicographic
/// epsilon-constraint problem solved by the oracle. With an incumbent it drops each box whose low corner is no better,
/// and so finds the joint optimum from a small part of the front. Boxes are independent, so they run in parallel. This
/// class holds what the threads share, and <see cref="BoxWorker{T}"/> does the splitting.
/// </summary>
internal sealed class BoxSearch<T>
    where T : struct, IInteger<T>
{
    private const int ItemsPerThread = 200;

    private readonly ExactSearch<T> _search;
    private readonly long _maxPoints;
    private readonly BoxQueue<T> _queue = new();
    private readonly Lock _gate = new();
    private long _pointCount;
    private volatile bool _isStopped;

    /// <summary>The least lower bound of the boxes that were left unfinished, if any were.</summary>
    private Rational? _unfinishedBound;

    private BoxSearch(ExactSearch<T> search, Incumbent<T>? incumbent, long maxPoints)
    {
        _search = search;
        Incumbent = incumbent;
        _maxPoints = maxPoints;
    }

    /// <summary>Null where the whole front is wanted.</summary>
    public Incumbent<T>? Incumbent { get; }

    /// <summary>The front in a box whose high corner can be met. Its two ends are found whatever the time.</summary>
    public static FrontPoints<T> FindFront(ExactSearch<T> search, CostBox<T> box, long maxPoints)
    {
        var boxSearch = new BoxSearch<T>(search, incumbent: null, maxPoints);
        List<CostPair<T>> points = [];
        foreach (BoxWorker<T> worker in boxSearch.Run(box))
        {
            points.AddRange(worker.Points);
        }

        points.Sort();
        var costs = new T[2 * points.Count];
        for (int i = 0; i < points.Count; i++)
        {
            costs[2 * i] = points[i].A;
            costs[(2 * i) + 1] = points[i].B;
        }

        return new FrontPoints<T>(costs, IsComplete: boxSearch._unfinishedBound is null);
    }

    /// <summary>Gives the incumbent the best point of a box whose high corner can be met.</summary>
    public static SearchEnd Minimise(ExactSearch<T> search, CostBox<T> box, Incumbent<T> incumbent)
    {
        var boxSearch = new BoxSearch<T>(search, incumbent, long.MaxValue);
        boxSearch.Run(box);
        Rational lowerBound = Rational.Min(incumbent.Value, boxSearch._unfinishedBound ?? incumbent.Value);
        return new SearchEnd(IsComplete: boxSearch._unfinishedBound is null, lowerBound);
    }

    /// <summary>The first goal at a box's low corner. Zero where there is no goal.</summary>
    public Rational LowerBound(Box<T> box) =>
        Incumbent is null ? 0 : _search.Problem.ValueOf(Incumbent.Goals[0], [box.LowA, box.LowB]);

    public bool IsWorthSearching(Box<T> box) =>
        !box.IsEmpty && (Incumbent is null || Incumbent.IsBeatenBy([box.LowA, box.LowB]));

    /// <summary>Leaves a box to whichever thread is free next.</summary>
    public void Share(ReducedInstance<T> instance, Box<T> box, int depth)
    {
        if (IsWorthSearching(box))
        {
            Rational priority = Incumbent is null ? depth : LowerBound(box);
            _queue.Add(new BoxTask<T>(instance, box, depth, priority));
        }
    }

    /// <summary>Counts a worker's new points, reports progress, and says whether the search may go on.</summary>
    public bool CheckIn(int newPoints)
    {
        long pointCount = Interlocked.Add(ref _pointCount, newPoints);
        if (Incumbent is null)
        {
            _search.Budget.Report(pointCount);
        }

        if (!_isStopped && (pointCount >= _maxPoints || _search.Budget.IsSpent))
        {
            _isStopped = true;
        }

        return !_isStopped;
    }

    private BoxWorker<T>[] Run(CostBox<T> box)
    {
        var workers = new BoxWorker<T>[Math.Clamp(_search.Root.ItemCount / ItemsPerThread, 1, _search.Budget.Threads)];
        var searches = new ExactSearch<T>[workers.Length];
        for (int thread = 0; thread < workers.Length; thread++)
        {
            searches[thread] = thread == 0 ? _search : _search.ForAnotherThread();
            workers[thread] = new BoxWorker<T>(this, searches[thread].Oracle);
        }

        CostPair<T>[] ends = FindEnds(searches, box);
        CostPair<T> bestForA = ends[0];
        CostPair<T> bestForB = ends[1];
        workers[0].Keep(bestForA);
        if (bestForA != bestForB)
        {
            workers[0].Keep(bestForB);
            var between = new Box<T>(bestForA.A + T.One, bestForB.A - T.One, bestForB.B + T.One, bestForA.B - T.One);
            Share(_search.Root, between, depth: 0);
        }

        Threads.Run(workers.Length, thread => Serve(workers[thread]));
        return workers;
    }

    /// <summary>The two lexicographic optima, by the agent that comes first.</summary>
    private static CostPair<T>[] FindEnds(ExactSearch<T>[] searches, CostBox<T> box)
    {
        var ends = new CostPair<T>[2];
        int threads = Math.Min(ends.Length, searches.Length);
        Threads.Run(threads, thread =>
        {
            for (int first = thread; first < ends.Length; first += threads)
            {
                T[] bounds = [.. box.High];
                searches[thread].Tighten(bounds, box.Low, [first, 1 - first]);
                ends[first] = new CostPair<T>(bounds[0], bounds[1]);
            }
        });
        return ends;
    }

    private void Serve(BoxWorker<T> worker)
    {
        while (_queue.Take() is { } task)
        {
            bool isFinished = false;
            try
            {
                isFinished = worker.Search(task.Instance, task.Box, task.Depth);
                if (!isFinished)
                {
                    LeaveUnfinished(task.Box);
                }
            }
            finally
            {
                // After a fault too, so that the other threads stop and do not wait for this one.
                if (!isFinished)
                {
                    _isStopped = true;
                }

                _queue.Finish();
            }
        }
    }

    private void LeaveUnfinished(Box<T> box)
    {
        Rational bound = LowerBound(box);
        lock (_gate)
        {
            _unfinishedBound = Rational.Min(bound, _unfinishedBound ?? bound);
        }
    }
}
