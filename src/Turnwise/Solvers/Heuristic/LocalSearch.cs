using Turnwise.Numbers;
using Turnwise.Results;
using Turnwise.Timing;

namespace Turnwise.Solvers.Heuristic;

/// <summary>
/// Iterated local search over job orders. It tries random swaps and moves of jobs or short runs, takes each that is
/// better, and at a local optimum shakes the order a little and descends again.
/// </summary>
/// <param name="decoder">The machine and the jobs.</param>
/// <param name="evaluator">The plan to change.</param>
/// <param name="offer">Given each local optimum that seems to keep the rules.</param>
/// <param name="seed">For the random choices.</param>
internal sealed class LocalSearch<T>(
    ScheduleDecoder<T> decoder,
    IncrementalEvaluator<T> evaluator,
    Action<Plan> offer,
    int seed
)
    where T : struct, IInteger<T>
{
    /// <summary>
    /// A evaluator keeps a tally for each agent at each place. Past this many it is too slow to be of use.
    /// </summary>
    public const long MaxTallies = 4_000_000;

    private readonly Random _random = new(seed);
    private readonly int[] _jobs = new int[decoder.Problem.JobCount];
    private Plan? _home;
    private double[] _homeRating = [];

    /// <summary>The plan that the search returns to, whether or not it keeps the rules.</summary>
    public Plan Home => _home!;

    /// <summary>Makes a plan the one to go on from, if it is the best so far.</summary>
    public void Consider(Plan plan)
    {
        evaluator.Load(plan);
        Settle(force: _home is null);
    }

    /// <summary>
    /// Goes on until told to stop, or until <paramref name="patience"/> descents in a row bring nothing.
    /// </summary>
    public void Run(long patience, Func<bool> stop)
    {
        double[] best = _homeRating;
        for (long idle = 0; idle < patience && _jobs.Length > 1 && !stop(); idle++)
        {
            evaluator.Load(Home);
            for (int shakes = idle == 0 ? 0 : 2 + _random.Next(5), tries = 0; shakes > 0 && tries < 50; tries++)
            {
                shakes -= Change(force: true) ? 1 : 0;
            }

            Descend(stop);

            // Now and then a worse optimum becomes home, or the search would circle one basin for ever.
            Settle(force: idle % 40 == 39);
            (best, idle) = Compare(_homeRating.AsSpan(..^1), best.AsSpan(..^1)) < 0 ? (_homeRating, 0) : (best, idle);
        }
    }

    private static int Compare(ReadOnlySpan<double> first, ReadOnlySpan<double> second) =>
        first.SequenceCompareTo(second);

    private void Settle(bool force)
    {
        if (force || Compare(evaluator.Rating.AsSpan(..^1), _homeRating.AsSpan(..^1)) <= 0)
        {
            (_home, _homeRating) = (evaluator.ToPlan(), [.. evaluator.Rating]);
            if (_homeRating[0] <= 0)
            {
                offer(_home);
            }
        }
    }

    private void Descend(Func<bool> stop)
    {
        long patience = _jobs.Length * Math.Clamp(_jobs.Length, 20L, 60);
        int between = Math.Clamp(200_000 / _jobs.Length, 1, 1000);
        for (long idle = 0, step = 1; idle < patience && (step % between != 0 || !stop()); idle++, step++)
        {
            idle = Change(force: false) ? -1 : idle;
        }
    }

    private bool Change(bool force)
    {
        int count = _jobs.Length,
            kind = _random.Next(16);
        if (kind == 0 && decoder.Problem.Machines[0].Policy.MayStopEarly)
        {
            return evaluator.TryToggle(_random.Next(count), force);
        }

        // Near places are tried far more often than distant ones: they are cheaper to rate, and likelier to pay.
        int length = Math.Min(count, 1 + (int)Math.Pow(count, _random.NextDouble() + 0.1)),
            first = _random.Next(count - length + 1);
        ReadOnlySpan<int> old = evaluator.Order.Slice(first, length);
        Span<int> jobs = _jobs.AsSpan(0, length);
        if (kind < 6)
        {
            old.CopyTo(jobs);
            (jobs[0], jobs[^1]) = (jobs[^1], jobs[0]);
            return evaluator.TryChange(first, jobs, force);
        }

        // One job, or a run of them, goes from one end of the stretch to the other.
        int run = kind < 12 ? 1 : Math.Min(length - 1, 2 + _random.Next(6)),
            cut = kind % 2 == 0 ? run : length - run;
        old[cut..].CopyTo(jobs);
        old[..cut].CopyTo(jobs[(length - cut)..]);
        return evaluator.TryChange(first, jobs, force);
    }
}
