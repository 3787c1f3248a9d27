using System.Collections;
using System.Runtime.InteropServices;
using Turnwise.Problems;
using Turnwise.Results;

namespace Turnwise;

/// <summary>An order of the jobs, timed and scored. Its entries are in order of their starts. Immutable.</summary>
public sealed class Schedule : IReadOnlyList<ScheduleEntry>
{
    internal Schedule(ResolvedProblem problem, Plan plan, List<ScheduleRow> rows, Rational[] costs)
    {
        Problem = problem;
        Plan = plan;
        Rows = rows;
        Values = costs;
    }

    /// <summary>Each agent's cost, in order of first appearance.</summary>
    public IReadOnlyDictionary<string, Rational> Costs => new AgentValues(Problem.Agents, Values);

    /// <summary>
    /// The jobs that set each agent's cost: those at its largest or, for a summed cost, those that add to it. An agent
    /// with no tardiness has none.
    /// </summary>
    public IReadOnlyDictionary<string, IReadOnlyList<Job>> CriticalJobs => field ??= FindCriticalJobs().AsReadOnly();

    /// <summary>
    /// What has changed since <see cref="Turnwise.Problem.Previous"/>. Null without one, or without a schedule.
    /// </summary>
    public PlanChanges? Changes =>
        Problem.Previous is { } previous && Count > 0
            ? field ??= new PlanComparison(this, previous).FindChanges()
            : null;

    /// <summary>How many orders are late and by how much, when the work ends, and each machine's load.</summary>
    public ScheduleSummary Summary => field ??= new SummaryBuilder(this).Build();

    /// <inheritdoc/>
    public int Count => Rows.Count;

    internal ResolvedProblem Problem { get; }

    internal Plan Plan { get; }

    /// <summary>Machine by machine, and on each by start.</summary>
    internal List<ScheduleRow> Rows { get; }

    /// <summary>For each entry, its place in <see cref="Rows"/>. Null where they are in the same order.</summary>
    private int[]? RowOfEntry => Problem.Machines.Length == 1 ? null : field ??= SortRowsByStart();

    /// <summary>The agents' costs, by number.</summary>
    internal Rational[] Values { get; }

    /// <inheritdoc/>
    public ScheduleEntry this[int index]
    {
        get
        {
            ScheduleRow row = RowByStart(index);
            return new ScheduleEntry
            {
                Machine = Problem.Machines[row.Machine].Name,
                Kind = row.Kind,
                Job = row.IsJob ? Problem.Jobs[row.Job] : null,
                Agent = row.IsJob ? Problem.Agents.Names[row.Agent] : null,
                Start = row.Start,
                End = row.End,
                Cost = row.Cost,
            };
        }
    }

    /// <inheritdoc/>
    public IEnumerator<ScheduleEntry> GetEnumerator()
    {
        for (int index = 0; index < Count; index++)
        {
            yield return this[index];
        }
    }

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();

    /// <summary>This schedule, to be a later problem's <see cref="Turnwise.Problem.Previous"/>.</summary>
    /// <param name="elapsed">
    /// The later problem's start on this one's clock, as <see cref="ShopCalendar.TimeOf(DateTime)"/> gives it.
    /// </param>
    public IReadOnlyList<PlannedJob> AsPrevious(Rational elapsed = default) =>
        [.. Enumerable.Range(0, Count).Select(RowByStart).Where(row => row.IsJob).Select(row => Planned(row, elapsed))];

    internal static Schedule Empty(ResolvedProblem problem) => new(problem, Plan.Empty, [], []);

    /// <summary>One machine's part of <see cref="Rows"/>.</summary>
    internal ReadOnlySpan<ScheduleRow> RowsOn(int machine) =>
        CollectionsMarshal.AsSpan(Rows)[CountRowsBefore(machine)..CountRowsBefore(machine + 1)];

    /// <summary>The row of the entry with this index.</summary>
    internal ScheduleRow RowByStart(int index)
    {
        ArgumentOutOfRangeException.ThrowIfNegative(index);
        ArgumentOutOfRangeException.ThrowIfGreaterThanOrEqual(index, Count);
        return Rows[RowOfEntry?[index] ?? index];
    }

    internal bool IsCritical(ScheduleRow row)
    {
        if (row.Cost is not { } cost)
        {
            return false;
        }

        int agent = row.Agent;
        if (Problem.AgentCosts[agent].IsSummed)
        {
            return !cost.IsZero;
        }

        return cost == Values[agent] && !(cost.IsZero && IsFreeForBeingOnTime(row));
    }

    private PlannedJob Planned(ScheduleRow row, Rational elapsed)
    {
        Job job = Problem.Jobs[row.Job];
        return new PlannedJob(job.Name)
        {
            Order = job.Id,
            Machine = Problem.Machines[row.Machine].Name,
            Start = row.Start - elapsed,
            End = row.End - elapsed,
            Due = job.Due - elapsed,
            FollowsMaintenance = Plan.StopsEarlyBefore(row.Job),
        };
    }

    private int CountRowsBefore(int machine)
    {
        int low = 0;
        int high = Rows.Count;
        while (low < high)
        {
            int middle = (low + high) / 2;
            if (Rows[middle].Machine < machine)
            {
                low = middle + 1;
            }
            else
            {
                high = middle;
            }
        }

        return low;
    }

    /// <summary>The sort is stable, so each machine's rows keep their order.</summary>
    private int[] SortRowsByStart() => [.. Enumerable.Range(0, Count).OrderBy(row => Rows[row].Start)];

    private bool IsFreeForBeingOnTime(ScheduleRow row)
    {
        Cost cost = Problem.CostOf(row.Job);
        return cost.UsesDue && cost.Shape != CostShape.Lateness && row.End <= Problem.Jobs[row.Job].Due;
    }

    private Dictionary<string, IReadOnlyList<Job>> FindCriticalJobs()
    {
        ILookup<int, Job> critical = Rows.Where(IsCritical).ToLookup(row => row.Agent, row => Problem.Jobs[row.Job]);
        var byName = new Dictionary<string, IReadOnlyList<Job>>();
        for (int agent = 0; agent < Values.Length; agent++)
        {
            byName[Problem.Agents.Names[agent]] = critical[agent].ToList().AsReadOnly();
        }

        return byName;
    }
}
