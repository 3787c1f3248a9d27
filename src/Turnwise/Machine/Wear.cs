using System.Runtime.CompilerServices;
using Turnwise.Messages;

namespace Turnwise.Machine;

/// <summary>The maintenance rule, and its arithmetic.</summary>
internal sealed class Wear
{
    public const long MaxCount = 1_000_000_000_000,
        MaxStops = 5_000_000;

    /// <summary>An interval that no list can fill.</summary>
    private const long Never = long.MaxValue / 2;

    private readonly Problem _problem;

    public Wear(Problem problem)
    {
        _problem = problem;
        Validate(problem);
        Length = problem.Maintenance ?? 0;
        Every = problem.MaintainEvery ?? (problem.Maintenance is null ? null : problem.WearLimit) ?? Never;
        Used = Math.Min(problem.SinceMaintenance, Every);
        Total = problem.Count == WearCount.Jobs ? problem.Jobs.Count : problem.Jobs.Sum(job => job.Quantity);
        if (Stops(Total) > MaxStops)
        {
            throw new InvalidProblemException(
                $"That makes {Phrases.Number(Stops(Total))} maintenance stops; the limit is {Phrases.Number(MaxStops)}.",
                field: nameof(Problem.MaintainEvery)
            );
        }
    }

    public Rational Length { get; }

    public long Every { get; }

    public bool HasInterval => Every != Never;

    /// <summary>The count at time zero. An overdue machine counts as just full, so it is maintained first.</summary>
    public long Used { get; }

    /// <summary>The count of the whole list.</summary>
    public long Total { get; }

    public string Noun => _problem.Count == WearCount.Jobs ? "job" : "piece";

    /// <summary>How much may run before the machine fails, or null where it is always maintained in time.</summary>
    public long? FailsAfter
    {
        get
        {
            long before = Used == Every ? 0 : Used;
            return _problem.WearLimit is long limit && Math.Min(Every, before + Total) > limit
                ? Math.Max(0, limit - before)
                : null;
        }
    }

    public long CountOf(Job job) => _problem.Count == WearCount.Jobs ? 1 : job.Quantity;

    /// <summary>The maintenances before the first <paramref name="count"/> jobs or pieces are done. None follows the last.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public long Stops(long count) => Stops(Used, count);

    /// <summary>The same, for a machine that has already run <paramref name="used"/>.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public long Stops(long used, long count) => used + count <= Every ? 0 : (used + count - 1) / Every;

    private static void Validate(Problem problem)
    {
        (string Field, string Message)? fault = problem switch
        {
            { MaintainEvery: < 1 or > MaxCount } => (
                nameof(Problem.MaintainEvery),
                $"The maintenance interval is {problem.MaintainEvery}; {From(1)}."
            ),
            { WearLimit: < 1 or > MaxCount } => (
                nameof(Problem.WearLimit),
                $"The wear limit is {problem.WearLimit}; {From(1)}."
            ),
            { SinceMaintenance: < 0 or > MaxCount } => (
                nameof(Problem.SinceMaintenance),
                $"The count since maintenance is {problem.SinceMaintenance}; {From(0)}."
            ),
            { Maintenance.Sign: < 0 } => (
                nameof(Problem.Maintenance),
                $"A maintenance takes {problem.Maintenance}; expected zero or more."
            ),
            { Maintenance: null } and ({ MaintainEvery: not null } or { MaintainOnChange: true }) => (
                nameof(Problem.Maintenance),
                "Say how long a maintenance takes."
            ),
            { Maintenance: not null, MaintainEvery: null, WearLimit: null, MaintainOnChange: false } => (
                nameof(Problem.MaintainEvery),
                "A maintenance has a length, but nothing says when it is due."
            ),
            _ => null,
        };
        if (fault is var (field, message))
        {
            throw new InvalidProblemException(message, field: field);
        }

        static string From(int least) => $"expected a whole number from {least} to {Phrases.Number(MaxCount)}";
    }
}
