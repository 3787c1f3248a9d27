using Turnwise.Numbers;
using Turnwise.Results;

namespace Turnwise.Solvers.Heuristic;

/// <summary>
/// Iterated local search over plans, for any shop. It descends by random moves, with
/// <see cref="LateAcceptance"/>. At a local optimum it shakes the plan a little and descends again.
/// </summary>
internal sealed class LocalSearch<T> : IPlanImprover
    where T : struct, IInteger<T>
{
    private const int MinShakes = 2;
    private const int MaxShakes = 6;
    private const int MaxShakeTries = 50;

    // Now and then a worse optimum becomes home, or the search would circle one basin for ever.
    private const int DescentsPerRestart = 40;

    // A descent ends after so many moves without gain, for each job.
    private const long MinPatiencePerJob = 20;
    private const long MaxPatiencePerJob = 60;

    // A longer history finds better plans, more slowly. It is at most this over the number of jobs.
    private const int HistoryTimesJobs = 20_000;

    // In timings of a job.
    private const long WorkPerJobBetweenOffers = 300;
    private const long WorkBetweenLooksAtClock = 20_000;
    private const long WorkPerMove = 10;

    private readonly IncrementalEvaluator<T> _plan;
    private readonly Action<Plan> _offer;
    private readonly Random _random;
    private readonly MoveSampler<T> _sampler;
    private readonly Move _move = new();
    private double[] _homeRating = [];

    /// <param name="plan">The plan to change.</param>
    /// <param name="offer">Given each local optimum that seems to keep the rules.</param>
    /// <param name="seed">For the random choices.</param>
    public LocalSearch(IncrementalEvaluator<T> plan, Action<Plan> offer, int seed)
    {
        _plan = plan;
        _offer = offer;
        _random = new Random(seed);
        _sampler = new MoveSampler<T>(plan, _random);
    }

    /// <summary>The plan that the search returns to, whether or not it keeps the rules.</summary>
    public Plan? Home { get; private set; }

    private int JobCount => _plan.Runs.Length;

    private int UsualHistory => Math.Max(1, Math.Min(JobCount / 2, HistoryTimesJobs / JobCount));

    public void Consider(Plan plan)
    {
        if (plan != Home && _plan.TryLoad(plan) && IsAsGoodAsHome())
        {
            Home = plan;
            _homeRating = _plan.Rating.ToArray();
        }
    }

    public void Run(long patience, Func<bool> mustStop)
    {
        double[] bestRating = _homeRating;
        long idleDescents = 0;
        bool isFirst = true;
        while (idleDescents < patience && !mustStop() && Home is not null && _plan.TryLoad(Home))
        {
            if (!isFirst)
            {
                Shake();
            }

            Descend(isFirst ? UsualHistory : (int)Math.Pow(2 * UsualHistory, _random.NextDouble()), mustStop);
            isFirst = false;
            idleDescents++;
            if (IsAsGoodAsHome() || idleDescents % DescentsPerRestart == 0)
            {
                MakeHome();
            }

            if (Ratings.CompareWithoutStrain(_homeRating, bestRating) < 0)
            {
                bestRating = _homeRating;
                idleDescents = 0;
            }
        }
    }

    private bool IsAsGoodAsHome() => Home is null || Ratings.CompareWithoutStrain(_plan.Rating, _homeRating) <= 0;

    private void MakeHome()
    {
        Home = _plan.Sequences.ToPlan();
        _homeRating = _plan.Rating.ToArray();
        _offer(Home);
    }

    /// <summary>Takes a few moves whatever they cost, short of breaking a rule that is not about time.</summary>
    private void Shake()
    {
        int shakes = _random.Next(MinShakes, MaxShakes + 1);
        for (int tries = 0; shakes > 0 && tries < MaxShakeTries; tries++)
        {
            if (!_sampler.TryDraw(_move) || !_plan.Try(_move))
            {
                continue;
            }

            // A plan that breaks such a rule already may have to break another on the way to mending it.
            double breach = Ratings.BreachOf(_plan.Rating);
            if (breach > 0 || Ratings.BreachOf(_plan.TrialRating) < _plan.RuleWeight)
            {
                _plan.Accept(_move);
                shakes--;
            }
            else
            {
                _plan.Reject(_move);
            }
        }
    }

    private void Descend(int historyLength, Func<bool> mustStop)
    {
        var acceptance = new LateAcceptance(historyLength, _plan.Rating);
        long patience = JobCount * Math.Clamp(JobCount, MinPatiencePerJob, MaxPatiencePerJob);
        long nextLook = _plan.Work + WorkBetweenLooksAtClock;
        long lastOffer = _plan.Work;
        long idleMoves = 0;
        while (idleMoves < patience)
        {
            idleMoves = TryMove(acceptance) ? 0 : idleMoves + 1;
            nextLook -= WorkPerMove;
            if (_plan.Work < nextLook)
            {
                continue;
            }

            if (mustStop())
            {
                return;
            }

            // On a long list one descent can take all the time, so its gains are handed on as it goes.
            nextLook = _plan.Work + WorkBetweenLooksAtClock;
            bool isOfferDue = _plan.Work > lastOffer + (WorkPerJobBetweenOffers * JobCount);
            if (isOfferDue && Ratings.CompareWithoutStrain(_plan.Rating, _homeRating) < 0)
            {
                MakeHome();
                lastOffer = _plan.Work;
            }
        }
    }

    /// <summary>True if the rating has changed.</summary>
    private bool TryMove(LateAcceptance acceptance)
    {
        if (!_sampler.TryDraw(_move) || !_plan.Try(_move))
        {
            return false;
        }

        if (!acceptance.Accepts(_plan.TrialRating, _plan.Rating))
        {
            _plan.Reject(_move);
            return false;
        }

        bool hasChanged = Ratings.Compare(_plan.TrialRating, _plan.Rating) != 0;
        _plan.Accept(_move);
        return hasChanged;
    }
}
