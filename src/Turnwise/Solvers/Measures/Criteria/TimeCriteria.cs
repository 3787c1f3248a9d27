using Turnwise.Numbers;
using Turnwise.Timing;

namespace Turnwise.Solvers.Measures;

/// <summary>The sum of the ticks by which jobs end after given times.</summary>
/// <param name="times">By job.</param>
/// <param name="meanDuration">In ticks.</param>
internal class TotalDelay<T>(T[] times, double meanDuration) : Criterion<T>
    where T : struct, IInteger<T>
{
    public override double Unit => meanDuration;

    public override T TermOf(in JobPlace<T> place) => T.Max(T.Zero, place.End - times[place.Job]);
}

internal sealed class TotalTardiness<T>(T[] dueDates, double meanDuration) : TotalDelay<T>(dueDates, meanDuration)
    where T : struct, IInteger<T>
{
    public override Measure? Measure => Turnwise.Measure.TotalTardiness;
}

/// <summary>A count of the jobs that miss something. The search takes a near miss for half a miss.</summary>
internal abstract class MissCount<T>(double meanDuration) : Criterion<T>
    where T : struct, IInteger<T>
{
    protected const double GuideOfFarMiss = 0.5;

    // A miss by so many mean durations is halfway between near and far.
    private const double HalfwayDurations = 3;

    public override double Unit => 2;

    protected double GuideOfMissBy(T ticks) =>
        GuideOfFarMiss * ticks.AsDouble / (ticks.AsDouble + (HalfwayDurations * meanDuration));
}

internal sealed class LateOrders<T>(T[] dueDates, double meanDuration) : MissCount<T>(meanDuration)
    where T : struct, IInteger<T>
{
    public override Measure? Measure => Turnwise.Measure.LateJobs;

    public override T TermOf(in JobPlace<T> place) => place.End > dueDates[place.Job] ? T.One : T.Zero;

    public override double GuideOf(in JobPlace<T> place, T term) =>
        term.IsZero ? 0 : GuideOfMissBy(place.End - dueDates[place.Job]);
}

internal sealed class Makespan<T>(int jobCount, double meanDuration) : Criterion<T>
    where T : struct, IInteger<T>
{
    public override Measure? Measure => Turnwise.Measure.Makespan;

    public override bool IsSum => false;

    public override double Unit => meanDuration;

    public override T TermOf(in JobPlace<T> place) => place.End;

    /// <summary>These add up to the mean end.</summary>
    public override double GuideOf(in JobPlace<T> place, T term) => term.AsDouble / (jobCount * meanDuration);

    public override T Combine(ReadOnlySpan<JobPlace<T>> places, ReadOnlySpan<T> terms)
    {
        T latest = T.Zero;
        foreach (T end in terms)
        {
            latest = T.Max(latest, end);
        }

        return latest;
    }
}

internal sealed class ChangeoverTime<T>(ScheduleDecoder<T> decoder) : Criterion<T>
    where T : struct, IInteger<T>
{
    private readonly Rational _longest = decoder.Problem.Resolved.Machines.Max(machine => machine.LongestChangeover);

    public override Measure? Measure => Turnwise.Measure.ChangeoverTime;

    public override double Unit => Math.Max(1, (double)(_longest * decoder.Problem.TicksPerUnit) / 2);

    public override T TermOf(in JobPlace<T> place)
    {
        if (!place.IsPlaced || decoder.Timers[place.Machine] is not { Changeovers: { } table } timer)
        {
            return T.Zero;
        }

        int from = place.Previous == JobPlace<T>.None ? timer.Start.Family : decoder.Jobs[place.Previous].Family;
        int to = decoder.Jobs[place.Job].Family;
        return from == to ? T.Zero : table.Between(from, to);
    }
}

/// <summary>The last tie-break. It removes needless stops and changeovers, and spreads work over machines.</summary>
internal sealed class SumOfEnds<T>(double meanDuration) : Criterion<T>
    where T : struct, IInteger<T>
{
    public override double Unit => meanDuration;

    public override T TermOf(in JobPlace<T> place) => place.End;
}
