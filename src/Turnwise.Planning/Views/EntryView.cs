using Turnwise.Problems;
using Turnwise.Results;

namespace Turnwise.Planning.Views;

/// <summary>
/// One row of a schedule. Only a job's entry has a job, an agent and perhaps a cost. They are looked up when they are
/// read, since in a long list each is a cache miss.
/// </summary>
internal readonly record struct EntryView
{
    private readonly ScheduleRow _row;
    private readonly ResolvedProblem _problem;

    private EntryView(ScheduleRow row, ResolvedProblem problem)
    {
        _row = row;
        _problem = problem;
    }

    public EntryKind Kind => _row.Kind;

    public Rational Start => _row.Start;

    public Rational End => _row.End;

    /// <summary>Null for the one machine of a problem that names none.</summary>
    public string? Machine => _problem.Machines[_row.Machine].Name;

    public int MachineIndex => _row.Machine;

    public Job? Job => _row.IsJob ? _problem.Jobs[_row.Job] : null;

    public int? JobIndex => _row.IsJob ? _row.Job : null;

    /// <summary>The agent whose cost the job counts in.</summary>
    public string? Agent => AgentIndex is int agent ? _problem.Agents.Names[agent] : null;

    public int? AgentIndex => _row.IsJob ? _row.Agent : null;

    /// <summary>Null also for a job that is left out of its agent's cost.</summary>
    public Rational? Cost => _row.Cost;

    /// <summary>Whether it is a job with no later step.</summary>
    public bool EndsOrder => _row.IsJob && _problem.Stated.List.IsLastStep(_row.Job);

    /// <summary>An order is due as a whole, so its earlier steps have no due date.</summary>
    public Rational? Due => EndsOrder ? Job?.Due : null;

    /// <summary>Null unless it ends an order after its due date.</summary>
    public Rational? LateBy => Due is { } due && End > due ? End - due : null;

    public string KindName =>
        Kind switch
        {
            EntryKind.Job => "job",
            EntryKind.Maintenance => "maintenance",
            _ => "changeover",
        };

    public static EntryView Of(ScheduleRow row, ResolvedProblem problem) => new(row, problem);
}
