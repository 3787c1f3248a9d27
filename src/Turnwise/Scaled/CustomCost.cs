using Turnwise.Messages;
using Turnwise.Numbers;
using Turnwise.Problems;

namespace Turnwise.Scaled;

/// <summary>
/// A user's own function. Each value is held to its step, and to the values at the two ends of its range.
/// </summary>
internal sealed class CustomCost<T> : ICostFunction<T>
    where T : struct, IInteger<T>
{
    private readonly int _index;
    private readonly Job _job;
    private readonly Cost _cost;
    private readonly Rational _ticksPerUnit;
    private readonly Rational _scale;
    private readonly CostAtTime _first;
    private readonly CostAtTime _last;

    public CustomCost(ResolvedProblem problem, int job, Scaling scaling)
    {
        _index = job;
        _job = problem.Jobs[job];
        _cost = problem.CostOf(job);
        _ticksPerUnit = scaling.TicksPerUnit;
        _scale = scaling.CostScales[problem.Agents.OfJob[job]];
        _first = Evaluate(problem.Modes.ShortestOf(job).Duration);
        _last = Evaluate(problem.Horizon);
    }

    public T At(T end)
    {
        Rational time = Rational.Max(_first.Time, Rational.Min(_last.Time, end.AsRational / _ticksPerUnit));
        CostAtTime value = Evaluate(time);
        if (!(value.Cost / _cost.Step).IsInteger)
        {
            throw Refuse(CostMessages.CustomCostOffStep(_job.Name, value, _cost.Step));
        }

        if (value.Cost < _first.Cost || value.Cost > _last.Cost)
        {
            throw Refuse(CostMessages.CustomCostFalls(_job.Name, _first, value, _last));
        }

        return T.Of(value.Cost * _scale);
    }

    private CostAtTime Evaluate(Rational time) => new(_cost.At(_job, time), time);

    private InvalidProblemException Refuse(Message reason) => new(reason, _index, nameof(Job.Cost));
}
