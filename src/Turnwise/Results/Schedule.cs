using System.Collections;

namespace Turnwise;

/// <summary>What the machine is doing.</summary>
public enum EntryKind
{
    /// <summary>A job, from its first start to its last end, however often it pauses.</summary>
    Job,

    /// <summary>A maintenance. When wear is counted in pieces, it may lie inside the job before it.</summary>
    Maintenance,

    /// <summary>A changeover between two families.</summary>
    Changeover,
}

/// <summary>One row of a schedule.</summary>
public readonly record struct ScheduleEntry
{
    /// <summary>What the machine is doing.</summary>
    public EntryKind Kind { get; internal init; }

    /// <summary>The job, for that kind of entry.</summary>
    public Job? Job { get; internal init; }

    /// <summary>The agent whose cost the job counts in: its own, or <c>Others</c> under <see cref="Problem.Focus"/>.</summary>
    public string? Agent { get; internal init; }

    /// <summary>When it starts. <see cref="ShopCalendar.DateOf"/> gives the date.</summary>
    public Rational Start { get; internal init; }

    /// <summary>When it ends.</summary>
    public Rational End { get; internal init; }

    /// <summary>What the job costs there. Null for other entries, and for a job that is left out of its agent's cost.</summary>
    public Rational? Cost { get; internal init; }

    /// <summary>The times, and the job's id or the kind.</summary>
    public override string ToString() => $"{Start} to {End}: {Job?.Id ?? Kind.ToString().ToLowerInvariant()}";
}

/// <summary>An order of the jobs, timed and scored. Its entries are in order of their starts. Immutable.</summary>
public sealed class Schedule : IReadOnlyList<ScheduleEntry>
{
    internal const int MaintenanceRow = -1,
        ChangeoverRow = -2;
    private Dictionary<string, IReadOnlyList<Job>>? _critical;

    internal Schedule(ResolvedProblem model, List<Row> rows, Rational[] costs, int[] order, bool[]? earlyStops) =>
        (Model, Rows, Values, Order, EarlyStops) = (model, rows, costs, order, earlyStops);

    /// <summary>Each agent's cost, in order of first appearance.</summary>
    public IReadOnlyDictionary<string, Rational> Costs => new AgentValues(Model.Agents, Values);

    /// <summary>
    /// The jobs that set each agent's cost: those at its largest or, for a summed cost, those that add to it. An agent
    /// with no tardiness has none.
    /// </summary>
    public IReadOnlyDictionary<string, IReadOnlyList<Job>> CriticalJobs => (_critical ??= FindCritical()).AsReadOnly();

    /// <inheritdoc/>
    public int Count => Rows.Count;

    internal ResolvedProblem Model { get; }

    internal List<Row> Rows { get; }

    internal Rational[] Values { get; }

    internal int[] Order { get; }

    /// <summary>By job: whether a maintenance was put before it although the count was not full.</summary>
    internal bool[]? EarlyStops { get; }

    /// <inheritdoc/>
    public ScheduleEntry this[int index] =>
        Rows[index] switch
        {
            { Job: < 0 } row => new()
            {
                Kind = row.Job == MaintenanceRow ? EntryKind.Maintenance : EntryKind.Changeover,
                Start = row.Start,
                End = row.End,
            },
            var row => new()
            {
                Job = Model.Jobs[row.Job],
                Agent = Model.Agents.Names[Model.Agents.Of[row.Job]],
                Start = row.Start,
                End = row.End,
                Cost = row.Counts ? row.Cost : null,
            },
        };

    /// <inheritdoc/>
    public IEnumerator<ScheduleEntry> GetEnumerator()
    {
        for (int index = 0; index < Count; index++)
        {
            yield return this[index];
        }
    }

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();

    internal bool IsCritical(Row row)
    {
        if (!row.Counts)
        {
            return false;
        }

        int agent = Model.Agents.Of[row.Job];
        return Model.AgentCosts[agent].IsSummed
            ? !row.Cost.IsZero
            : row.Cost == Values[agent]
                && !(
                    row.Cost.IsZero
                    && Model.CostOf(row.Job) is { UsesDue: true, Shape: not CostShape.Lateness }
                    && row.End <= Model.Jobs[row.Job].Due
                );
    }

    private Dictionary<string, IReadOnlyList<Job>> FindCritical()
    {
        var jobs = new List<Job>[Values.Length];
        var critical = new Dictionary<string, IReadOnlyList<Job>>();
        for (int agent = 0; agent < jobs.Length; agent++)
        {
            critical[Model.Agents.Names[agent]] = (jobs[agent] = []).AsReadOnly();
        }

        foreach (Row row in Rows)
        {
            if (IsCritical(row))
            {
                jobs[Model.Agents.Of[row.Job]].Add(Model.Jobs[row.Job]);
            }
        }

        return critical;
    }

    /// <summary>An entry as it is stored. <see cref="Job"/> is a job's place in the list, or one of the two constants.</summary>
    internal readonly record struct Row(
        int Job,
        Rational Start,
        Rational End,
        bool Counts = false,
        Rational Cost = default
    );
}
