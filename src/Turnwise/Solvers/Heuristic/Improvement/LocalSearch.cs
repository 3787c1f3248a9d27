using Turnwise.Numbers;
using Turnwise.Results;

namespace Turnwise.Solvers.Heuristic;

/// <summary>
/// Iterated local search over plans, for any shop. It tries random moves and takes each that is better. At a local
/// optimum it shakes the plan a little and descends again.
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

    // In timings of a job.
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

            isFirst = false;
            Descend(mustStop);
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

    private void Descend(Func<bool> mustStop)
    {
        int jobCount = _plan.Runs.Length;
        long patience = jobCount * Math.Clamp(jobCount, MinPatiencePerJob, MaxPatiencePerJob);
        long nextLook = _plan.Work + WorkBetweenLooksAtClock;
        long idleMoves = 0;
        while (idleMoves < patience)
        {
            idleMoves = TryToImprove() ? 0 : idleMoves + 1;
            nextLook -= WorkPerMove;
            if (_plan.Work >= nextLook)
            {
                if (mustStop())
                {
                    return;
                }

                nextLook = _plan.Work + WorkBetweenLooksAtClock;
            }
        }
    }

    private bool TryToImprove()
    {
        if (!_sampler.TryDraw(_move) || !_plan.Try(_move))
        {
            return false;
        }

        if (Ratings.Compare(_plan.TrialRating, _plan.Rating) < 0)
        {
            _plan.Accept(_move);
            return true;
        }

        _plan.Reject(_move);
        return false;
    }
}
