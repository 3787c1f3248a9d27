using Turnwise.Numbers;
using Turnwise.Results;
using Turnwise.Scaled;

namespace Turnwise.Solvers.Heuristic;

/// <summary>The local searches of one minimisation, one for each thread. They are made when first needed.</summary>
internal sealed class LocalSearches<T>(Minimisation<T> task)
    where T : struct, IInteger<T>
{
    private const int MaxSearches = 8;

    public int Count { get; } = Math.Min(task.Budget.Threads, MaxSearches);

    /// <summary>
    /// The search for any shop. Until some plan keeps the rules, it also knows which is nearest to that.
    /// </summary>
    public LocalSearch<T> General => field ??= MakeGeneral(seed: 0);

    public bool AreGeneral => All[0] is LocalSearch<T>;

    public Plan? BestOrNearest => task.Progress.Best?.Plan ?? General.Home;

    private IPlanImprover[] All => field ??= MakeAll();

    /// <summary>Runs all of them from the best plan.</summary>
    public void Run(long patience, Func<bool> isStageOver)
    {
        if (MustStop() || BestOrNearest is not { } start)
        {
            return;
        }

        IPlanImprover[] searches = All;
        Threads.Run(Count, thread =>
        {
            searches[thread].Consider(start);
            searches[thread].Run(patience, MustStop);
        });

        bool MustStop() => task.IsOver || isStageOver();
    }

    /// <summary>Runs other work on this thread and, if there are more threads, one search beside it.</summary>
    public void RunBeside(Action work, Plan start)
    {
        Threads.RunWithSideWork(work, Count > 1 ? Search : null);

        void Search(Func<bool> isWorkOver)
        {
            All[1].Consider(start);
            All[1].Run(long.MaxValue, () => isWorkOver() || task.Budget.IsSpent);
        }
    }

    private LocalSearch<T> MakeGeneral(int seed) => new(task.MakeEvaluator(), task.Offer, seed);

    /// <summary>Two classical problems have searches of their own, which are many times as fast.</summary>
    private IPlanImprover[] MakeAll()
    {
        IEnumerable<int> seeds = Enumerable.Range(0, Count);
        bool hasPlan = task.Progress.Best is not null;
        bool isUnbounded = task.Box.High.AsSpan().SequenceEqual(task.Problem.GreatestCosts);
        if (hasPlan && isUnbounded && task.Goals is [var goal] && TardinessModel.Of(task.Decoder, goal) is { } model)
        {
            return [.. seeds.Select(seed => new SegmentSearch(model, task.Offer, seed))];
        }

        if (hasPlan && DisjunctiveGraph<T>.Covers(task.Decoder))
        {
            return [.. seeds.Select(seed => new TabuSearch<T>(task.Decoder, task.Offer, seed))];
        }

        return [.. seeds.Select(seed => seed == 0 ? General : MakeGeneral(seed))];
    }
}
