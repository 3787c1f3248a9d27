namespace Turnwise.Planning.Views;

/// <summary>An order of the jobs, timed and scored.</summary>
internal sealed record ScheduleView
{
    /// <summary>In order of their starts.</summary>
    public required IReadOnlyList<EntryView> Entries { get; init; }

    public required SummaryView Summary { get; init; }

    /// <summary>When the last entry ends.</summary>
    public required Lazy<Rational> End { get; init; }

    /// <summary>By machine: its entries and its load.</summary>
    public required Lazy<IReadOnlyList<MachinePlanView>> Machines { get; init; }

    /// <summary>By agent.</summary>
    public required IReadOnlyList<Rational> Costs { get; init; }

    /// <summary>By agent: the jobs that set its cost.</summary>
    public required IReadOnlyList<IReadOnlyList<Job>> CriticalJobs { get; init; }

    /// <summary>The indices of the jobs before which their machine is maintained although no stop is due.</summary>
    public required IEnumerable<int> JobsAfterEarlyStops { get; init; }

    /// <summary>The rules that it breaks. They are checked only for an output that asks.</summary>
    public required Lazy<IReadOnlyList<ViolationView>> Violations { get; init; }

    /// <summary>What has changed since the previous plan. Null without one.</summary>
    public required Lazy<ChangesView?> Changes { get; init; }

    public IEnumerable<Job> JobsInOrder => Entries.Select(entry => entry.Job).OfType<Job>();
}
