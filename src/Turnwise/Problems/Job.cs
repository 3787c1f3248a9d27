using System.Collections.ObjectModel;

namespace Turnwise;

/// <summary>
/// One order, or one step of an order. Times are in any one unit, counted from the start of the plan. Immutable.
/// </summary>
public sealed record Job
{
    // Most lists use none of the shop rules, and a million jobs should not pay for their fields.
    private readonly Rules _rules = Rules.None;

    /// <summary>Makes a job.</summary>
    /// <param name="id">Its name, which only the steps of one order may share.</param>
    /// <param name="agent">The customer or department that it belongs to.</param>
    /// <param name="duration">The time that it takes: zero or more.</param>
    /// <param name="due">When it is wanted.</param>
    /// <param name="weight">How much it counts: zero or more, by default 1.</param>
    public Job(string id, string agent, Rational duration, Rational? due = null, Rational? weight = null)
    {
        Id = id;
        Agent = agent;
        Duration = duration;
        Due = due;
        Weight = weight ?? 1;
    }

    /// <summary>The order's name.</summary>
    public string Id { get; init; }

    /// <summary>What results call the job: its id or, for step 20 of K1, <c>K1/20</c>.</summary>
    public string Name => Step is { } step ? $"{Id}/{step}" : Id;

    /// <summary>Whom the job belongs to. Names that differ in letter case are different agents.</summary>
    public string Agent { get; init; }

    /// <summary>The working time that the job takes, for all of its pieces.</summary>
    public Rational Duration { get; init; }

    /// <summary>When the job is wanted. Without it, the job is left out of any cost that needs a due date.</summary>
    public Rational? Due { get; init; }

    /// <summary>How much the job counts in its cost.</summary>
    public Rational Weight { get; init; }

    /// <summary>This job's own cost, in place of its agent's.</summary>
    public Cost? Cost
    {
        get => _rules.Cost;
        init => _rules = value == Cost ? _rules : _rules with { Cost = value };
    }

    /// <summary>A hard latest end.</summary>
    public Rational? Deadline
    {
        get => _rules.Deadline;
        init => _rules = value == Deadline ? _rules : _rules with { Deadline = value };
    }

    /// <summary>The earliest start.</summary>
    public Rational? Release
    {
        get => _rules.Release;
        init => _rules = value == Release ? _rules : _rules with { Release = value };
    }

    /// <summary>The names of the jobs that must be finished first. An order's id means its last step.</summary>
    public IReadOnlyList<string> After
    {
        get => _rules.After;
        init => _rules = value.Count == 0 && After.Count == 0 ? _rules : _rules with { After = [.. value] };
    }

    /// <summary>The number of pieces, at least 1. It matters under <see cref="WearCount.Pieces"/>.</summary>
    public long Quantity
    {
        get => _rules.Quantity;
        init => _rules = value == Quantity ? _rules : _rules with { Quantity = value };
    }

    /// <summary>The product, colour or tool. Jobs without one form a family of their own, named "".</summary>
    public string? Family
    {
        get => _rules.Family;
        init => _rules = value == Family ? _rules : _rules with { Family = value };
    }

    /// <summary>The machines that can run the job, of which the plan picks one. With none, any machine.</summary>
    public IReadOnlyList<string> Machines
    {
        get => Route.Machines;
        init => Route = value.Count + Machines.Count == 0 ? Route : Route with { Machines = [.. value] };
    }

    /// <summary>The job's duration on the machines where it is not <see cref="Duration"/>.</summary>
    public IReadOnlyDictionary<string, Rational> Durations
    {
        get => Route.Durations;
        init
        {
            if (value.Count + Durations.Count > 0)
            {
                Route = Route with { Durations = value.ToDictionary().AsReadOnly() };
            }
        }
    }

    /// <summary>
    /// Jobs that share an id are one order's steps, and run in rising order of this number. The order's cost counts
    /// once, with the due date and the weight of its last step.
    /// </summary>
    public Rational? Step
    {
        get => Route.Step;
        init => Route = value == Step ? Route : Route with { Step = value };
    }

    /// <summary>The least clock time from the end of the job's predecessors to its start.</summary>
    public Rational Wait
    {
        get => Route.Wait;
        init => Route = value == Wait ? Route : Route with { Wait = value };
    }

    /// <summary>The job starts exactly then.</summary>
    public Rational? FixedStart
    {
        get => Route.FixedStart;
        init => Route = value == FixedStart ? Route : Route with { FixedStart = value };
    }

    internal bool HasRules => !ReferenceEquals(_rules, Rules.None);

    private Routing Route
    {
        get => _rules.Routing;
        init => _rules = ReferenceEquals(value, Route) ? _rules : _rules with { Routing = value };
    }

    /// <summary>Apart from the other rules, so that a list for one machine does not pay for these fields.</summary>
    private sealed record Routing
    {
        public static readonly Routing None = new();

        public IReadOnlyList<string> Machines { get; init; } = [];

        public ReadOnlyDictionary<string, Rational> Durations { get; init; } =
            ReadOnlyDictionary<string, Rational>.Empty;

        public Rational? Step { get; init; }

        public Rational Wait { get; init; }

        public Rational? FixedStart { get; init; }

        public bool Equals(Routing? other) =>
            other is not null
            && Step == other.Step
            && Wait == other.Wait
            && FixedStart == other.FixedStart
            && Machines.SequenceEqual(other.Machines)
            && Durations.Count == other.Durations.Count
            && Durations.All(other.Durations.Contains);

        public override int GetHashCode() => HashCode.Combine(Step, Wait, FixedStart, Machines.Count);
    }

    private sealed record Rules
    {
        public static readonly Rules None = new();

        public Routing Routing { get; init; } = Routing.None;

        public Cost? Cost { get; init; }

        public Rational? Deadline { get; init; }

        public Rational? Release { get; init; }

        public IReadOnlyList<string> After { get; init; } = [];

        public long Quantity { get; init; } = 1;

        public string? Family { get; init; }

        public bool Equals(Rules? other) =>
            other is not null
            && Cost == other.Cost
            && Deadline == other.Deadline
            && Release == other.Release
            && Quantity == other.Quantity
            && Family == other.Family
            && Routing == other.Routing
            && After.SequenceEqual(other.After);

        public override int GetHashCode() => HashCode.Combine(Cost, Deadline, Release, After.Count, Quantity, Family);
    }
}
