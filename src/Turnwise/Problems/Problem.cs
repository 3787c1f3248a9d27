using System.Collections.ObjectModel;
using Turnwise.Problems;

namespace Turnwise;

/// <summary>
/// The jobs, the machine and what the agents want. Immutable and safe to share between threads: collections are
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

    /// <summary>The ids of the jobs that run first, in this order.</summary>
    public IReadOnlyList<string> First
    {
        get;
        init => field = [.. value];
    } = [];

    /// <summary>The most jobs or pieces between two maintenances. It needs <see cref="Maintenance"/>.</summary>
    public long? MaintainEvery { get; init; }

    /// <summary>The time that one maintenance takes.</summary>
    public Rational? Maintenance { get; init; }

    /// <summary>
    /// The machine fails past this many jobs or pieces without maintenance. With <see cref="Maintenance"/> and no
    /// <see cref="MaintainEvery"/>, it is also the interval.
    /// </summary>
    public long? WearLimit { get; init; }

    /// <summary>
    /// What <see cref="MaintainEvery"/>, <see cref="WearLimit"/> and <see cref="SinceMaintenance"/> count.
    /// </summary>
    public WearCount Count { get; init; }

    /// <summary>How many jobs or pieces have run since the last maintenance.</summary>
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

    /// <summary>Whether each change of family takes a maintenance, which also resets the count.</summary>
    public bool MaintainOnChange { get; init; }

    /// <summary>
    /// The date of time zero and the hours when the machine works. Without it, the machine never pauses.
    /// </summary>
    public ShopCalendar? Calendar { get; init; }

    internal JobList List { get; init; }

    private static ReadOnlyDictionary<TKey, TValue> Copy<TKey, TValue>(IReadOnlyDictionary<TKey, TValue> entries)
        where TKey : notnull => new(new Dictionary<TKey, TValue>(entries));
}
