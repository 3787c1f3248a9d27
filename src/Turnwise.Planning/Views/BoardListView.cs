using Turnwise.Formats;
using Turnwise.Planning.UseCases;
using Turnwise.Problems;

namespace Turnwise.Planning.Views;

/// <summary>What the board and the report need to know of a list, beyond what every output does.</summary>
internal sealed class BoardListView(SolveOutcome outcome, Wording wording)
{
    private readonly ResolvedProblem _problem = outcome.Resolved;

    /// <summary>As the list names them, whatever the focus.</summary>
    public IReadOnlyList<string> Customers => _problem.Stated.List.Agents;

    public IReadOnlyList<int> CustomerOfJob => _problem.Stated.List.AgentOf;

    /// <summary>The sets of machines that can run some job.</summary>
    public IReadOnlyList<int[]> MachineSets => _problem.Modes.Sets;

    /// <summary>Whether the plan has dates and no shifts, which is seldom meant.</summary>
    public bool RunsDayAndNight =>
        _problem.Stated is { Calendar.Shifts.Count: 0 } shop
        && shop.Machines.All(machine => machine.Shifts is null or []);

    public IReadOnlyList<string> IdleEdits => outcome.Request.Edited?.IdleEdits ?? [];

    public IEnumerable<string> EditCautions => outcome.Request.Edited?.Cautions.Select(wording.Word) ?? [];

    /// <summary>Null unless there is a solution with a schedule.</summary>
    public SearchProof? Proof =>
        outcome is { Solution: { } solution, Schedule: not null } ? SearchProof.Of(solution) : null;

    public int MachineSetOf(int job) => _problem.Modes.SetOf(job);

    public Rational DurationOn(int job, int machine) => _problem.Modes.DurationOn(job, machine);
}
