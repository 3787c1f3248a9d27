namespace Turnwise.Tests.Oracle;

/// <summary>Holds the explanation of an infeasible result to exhaustive search.</summary>
internal sealed class ConflictAudit(Case given, Exhaustive oracle)
{
    private readonly PlainShop _shop = oracle.Shop;
    private readonly IReadOnlyDictionary<string, Rational> _limits = given.Problem.Limits;

    public void RequireLeastRemedies(Result result)
    {
        List<string> expected = [];
        foreach ((int agent, string name) in given.Agents.Index().Where(agent => _limits.ContainsKey(agent.Item)))
        {
            Dictionary<string, Rational> others = _limits.Where(limit => limit.Key != name).ToDictionary();
            if (oracle.Within(others).Min(outcome => (Rational?)outcome.Costs[agent]) is { } least)
            {
                expected.Add($"{name} {Agreement.Show([ [least] ])}");
            }
        }

        Assert.Equal(
            expected,
            result.Remedies.Select(remedy => $"{remedy.Agent} {Agreement.Show([ [remedy.Limit] ])}")
        );
    }

    public void RequireTrueConflict(Conflict conflict)
    {
        IReadOnlyList<Job> jobs = conflict.Jobs;
        if (jobs.Count == 0)
        {
            Assert.Contains("in any order", conflict.Message, StringComparison.Ordinal);
            return;
        }

        RequireMachine(conflict);
        if (
            given.Kinds.Values.Any(kind => kind.Summed)
            || _shop.Machines.Any(machine => machine.WearLimit is not null)
            || conflict.Message.Contains("yet it is pinned", StringComparison.Ordinal)
        )
        {
            return;
        }

        string named = string.Join(", ", jobs.Select(job => job.Name));
        Assert.False(CanSchedule(jobs), $"{named} have a schedule, against: {conflict}");

        // A job that shortens a changeover may be named although the rest has no schedule without it.
        if (!_shop.Machines.Any(HasShortcut))
        {
            Assert.All(jobs, spare =>
                Assert.True(CanSchedule(jobs.Except([spare])), $"{spare.Name} is spare among {named}: {conflict}")
            );
        }
    }

    private void RequireMachine(Conflict conflict)
    {
        int[] machines = [.. conflict.Jobs.SelectMany(job => _shop.Choices[_shop.NumberOf(job.Name)]).Distinct()];
        if (machines.Length == 1)
        {
            Assert.Equal(_shop.Machines[machines[0]].Name, conflict.Machine);
        }
        else if (conflict.Machine is not null)
        {
            Assert.Contains(machines, machine => _shop.Machines[machine].Name == conflict.Machine);
        }
    }

    private bool CanSchedule(IEnumerable<Job> jobs) => new Exhaustive(given, jobs).Within(_limits).Any();

    private bool HasShortcut(MachineSettings machine)
    {
        string[] families = [.. _shop.Jobs.Select(job => job.Family ?? "").Distinct()];
        string[] origins = machine.CurrentFamily is null ? families : [.. families, machine.CurrentFamily];
        return origins.Any(from => families.Any(way => families.Any(to => IsShortcut(machine, from, way, to))));
    }

    private static bool IsShortcut(MachineSettings machine, string from, string way, string to) =>
        machine.ForbiddenChanges.Contains((from, to))
        || machine.Changeover(from, way) + machine.Changeover(way, to) < machine.Changeover(from, to);
}
