using Turnwise.Numbers;
using Turnwise.Results;
using Turnwise.Scaled;
using Turnwise.Timing;

namespace Turnwise.Promising;

/// <summary>Measures the <see cref="Disturbance"/> of plans.</summary>
internal sealed class DisturbanceMeter<T>
    where T : struct, IInteger<T>
{
    private const int NotInBaseline = -1;

    private readonly ScaledProblem<T> _problem;
    private readonly int[] _datedJobs;
    private readonly T[] _harmlessEnds;
    private readonly int[] _machines;
    private readonly int[] _places;

    public DisturbanceMeter(ScaledProblem<T> problem, PromisedOrder order, Baseline baseline)
    {
        _problem = problem;
        _datedJobs = Array.FindAll(order.OtherJobs, order.CanBeDelayed);
        _harmlessEnds = [.. baseline.Ends.Select((end, job) => T.Max(problem.Due[job], problem.LastTickBy(end)))];
        _machines = baseline.Plan.FindMachines(problem.JobCount);
        _places = new int[problem.JobCount];
        Array.Fill(_places, NotInBaseline);
        foreach ((int place, int job) in baseline.Plan.Sequences.SelectMany(sequence => sequence.Index()))
        {
            _places[job] = place;
        }
    }

    public Disturbance Measure(Plan plan, TimedPlan<T> timed)
    {
        double harm = 0;
        double tardiness = 0;
        foreach (int job in _datedJobs)
        {
            T end = timed.Runs[job].End;
            harm += T.Max(T.Zero, end - _harmlessEnds[job]).AsDouble;
            tardiness += T.Max(T.Zero, end - _problem.Due[job]).AsDouble;
        }

        return new Disturbance(harm, tardiness, DistanceOf(plan));
    }

    private long DistanceOf(Plan plan)
    {
        long distance = 0;
        foreach ((int machine, int[] sequence) in plan.Sequences.Index())
        {
            int place = 0;
            foreach (int job in sequence)
            {
                if (_places[job] != NotInBaseline)
                {
                    distance += _machines[job] == machine ? Math.Abs(place - _places[job]) : _places.Length;
                    place++;
                }
            }
        }

        return distance;
    }
}
