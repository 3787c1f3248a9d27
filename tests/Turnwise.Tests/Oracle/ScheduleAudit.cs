namespace Turnwise.Tests.Oracle;

/// <summary>
/// Holds a schedule's public entries to the oracle's rules. Its sequences and stops are timed anew, and every job, stop
/// and changeover must be just where that puts it. So nothing overlaps, runs in closed time or is missing.
/// </summary>
internal static class ScheduleAudit
{
    /// <summary>The schedule is timed and scored rightly, and keeps every rule and limit.</summary>
    public static void RequireValid(Case given, PlainShop shop, Schedule schedule)
    {
        PlainPlan plan = RequireTimed(shop, schedule);
        Assert.True(!plan.Broken.Any(), $"It breaks {string.Join(", ", plan.Broken)}:\n{CaseText.Of(schedule)}");
        Assert.True(given.IsWithinLimits(plan.Costs), $"It passes a limit:\n{CaseText.Of(schedule)}");
    }

    /// <summary>The schedule is timed and scored rightly, whatever rules it breaks.</summary>
    public static PlainPlan RequireTimed(PlainShop shop, Schedule schedule)
    {
        ScheduleEntry[] jobs = [.. schedule.Where(entry => entry.Kind == EntryKind.Job)];
        Assert.Equal(shop.AllJobs, jobs.Select(entry => shop.NumberOf(entry.Job.Name)).Order());
        Assert.Equal(schedule.Select(entry => entry.Start).Order(), schedule.Select(entry => entry.Start));
        Assert.All(schedule, entry => Assert.Contains(shop.Machines, machine => machine.Name == entry.Machine));

        var plan = new PlainPlan(shop, Sequences.Of(shop, schedule), IdleTime.StaysIdle);
        if (plan.IsStuck)
        {
            Assert.Fail($"A job comes before one that it waits for:\n{CaseText.Of(schedule)}");
        }

        foreach (int machine in shop.AllMachines)
        {
            RequireActivities(schedule, shop.Machines[machine], plan.Placements[machine]);
        }

        Assert.Equal(plan.JobCosts, jobs.OrderBy(entry => shop.NumberOf(entry.Job.Name)).Select(entry => entry.Cost));
        Assert.Equal(plan.Costs, schedule.Costs.Values);
        return plan;
    }

    private static void RequireActivities(Schedule schedule, MachineSettings machine, List<Placement> placements)
    {
        Activity[] expected = [.. placements.SelectMany(placement => placement.Activities)];
        Activity[] found =
        [
            .. schedule
                .Where(entry => entry.Machine == machine.Name)
                .Where(entry => entry.Kind == EntryKind.Job || entry.End != entry.Start)
                .Select(entry => new Activity(entry.Kind, entry.Job?.Name, entry.Start, entry.End)),
        ];
        if (!expected.SequenceEqual(found))
        {
            Assert.Fail(
                $"Machine {machine.Name} should run\n  {string.Join(", ", expected.AsEnumerable())}\n"
                    + $"but the schedule is\n{CaseText.Of(schedule)}"
            );
        }
    }
}
