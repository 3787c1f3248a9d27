using Turnwise.Numbers;
using Turnwise.Problems;
using Turnwise.Replanning;
using Turnwise.Scaled;
using Turnwise.Solvers.Bounds;
using Turnwise.Timing;

namespace Turnwise.Solvers.Measures;

/// <summary>The second stage's question: the best plan by ranked criteria that keeps the agents' costs.</summary>
internal sealed class MeasureProblem<T>
    where T : struct, IInteger<T>
{
    /// <param name="decoder">The machines and the jobs.</param>
    /// <param name="bounds">The most that each agent's cost may be. Some plan keeps them.</param>
    public MeasureProblem(ScheduleDecoder<T> decoder, T[] bounds)
    {
        Decoder = decoder;
        Bounds = bounds;
        Places = new PlaceReader<T>(decoder);
        MeanDuration = Math.Max(1, Scaled.Modes.Average(mode => mode.Duration.AsDouble));
        DueDates = FindDueDates();
        Reference = new ReferenceOrder(
            Resolved.Previous is { } previous
                ? new CarriedPlan(Resolved, previous, NewJobs.ByDueDate).Order
                : new IndexSorter<T>().Order(Scaled.Due).ToArray()
        );

        IEnumerable<Measure> asked = Resolved.Stated.Then;
        Measure[] measures = [.. (Resolved.Previous is null ? asked : asked.Append(Measure.Moves)).Distinct()];
        Measure lateness = Resolved.Previous is null ? Measure.TotalTardiness : Measure.LateJobs;
        AskedRanks = asked.Distinct().Count();
        MainRanks = measures.Length;
        Criteria = [.. measures.Union([lateness]).Select(CriterionOf), .. LastTieBreaks()];
    }

    public ScheduleDecoder<T> Decoder { get; }

    public ScaledProblem<T> Scaled => Decoder.Problem;

    public ResolvedProblem Resolved => Scaled.Resolved;

    public int JobCount => Scaled.JobCount;

    public T[] Bounds { get; }

    /// <summary>
    /// By rank: the measures that were asked for, then moves if there is a previous plan, and then tie-breaks.
    /// </summary>
    public Criterion<T>[] Criteria { get; }

    /// <summary>How many of the criteria the user has asked for.</summary>
    public int AskedRanks { get; }

    /// <summary>How many of the criteria are not tie-breaks.</summary>
    public int MainRanks { get; }

    public PlaceReader<T> Places { get; }

    /// <summary>The previous plan's order, or else that of the due dates.</summary>
    public ReferenceOrder Reference { get; }

    /// <summary>By job, in clock ticks. Only the last step of an order has one, and others the horizon.</summary>
    public T[] DueDates { get; }

    /// <summary>In ticks, and at least 1.</summary>
    public double MeanDuration { get; }

    public TimeWindows<T> Windows => field ??= new TimeWindows<T>(Decoder);

    /// <summary>By job, in clock ticks. No plan within the bounds ends it later.</summary>
    public T[] LatestEnds => field ??= Windows.LatestEnds(Bounds);

    public int RankOf(Measure measure) => Array.FindIndex(Criteria, criterion => criterion.Measure == measure);

    /// <summary>A criterion's value in the problem's own units.</summary>
    public Rational Unscale(Measure measure, T value) =>
        measure is Measure.LateJobs or Measure.Moves ? value.AsRational : Scaled.Time(value);

    private T[] FindDueDates()
    {
        var dueDates = new T[JobCount];
        for (int job = 0; job < JobCount; job++)
        {
            bool counts = Resolved.Jobs[job].Due is not null && Resolved.Stated.List.IsLastStep(job);
            dueDates[job] = counts ? Scaled.Due[job] : Scaled.ClockHorizon;
        }

        return dueDates;
    }

    private Criterion<T> CriterionOf(Measure measure) =>
        measure switch
        {
            Measure.LateJobs => new LateOrders<T>(DueDates, MeanDuration),
            Measure.TotalTardiness => new TotalTardiness<T>(DueDates, MeanDuration),
            Measure.Makespan => new Makespan<T>(JobCount, MeanDuration),
            Measure.ChangeoverTime => new ChangeoverTime<T>(Decoder),
            Measure.Moves when Resolved.Previous is { Days: { } days } previous => new MovedToOtherDay<T>(
                Scaled,
                previous,
                days,
                MeanDuration
            ),
            Measure.Moves when Resolved.Previous is { } previous => new MovedOutOfOrder<T>(
                Resolved,
                previous,
                MeanDuration
            ),
            _ => throw new ArgumentOutOfRangeException(nameof(measure)),
        };

    private IEnumerable<Criterion<T>> LastTieBreaks()
    {
        if (Resolved.Previous is not null || !Resolved.IsHard)
        {
            yield return new Disorder<T>(Reference);
        }

        if (Resolved.IsHard)
        {
            yield return new SumOfEnds<T>(MeanDuration);
        }
    }
}
