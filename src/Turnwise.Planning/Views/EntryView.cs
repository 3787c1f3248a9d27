using Turnwise.Problems;
using Turnwise.Results;

namespace Turnwise.Planning.Views;

/// <summary>One row of a schedule. Only a job's entry has a job, an agent and perhaps a cost.</summary>
internal readonly record struct EntryView(EntryKind Kind, Rational Start, Rational End)
{
    /// <summary>Null for the one machine of a problem that names none.</summary>
    public string? Machine { get; private init; }

    public int MachineIndex { get; private init; }

    public Job? Job { get; private init; }

    public int? JobIndex { get; private init; }

    /// <summary>The agent whose cost the job counts in.</summary>
    public string? Agent { get; private init; }

    public int? AgentIndex { get; private init; }

    /// <summary>Null also for a job that is left out of its agent's cost.</summary>
    public Rational? Cost { get; private init; }

    /// <summary>Whether it is a job with no later step.</summary>
    public bool EndsOrder { get; private init; }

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

    /// <summary>A row's <see cref="LateBy"/>, for a pass over many rows that needs nothing else of them.</summary>
    public static Rational? DelayOf(ScheduleRow row, ResolvedProblem problem)
    {
        bool endsOrder = row.IsJob && problem.Stated.List.IsLastStep(row.Job);
        return endsOrder && problem.Jobs[row.Job].Due is { } due && row.End > due ? row.End - due : null;
    }

    public static EntryView Of(ScheduleRow row, ResolvedProblem problem)
    {
        var entry = new EntryView(row.Kind, row.Start, row.End)
        {
            Machine = problem.Machines[row.Machine].Name,
            MachineIndex = row.Machine,
        };
        if (!row.IsJob)
        {
            return entry;
        }

        int agent = problem.Agents.OfJob[row.Job];
        return entry with
        {
            Job = problem.Jobs[row.Job],
            JobIndex = row.Job,
            Agent = problem.Agents.Names[agent],
            AgentIndex = agent,
            Cost = row.Cost,
            EndsOrder = problem.Stated.List.IsLastStep(row.Job),
        };
    }
}
