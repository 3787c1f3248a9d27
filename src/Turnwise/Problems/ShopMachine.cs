using System.Collections.ObjectModel;
using Turnwise.Problems.Calendars;

namespace Turnwise;

/// <summary>
/// One machine, or a group of like ones. Each setting that is null is taken from the <see cref="Problem"/>. Immutable.
/// </summary>
public sealed record ShopMachine
{
    /// <summary>Makes a machine with the problem's own settings.</summary>
    /// <param name="name">What <see cref="Job.Machines"/> calls it.</param>
    public ShopMachine(string name) => Name = name;

    /// <summary>The machine's name, which no other may have.</summary>
    public string Name { get; init; }

    /// <summary>
    /// The number of like machines. Three of "Lathe" are called "Lathe 1" to "Lathe 3", and a job that names "Lathe"
    /// may run on any of them.
    /// </summary>
    public int Copies { get; init; } = 1;

    /// <inheritdoc cref="Problem.MaintainEvery"/>
    public long? MaintainEvery { get; init; }

    /// <inheritdoc cref="Problem.Maintenance"/>
    public Rational? Maintenance { get; init; }

    /// <inheritdoc cref="Problem.WearLimit"/>
    public long? WearLimit { get; init; }

    /// <inheritdoc cref="Problem.Count"/>
    public WearCount? Count { get; init; }

    /// <inheritdoc cref="Problem.WearUnit"/>
    public Rational? WearUnit { get; init; }

    /// <inheritdoc cref="Problem.SinceMaintenance"/>
    public long? SinceMaintenance { get; init; }

    /// <inheritdoc cref="Problem.Changeover"/>
    public Rational? Changeover { get; init; }

    /// <inheritdoc cref="Problem.Changeovers"/>
    public IReadOnlyDictionary<(string From, string To), Rational>? Changeovers
    {
        get;
        init => field = value is null ? null : new ReadOnlyDictionary<(string, string), Rational>(value.ToDictionary());
    }

    /// <inheritdoc cref="Problem.ForbiddenChanges"/>
    public IReadOnlyList<(string From, string To)>? ForbiddenChanges
    {
        get;
        init => field = value is null ? null : [.. value];
    }

    /// <inheritdoc cref="Problem.MaintainOnChange"/>
    public bool? MaintainOnChange { get; init; }

    /// <inheritdoc cref="Problem.CurrentFamily"/>
    public string? CurrentFamily { get; init; }

    /// <inheritdoc cref="Problem.NoPause"/>
    public bool? NoPause { get; init; }

    /// <summary>In place of the <see cref="ShopCalendar.Shifts"/> of <see cref="Problem.Calendar"/>.</summary>
    public IReadOnlyList<string>? Shifts
    {
        get;
        init => field = value is null ? null : [.. value];
    }

    /// <summary>In place of the <see cref="ShopCalendar.Closed"/> of <see cref="Problem.Calendar"/>.</summary>
    public IReadOnlyList<(DateTime From, DateTime To)>? Closed
    {
        get => ClosedPeriods?.Select(period => period.Dates).ToArray();
        init => ClosedPeriods = value?.Select(ClosedPeriod.Of).ToArray();
    }

    /// <inheritdoc cref="ShopCalendar.ClosedPeriods"/>
    internal IReadOnlyList<ClosedPeriod>? ClosedPeriods { get; init; }
}
