using Turnwise.Numbers;
using Turnwise.Results;
using Turnwise.Solvers.Heuristic;

namespace Turnwise.Solvers.Measures;

/// <summary>How one run of the <see cref="Annealer{T}"/> goes.</summary>
/// <param name="Work">Its length, in timings of a job.</param>
/// <param name="Temperature">At its start, in the criterion's units.</param>
/// <param name="Breaches">Whether it may pass through plans that break the rules or the bounds.</param>
internal sealed record Cooling(long Work, double Temperature, Breaches Breaches);

internal enum Breaches
{
    Forbidden,
    Priced,
}

/// <summary>
/// Simulated annealing on one criterion, with the earlier ones held at the best plan's values. The price of a breach
/// rises while the plan has one, and falls while it has none. It has one thread and counts work, not time, so that a
/// run which is not cut short is the same everywhere.
/// </summary>
internal sealed class Annealer<T>
    where T : struct, IInteger<T>
{
    // The last temperature, as a share of the first.
    private const double LastShare = 0.1;

    // What a job out of the reference order adds, as a share of the temperature. It keeps the plan from being shuffled.
    private const double DisorderShare = 1.5;

    private const double FirstPrice = 1;
    private const double LeastPrice = 0.05;
    private const double PriceOfForbiddenBreach = 1e9;
    private const double PriceStep = 1.05;

    // One move in so many returns a job to its place.
    private const int MovesPerReturn = 8;

    // A longer move is tried the more seldom the longer it is, since it takes so much longer to rate.
    private const int UsualMoveLength = 40;

    // In timings of a job.
    private const long WorkPerMove = 5;
    private const long LeastWorkPerStep = 300;

    // After each step the temperature and the price change.
    private const int StepsPerRun = 500;

    private readonly MeasureProgress<T> _progress;
    private readonly int _rank;
    private readonly MeasuredPlan<T> _plan;
    private readonly Random _random = new(0);
    private readonly MoveSampler<T> _sampler;
    private readonly ReturnOperator<T> _return;
    private readonly Move _move = new();
    private long _moves;
    private double _temperature;
    private double _price;

    /// <summary>The values to hold, and last the one to beat.</summary>
    private T[] _best = [];
    private Plan? _found;

    public Annealer(MeasureProblem<T> problem, MeasureProgress<T> progress, int rank)
    {
        _progress = progress;
        _rank = rank;
        _plan = new MeasuredPlan<T>(problem, rank);
        _sampler = new MoveSampler<T>(_plan.Timing, _random);
        _return = new ReturnOperator<T>(_plan.Timing, _random, problem.Reference);
    }

    private long Work => _plan.Work + (WorkPerMove * _moves);

    public void Run(Plan start, Cooling cooling, SearchBudget budget)
    {
        if (budget.IsSpent || !_plan.TryLoad(start))
        {
            return;
        }

        _best = _progress.Best.Values[..(_rank + 1)];
        _price = cooling.Breaches == Breaches.Priced ? FirstPrice : PriceOfForbiddenBreach;
        double seconds = budget.RemainingSeconds;
        long firstWork = Work;
        double done = 0;
        while (done < 1 && !_progress.MeetsBound(_rank) && !budget.IsSpent)
        {
            _temperature = cooling.Temperature * Math.Pow(LastShare, done);
            Walk(Work + Math.Max(LeastWorkPerStep, cooling.Work / StepsPerRun));
            OfferWhatWasFound();
            if (cooling.Breaches == Breaches.Priced)
            {
                _price = Breach() > 0 ? _price * PriceStep : Math.Max(LeastPrice, _price / PriceStep);
            }

            double timeUsed = budget.IsLimited ? 1 - (budget.RemainingSeconds / seconds) : 0;
            done = Math.Max(timeUsed, (double)(Work - firstWork) / cooling.Work);
        }

        // The cold plan is tidier than an earlier one of the same value.
        _progress.Offer(_plan.Timing.Sequences.ToPlan());
    }

    private void Walk(long untilWork)
    {
        double energy = (_price * Breach()) + Energy();
        while (Work < untilWork)
        {
            _moves++;
            if (!TryDraw() || !_plan.Try(_move))
            {
                continue;
            }

            // No energy is below zero, so a breach alone can rule a move out before its criteria are worked out.
            double limit = energy - (_temperature * Math.Log(1 - _random.NextDouble()));
            double breach = _price * _plan.Breach > limit ? _plan.Breach : Breach();
            double trial = _price * breach > limit ? double.PositiveInfinity : (_price * breach) + Energy();
            if (trial > limit)
            {
                _plan.Reject(_move);
                continue;
            }

            _plan.Accept(_move);
            energy = trial;
            if (breach == 0 && _plan.Ranks[_rank].Value < _best[_rank])
            {
                _best[_rank] = _plan.Ranks[_rank].Value;
                _found = _plan.Timing.Sequences.ToPlan();
            }
        }
    }

    private bool TryDraw()
    {
        if (_random.Next(MovesPerReturn) == 0)
        {
            _move.Clear();
            return _return.TryPropose(_random.Next(_plan.Timing.Runs.Length), _move);
        }

        return _sampler.TryDraw(_move) && _random.Next(_move[0].Jobs.Count + 1) <= UsualMoveLength;
    }

    /// <summary>Of the rules, the bounds and the earlier criteria.</summary>
    private double Breach()
    {
        double breach = _plan.Breach;
        for (int rank = 0; rank < _rank; rank++)
        {
            T excess = _plan.ValueOf(rank) - _best[rank];
            breach += MeasuredPlan<T>.BreachOf(excess.AsDouble, _plan.Ranks[rank].Unit);
        }

        return breach;
    }

    private double Energy()
    {
        CriterionTally<T> tally = _plan.Ranks[_rank];
        double disorder = DisorderShare * _temperature * (_plan.Disorder?.TermCount ?? 0);
        return (_plan.ValueOf(_rank).AsDouble / tally.Unit) + tally.Guide + disorder;
    }

    private void OfferWhatWasFound()
    {
        if (_found is not null)
        {
            _progress.Offer(_found);
            _found = null;
        }
    }
}
