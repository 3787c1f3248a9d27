using System.Runtime.CompilerServices;
using Turnwise.Costs;
using Turnwise.Machine;
using Turnwise.Numbers;

namespace Turnwise;

/// <summary>
/// A model in whole numbers, as flat arrays: all that a search reads. Times are ticks of work unless they are named
/// clock. A cost or a bound is a whole number on its agent's own scale.
/// </summary>
internal sealed class Instance<T>
    where T : struct, IInteger<T>
{
    private readonly Wear _wear;

    public Instance(ResolvedProblem model, Scaling scaling)
    {
        (Model, _wear, TicksPerUnit, Scales, Agent) = (
            model,
            model.Wear,
            scaling.TicksPerUnit,
            scaling.CostScales,
            model.Agents.Of
        );
        Maintenance = Ticks(_wear.Length);
        Hours = model.Hours is null ? null : new WorkingTime<T>(model.Hours, TicksPerUnit);
        ClockHorizon = T.Of(scaling.Horizon);
        Horizon = WorkBy(ClockHorizon);

        int jobs = model.Jobs.Length;
        (Duration, Count, Cap, Due, Curves, Counts) = (
            new T[jobs],
            new long[jobs],
            new T[jobs],
            new T[jobs],
            new Curve<T>[jobs],
            new bool[jobs]
        );
        (Least, Greatest) = (new T[Scales.Length], new T[Scales.Length]);
        var seen = new bool[Scales.Length];
        var curves = new Curves<T>(model, scaling);
        T latestDue = ClockHorizon;
        for (int j = 0; j < jobs; j++)
        {
            Job job = model.Jobs[j];
            (Duration[j], Count[j], Due[j]) = (
                Ticks(job.Duration),
                _wear.CountOf(job),
                Ticks(job.Due.GetValueOrDefault())
            );
            Cap[j] = job.Deadline is { } deadline ? WorkBy(ClockDeadline(deadline)) : Horizon;
            latestDue = T.Max(latestDue, Due[j]);
            if (Counts[j] = model.CostOf(j).Counts(job))
            {
                int agent = Agent[j];
                Curves[j] = curves.Of(j, Due[j]);
                (T least, T greatest) = (Curves[j].At(Duration[j]), Curves[j].At(ClockHorizon));
                (Least[agent], Greatest[agent]) = seen[agent]
                    ? (Join(Least[agent], least), Join(Greatest[agent], greatest))
                    : (least, greatest);
                seen[agent] = true;

                T Join(T sofar, T cost) => IsSummed(agent) ? sofar + cost : T.Max(sofar, cost);
            }
        }

        for (int j = 0; j < jobs; j++)
        {
            if (Counts[j] && IsSummed(Agent[j]))
            {
                Curves[j] = Curves[j] with { Offset = Curves[j].Offset + Least[Agent[j]] - Curves[j].At(Duration[j]) };
            }

            Due[j] =
                model.Jobs[j].Due is not null ? Due[j]
                : Cap[j] < Horizon ? ClockDeadline(model.Jobs[j].Deadline ?? 0)
                : latestDue + T.One;
        }
    }

    public ResolvedProblem Model { get; }

    public int Jobs => Duration.Length;

    public int Agents => Scales.Length;

    public Rational TicksPerUnit { get; }

    public Rational[] Scales { get; }

    public int[] Agent { get; }

    public T[] Duration { get; }

    /// <summary>What each job adds to the maintenance count.</summary>
    public long[] Count { get; }

    /// <summary>Each job's hard deadline, at most <see cref="Horizon"/>.</summary>
    public T[] Cap { get; }

    /// <summary>In clock ticks. A job without a due date has its deadline here, or else a time after all others.</summary>
    public T[] Due { get; }

    /// <summary>
    /// Flat at zero for a job that does not count. Under a summed cost a curve includes the least costs of the agent's
    /// other jobs, so that there too no curve can be above the agent's cost, and the exact method gives lower bounds.
    /// </summary>
    public Curve<T>[] Curves { get; }

    /// <summary>Whether each job has a part in its agent's cost.</summary>
    public bool[] Counts { get; }

    /// <summary>No schedule costs an agent less. No search goes below it, which the curves' inverses rely on.</summary>
    public T[] Least { get; }

    /// <summary>No schedule costs an agent more.</summary>
    public T[] Greatest { get; }

    public T Maintenance { get; }

    public T Horizon { get; }

    public T ClockHorizon { get; }

    public WorkingTime<T>? Hours { get; }

    /// <summary>E(S): when a set of jobs is finished if it runs first, given its total duration and count.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public T End(T duration, long count) => duration + (Maintenance * T.Of(_wear.Stops(count)));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public T ClockAt(T work) => Hours is null ? work : Hours.ClockAt(work);

    public T WorkBy(T clock) => Hours is null ? clock : Hours.WorkBy(clock);

    /// <summary>The latest end under a bound, kept from <paramref name="low"/> to <paramref name="high"/>, for a curve that is not flat.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public T Deadline(int job, T bound, T low, T high) =>
        Hours is null
            ? Curves[job].Latest(bound, low, high)
            : T.Max(low, T.Min(high, Hours.WorkBy(Curves[job].Latest(bound, T.Zero, ClockHorizon))));

    /// <summary>A job's own latest end under a bound of at least its least cost.</summary>
    public T Deadline(int job, T bound) =>
        Curves[job].IsFlat ? Cap[job] : Deadline(job, bound, T.Min(T.Zero, Cap[job]), Cap[job]);

    public bool IsSummed(int agent) => Model.AgentCosts[agent].IsSummed;

    /// <summary>An agent's cost once a job has ended at a clock time. Before any job it is <see cref="Least"/>.</summary>
    public T Charge(T sofar, int job, T end) =>
        !Counts[job] ? sofar
        : IsSummed(Agent[job]) ? sofar + Curves[job].At(end) - Least[Agent[job]]
        : T.Max(sofar, Curves[job].At(end));

    public T Ticks(Rational time) => T.Of(time * TicksPerUnit);

    public Rational Time(T clock) => clock.AsRational / TicksPerUnit;

    /// <summary>The last clock tick that keeps a hard deadline, from -1 to the horizon.</summary>
    public T ClockDeadline(Rational deadline) =>
        T.Of(Rational.Max(-1, (Rational.Min(deadline, Model.Horizon) * TicksPerUnit).Floor()));

    public Rational Cost(int agent, T bound) => bound.AsRational / Scales[agent];

    public Rational[] Costs(ReadOnlySpan<T> bounds)
    {
        var costs = new Rational[bounds.Length];
        for (int agent = 0; agent < costs.Length; agent++)
        {
            costs[agent] = Cost(agent, bounds[agent]);
        }

        return costs;
    }

    /// <summary>A lower bound on a linear goal, raised to the next value that whole-numbered costs can give it.</summary>
    public Rational RoundUp(Objectives.Goal goal, Rational bound)
    {
        Rational constant = goal.At(new Rational[Agents]),
            scale = goal.Coefficients!.Select((factor, agent) => factor / Scales[agent])
                .Aggregate((Rational)1, (sofar, factor) => factor.ScaleToInteger(sofar));
        return constant + (((bound - constant) * scale).Ceiling() / scale);
    }

    /// <summary>The bounds that limits set: at most <see cref="Greatest"/>, and below <see cref="Least"/> where a limit is out of reach.</summary>
    public T[] Bounds(Rational?[] limits)
    {
        T[] bounds = [.. Greatest];
        for (int agent = 0; agent < bounds.Length; agent++)
        {
            if (limits[agent] is { } limit && limit < Cost(agent, Greatest[agent]))
            {
                bounds[agent] =
                    limit < Cost(agent, Least[agent]) ? Least[agent] - T.One : T.Of((limit * Scales[agent]).Floor());
            }
        }

        return bounds;
    }
}
