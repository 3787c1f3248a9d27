namespace Turnwise.Planning.Views;

/// <summary>
/// A result as every output shows it, in one front end's words. Outputs choose a layout and how much to show. None
/// decides a status or a headline for itself.
/// </summary>
internal sealed record ResultView
{
    public required Status Status { get; init; }

    /// <summary>The status as a sentence that counts any doubts, without its full stop.</summary>
    public required string Headline { get; init; }

    /// <summary>
    /// The <see cref="SummaryView.Headline"/> of <see cref="Schedule"/>, where there is one. It never stands without
    /// the status.
    /// </summary>
    public string? Overview => Schedule?.Summary.Headline(TimeScale);

    /// <summary>Every output shows these beside the status.</summary>
    public required IReadOnlyList<DoubtView> Doubts { get; init; }

    /// <summary>The jobs, the agents, the machines, the maintenance and the clock, without a full stop.</summary>
    public required string ProblemSummary { get; init; }

    /// <summary>A sentence for each objective with its value, and the gap where the first is not proven.</summary>
    public required IReadOnlyList<string> ObjectiveLines { get; init; }

    /// <summary>Each objective's value, by rank. Empty unless there is a solution.</summary>
    public required IReadOnlyList<Rational> ObjectiveValues { get; init; }

    /// <summary>On the first objective, where that is not proven. It stays true when it is printed.</summary>
    public required Rational? LowerBound { get; init; }

    public required TimeScale TimeScale { get; init; }

    public required JobListView List { get; init; }

    /// <summary>Costs everywhere in a view are in this order.</summary>
    public required IReadOnlyList<AgentView> Agents { get; init; }

    /// <summary>There is at least one. Other views name a machine by its index here.</summary>
    public required IReadOnlyList<MachineView> Machines { get; init; }

    /// <summary>Whether the user listed the machines. Otherwise they come as the jobs first name them.</summary>
    public required bool ListsMachines { get; init; }

    /// <summary>No schedule of the problem ends later.</summary>
    public required Rational Horizon { get; init; }

    /// <summary>The one schedule of a solution or a checked order, where there is one.</summary>
    public required ScheduleView? Schedule { get; init; }

    /// <summary>The jobs as the list has them, to compare with. They are timed only for an output that asks.</summary>
    public required Lazy<ScheduleView> ListOrder { get; init; }

    public required FrontView? Front { get; init; }

    /// <summary>Whether the user asked for the schedule of each point of the front.</summary>
    public required bool ShowsPointSchedules { get; init; }

    public required VerdictView? Verdict { get; init; }

    public required ConflictView? Conflict { get; init; }

    /// <summary>The offers. <see cref="Schedule"/> is then the plan of the chosen one.</summary>
    public required PromiseView? Promise { get; init; }

    /// <summary>
    /// Each further measure of a solution, by rank. <see cref="ObjectiveLines"/> has their sentences.
    /// </summary>
    public required IReadOnlyList<MeasureView> Measures { get; init; }

    /// <summary>By machine: what the next day's plan must know of it.</summary>
    public required IReadOnlyList<MachineWearView> MachineWear { get; init; }

    /// <summary>What was guessed or skipped in the input.</summary>
    public required IReadOnlyList<string> ReadingNotices { get; init; }

    /// <summary>The library's notices, then advice on what to try next.</summary>
    public required IReadOnlyList<string> SolvingNotices { get; init; }

    public IReadOnlyList<string> AllNotices => [.. ReadingNotices, .. SolvingNotices];

    /// <summary>Whether there is a doubt, a broken rule or no proof. A check is at best feasible.</summary>
    public bool NeedsCaution => Doubts.Count > 0 || Status != (Verdict is null ? Status.Optimal : Status.Feasible);

    /// <summary>Whether outputs for programs say where each entry runs.</summary>
    public bool NamesMachines => Machines[0].Name is not null;

    /// <summary>Whether outputs for people are laid out by machine.</summary>
    public bool HasSeveralMachines => Machines.Count > 1;

    /// <summary>Whether there is a schedule or a front to put in a table.</summary>
    public bool HasTable => Schedule is not null || Front is { Points.Count: > 0 };

    /// <summary>The status for programs.</summary>
    public string StatusName =>
        Status switch
        {
            Status.Optimal => "optimal",
            Status.Feasible => "feasible",
            Status.Infeasible => "infeasible",
            _ => "unknown",
        };
}

/// <param name="Name">Its own, or Others for the agents that are not in focus.</param>
/// <param name="Measure">What its cost is, such as "largest tardiness".</param>
/// <param name="Limit">The most that its cost may be.</param>
internal sealed record AgentView(string Name, string Measure, Rational? Limit);
