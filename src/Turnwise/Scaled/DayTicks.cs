using Turnwise.Numbers;
using Turnwise.Problems;

namespace Turnwise.Scaled;

/// <summary>The clock ticks of one day, from its first until the next day's first, as far as a job can start.</summary>
internal readonly record struct DayTicks<T>(T From, T Until)
    where T : struct, IInteger<T>
{
    public DayTicks(ScaledProblem<T> problem, Day day)
        : this(FirstTickFrom(problem, day.From), FirstTickFrom(problem, day.Until)) { }

    /// <summary>By how many ticks a time misses the day.</summary>
    public T DistanceFrom(T time) => T.Max(T.Zero, T.Max(From - time, time - Until + T.One));

    private static T FirstTickFrom(ScaledProblem<T> problem, Rational time)
    {
        Rational tick = (time * problem.TicksPerUnit).Ceiling();
        return T.Of(Rational.Max(0, Rational.Min(tick, problem.ClockHorizon.AsRational + 1)));
    }
}
