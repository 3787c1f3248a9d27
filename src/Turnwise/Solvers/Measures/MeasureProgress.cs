using Turnwise.Numbers;
using Turnwise.Results;
using Turnwise.Timing;

namespace Turnwise.Solvers.Measures;

/// <summary>A plan that keeps the rules and the bounds.</summary>
/// <param name="Plan">The plan.</param>
/// <param name="Costs">By agent.</param>
/// <param name="Values">By rank, the criteria's values.</param>
internal sealed record RankedPlan<T>(Plan Plan, T[] Costs, T[] Values);

/// <summary>The second stage's best plan and its lower bounds. Plans may be offered on any thread.</summary>
internal sealed class MeasureProgress<T>
    where T : struct, IInteger<T>
{
    private readonly Lock _gate = new();
    private readonly MeasureProblem<T> _problem;
    private readonly SearchProgress? _reports;
    private readonly JobPlace<T>[] _places;
    private readonly T[] _terms;

    /// <summary>By rank. Each holds while the criteria before it are at their least.</summary>
    private readonly T[] _bounds;

    /// <param name="problem">The question.</param>
    /// <param name="first">A plan that keeps the rules and the bounds.</param>
    /// <param name="reports">Is told of each better plan.</param>
    public MeasureProgress(MeasureProblem<T> problem, Plan first, SearchProgress? reports)
    {
        _problem = problem;
        _reports = reports;
        _terms = new T[problem.JobCount];
        _places = new JobPlace<T>[problem.JobCount];
        for (int job = 0; job < _places.Length; job++)
        {
            _places[job] = JobPlace<T>.Open(job, problem.Windows.EarliestStarts[job], problem.Windows.EarliestEnd(job));
        }

        _bounds = ValuesOfPlaces();
        Best = Rate(first) ?? throw new ArgumentException("The plan breaks a rule or a bound.", nameof(first));
    }

    public RankedPlan<T> Best { get; private set; }

    /// <summary>How many criteria, from the first, are at their least.</summary>
    public int ProvenRanks => Enumerable.Range(0, _bounds.Length).TakeWhile(MeetsBound).Count();

    public bool MeetsBound(int rank) => Best.Values[rank] <= _bounds[rank];

    public void RaiseBound(int rank, T bound) => _bounds[rank] = T.Max(_bounds[rank], bound);

    /// <summary>Keeps a plan if it keeps the rules and is the best so far.</summary>
    public void Offer(Plan plan) => Offer(Rate(_problem.Places.CountsDays ? WithoutEmptyStops(plan) : plan));

    public void Offer(RankedPlan<T>? plan)
    {
        lock (_gate)
        {
            if (plan is not null && plan.Values.SequenceCompareTo(Best.Values) < 0)
            {
                Take(plan);
            }
        }
    }

    /// <summary>Makes a plan the best, whatever the tie-breaks say.</summary>
    public void Take(RankedPlan<T> plan)
    {
        Best = plan;
        _reports?.Replace(_problem.Scaled, plan.Costs, plan.Plan);
    }

    /// <summary>Null where the plan breaks a rule or a bound.</summary>
    public RankedPlan<T>? Rate(Plan plan)
    {
        ScheduleDecoder<T> decoder = _problem.Decoder;
        if (decoder.Time(plan) is not { } timed || decoder.CostsOf(timed, _problem.Bounds) is not { } costs)
        {
            return null;
        }

        lock (_gate)
        {
            foreach ((int machine, int[] sequence) in plan.Sequences.Index())
            {
                int previous = JobPlace<T>.None;
                foreach (int job in sequence)
                {
                    _places[job] = _problem.Places.Read(job, machine, previous, timed.Runs);
                    previous = job;
                }
            }

            return new RankedPlan<T>(plan, costs, ValuesOfPlaces());
        }
    }

    private T[] ValuesOfPlaces() =>
        Array.ConvertAll(_problem.Criteria, criterion => criterion.ValueOf(_places, _terms));

    /// <summary>A machine with no wear is not maintained, although that could hold a job back until its day.</summary>
    private Plan WithoutEmptyStops(Plan plan)
    {
        while (plan.EarlyStops is { } stops && stops.Contains(true) && _problem.Decoder.Time(plan) is { } timed)
        {
            bool[] kept = [.. stops];
            foreach ((int machine, int[] sequence) in plan.Sequences.Index())
            {
                long wear = _problem.Decoder.Timers[machine].Start.Wear;
                foreach (int job in sequence)
                {
                    kept[job] &= wear > 0;
                    wear = timed.Runs[job].State.Wear;
                }
            }

            if (kept.SequenceEqual(stops))
            {
                break;
            }

            plan = plan with { EarlyStops = kept };
        }

        return plan;
    }
}
