using System.Collections.ObjectModel;
using Turnwise.Problems;

namespace Turnwise;

/// <summary>
/// The jobs, the machines and what the agents want. Immutable and safe to share between threads: collections are
/// copied, and <c>with</c> makes a changed problem. <see cref="Scheduler"/> checks the settings against the jobs.
/// </summary>
public sealed record Problem
{
    /// <summary>
    /// Makes a problem with no maintenance, no limits and the sum of the agents' costs as its objective.
    /// </summary>
    /// <exception cref="InvalidProblemException">
    /// A job is invalid, an id is repeated, or there are none or more than 2,000,000.
    /// </exception>
    public Problem(IEnumerable<Job> jobs) => List = new JobList(jobs);

    /// <summary>The jobs, in the list's own order.</summary>
    public IReadOnlyList<Job> Jobs => List.View;

    /// <summary>
    /// The cost for agents without an entry in <see cref="AgentCosts"/>. By default <see cref="Cost.Tardiness"/>
    /// if any job has a due date, else <see cref="Cost.Completion"/>.
    /// </summary>
    public Cost? Cost { get; init; }

    /// <summary>Costs by agent.</summary>
    public IReadOnlyDictionary<string, Cost> AgentCosts
    {
        get;
        init => field = Copy(value);
    } = ReadOnlyDictionary<string, Cost>.Empty;

    /// <summary>The most that each agent's cost may be.</summary>
    public IReadOnlyDictionary<string, Rational> Limits
    {
        get;
        init => field = Copy(value);
    } = ReadOnlyDictionary<string, Rational>.Empty;

    /// <summary>What to minimise, in order of priority. With none, the sum of the agents' costs.</summary>
    public IReadOnlyList<Objective> Objectives
    {
        get;
        init => field = [.. value];
    } = [];

    /// <summary>The key agents. If any are named, all others become one agent, <c>Others</c>.</summary>
    public IReadOnlyList<string> Focus
    {
        get;
        init => field = [.. value];
    } = [];

    /// <summary>
    /// All machines, with the settings in which they differ from this problem's. With none, there are those that the
    /// jobs name, or else one without a name. Each machine has its own count of wear.
    /// </summary>
    public IReadOnlyList<ShopMachine> Machines
    {
        get;
        init => field = [.. value];
    } = [];

    /// <summary>
    /// The names of the jobs that run first on their machines, in this order. An order's id means its first step.
    /// </summary>
    public IReadOnlyList<string> First
    {
        get;
        init => field = [.. value];
    } = [];

    /// <summary>The most wear between two maintenances. It needs <see cref="Maintenance"/>.</summary>
    public long? MaintainEvery { get; init; }

    /// <summary>The time that one maintenance takes.</summary>
    public Rational? Maintenance { get; init; }

    /// <summary>
    /// The machine fails past this much wear without maintenance. With <see cref="Maintenance"/> and no
    /// <see cref="MaintainEvery"/>, it is also the interval.
    /// </summary>
    public long? WearLimit { get; init; }

    /// <summary>
    /// What <see cref="MaintainEvery"/>, <see cref="WearLimit"/> and <see cref="SinceMaintenance"/> count.
    /// </summary>
    public WearCount Count { get; init; }

    /// <summary>Under <see cref="WearCount.Time"/>, the running time that counts as 1. By default 1.</summary>
    public Rational WearUnit { get; init; } = 1;

    /// <summary>The wear since the last maintenance.</summary>
    public long SinceMaintenance { get; init; }

    /// <summary>
    /// The time between two jobs of different families, for pairs that <see cref="Changeovers"/> lacks.
    /// </summary>
    public Rational Changeover { get; init; }

    /// <summary>The time from a job of one family to a job of another.</summary>
    public IReadOnlyDictionary<(string From, string To), Rational> Changeovers
    {
        get;
        init => field = Copy(value);
    } = ReadOnlyDictionary<(string From, string To), Rational>.Empty;

    /// <summary>The changes of family that may not be made from one job directly to the next.</summary>
    public IReadOnlyList<(string From, string To)> ForbiddenChanges
    {
        get;
        init => field = [.. value];
    } = [];

    /// <summary>
    /// The family that a machine is set up for at the start. Without it, the first job needs no change.
    /// </summary>
    public string? CurrentFamily { get; init; }

    /// <summary>
    /// Whether jobs may not be interrupted, by closed time or by maintenance. Stops and changeovers still pause.
    /// </summary>
    public bool NoPause { get; init; }

    /// <summary>Whether each change of family takes a maintenance, which also resets the count.</summary>
    public bool MaintainOnChange { get; init; }

    /// <summary>
    /// The date of time zero and the hours when the machines work. Without it, they never pause.
    /// </summary>
    public ShopCalendar? Calendar { get; init; }

    /// <summary>
    /// An earlier plan, such as <see cref="Schedule.AsPrevious"/> gives. The search starts from it and, among equally
    /// good plans, prefers few moves. Its jobs that are gone are ignored.
    /// </summary>
    public IReadOnlyList<PlannedJob> Previous
    {
        get;
        init => field = [.. value];
    } = [];

    /// <summary>
    /// The jobs that <see cref="Previous"/> starts before this time keep their machine and order, and run first, after
    /// those of <see cref="First"/>.
    /// </summary>
    public Rational? Freeze { get; init; }

    /// <summary>
    /// What to minimise further, in order of priority, with no agent's cost higher than it would otherwise be.
    /// </summary>
    public IReadOnlyList<Measure> Then
    {
        get;
        init => field = [.. value];
    } = [];

    internal JobList List { get; init; }

    /// <summary>
    /// By name, how earlier work has left single machines, the copies in a group among them. The one machine of a
    /// problem that names none is under the empty name.
    /// </summary>
    internal IReadOnlyDictionary<string, MachineStart> MachineStarts { get; init; } =
        ReadOnlyDictionary<string, MachineStart>.Empty;

    internal FrozenJobs Frozen { get; init; } = FrozenJobs.None;

    /// <summary>By name, the machines of jobs that have lost their choice, being frozen or running.</summary>
    internal IReadOnlyDictionary<string, string> BoundMachines { get; init; } =
        ReadOnlyDictionary<string, string>.Empty;

    /// <summary>The id of an order that counts in no agent's cost, as one that is to be promised.</summary>
    internal string? UncostedOrder { get; init; }

    /// <summary>Those of <see cref="First"/> that the list marks as running. They lead its own order.</summary>
    internal IReadOnlyList<string> Running { get; init; } = [];

    private static ReadOnlyDictionary<TKey, TValue> Copy<TKey, TValue>(IReadOnlyDictionary<TKey, TValue> entries)
        where TKey : notnull => new(new Dictionary<TKey, TValue>(entries));
}
