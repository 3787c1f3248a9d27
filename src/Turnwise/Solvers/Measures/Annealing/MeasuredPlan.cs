using Turnwise.Numbers;
using Turnwise.Results;
using Turnwise.Solvers.Heuristic;

namespace Turnwise.Solvers.Measures;

/// <summary>A plan that is being changed, with its criteria up to one rank and its breach of the bounds.</summary>
internal sealed class MeasuredPlan<T>
    where T : struct, IInteger<T>
{
    // In units. Even the smallest breach counts for so much.
    private const double LeastBreach = 0.1;

    // A pass over so many jobs takes about as long as timing one.
    private const int JobsPassedPerTiming = 6;

    private readonly MeasureProblem<T> _problem;
    private readonly JobPlace<T>[] _places;
    private readonly List<JobPlace<T>> _savedPlaces = [];
    private readonly CriterionTally<T> _overrun;
    private readonly CriterionTally<T>[] _all;
    private readonly double _costUnit;
    private long _ownWork;

    public MeasuredPlan(MeasureProblem<T> problem, int rank)
    {
        _problem = problem;
        _places = new JobPlace<T>[problem.JobCount];
        Timing = new IncrementalEvaluator<T>(problem.Decoder, [], new CostBox<T>(problem.Bounds, problem.Bounds));
        Ranks = [.. problem.Criteria.Take(rank + 1).Select(Tally)];
        _overrun = Tally(new TotalDelay<T>(problem.LatestEnds, problem.MeanDuration));
        Disorder = problem.Criteria.Skip(rank + 1).OfType<Disorder<T>>().Select(Tally).FirstOrDefault();
        _all = Disorder is null ? [.. Ranks, _overrun] : [.. Ranks, _overrun, Disorder];
        _costUnit = FindCostUnit();
    }

    public IncrementalEvaluator<T> Timing { get; }

    /// <summary>By rank. The last is the one to minimise.</summary>
    public CriterionTally<T>[] Ranks { get; }

    /// <summary>Null unless it is one of the later ranks.</summary>
    public CriterionTally<T>? Disorder { get; }

    /// <inheritdoc cref="IncrementalEvaluator{T}.Work"/>
    public long Work => Timing.Work + _ownWork;

    /// <summary>How far the plan, with any move on trial, breaks the rules and the bounds, in units.</summary>
    public double Breach { get; private set; }

    public static double BreachOf(double excess, double unit) => excess > 0 ? LeastBreach + (excess / unit) : 0;

    public bool TryLoad(Plan plan)
    {
        if (!Timing.TryLoad(plan))
        {
            return false;
        }

        for (int job = 0; job < _places.Length; job++)
        {
            Update(job);
        }

        RateBreach(Timing.Rating);
        Save();
        return true;
    }

    /// <summary>A criterion's value, with the work that this takes counted.</summary>
    public T ValueOf(int rank)
    {
        _ownWork += Ranks[rank].IsSum ? 0 : _places.Length / JobsPassedPerTiming;
        return Ranks[rank].Value;
    }

    /// <inheritdoc cref="IncrementalEvaluator{T}.Try"/>
    public bool Try(Move move)
    {
        if (!Timing.Try(move))
        {
            return false;
        }

        for (int index = 0; index < Timing.RetimedCount; index++)
        {
            Update(Timing.RetimedJob(index));
        }

        RateBreach(Timing.TrialRating);
        return true;
    }

    public void Accept(Move move)
    {
        Timing.Accept(move);
        Save();
    }

    public void Reject(Move move)
    {
        Timing.Reject(move);
        foreach (JobPlace<T> place in _savedPlaces)
        {
            _places[place.Job] = place;
        }

        _savedPlaces.Clear();
        foreach (CriterionTally<T> tally in _all)
        {
            tally.Restore();
        }

        RateBreach(Timing.Rating);
    }

    private CriterionTally<T> Tally(Criterion<T> criterion) => new(criterion, _places);

    /// <summary>About what a job's cost rises by in a mean duration.</summary>
    private double FindCostUnit()
    {
        T horizon = _problem.Scaled.ClockHorizon;
        double meanRise = _problem.Scaled.Curves.Average(curve =>
            curve.At(horizon).AsDouble - curve.At(T.Zero).AsDouble
        );
        return Math.Max(1, meanRise * _problem.MeanDuration / (horizon.AsDouble + 1));
    }

    private void RateBreach(ReadOnlySpan<double> rating) =>
        Breach = BreachOf(_overrun.Value.AsDouble, _overrun.Unit) + BreachOf(Ratings.BreachOf(rating), _costUnit);

    private void Update(int job)
    {
        SequenceSet sequences = Timing.Sequences;
        _savedPlaces.Add(_places[job]);
        _places[job] = _problem.Places.Read(job, sequences.Machines[job], sequences.Previous[job], Timing.Runs);
        foreach (CriterionTally<T> tally in _all)
        {
            tally.Update(job);
        }
    }

    private void Save()
    {
        _savedPlaces.Clear();
        foreach (CriterionTally<T> tally in _all)
        {
            tally.Save();
        }
    }
}
