namespace Turnwise.Tests.Oracle;

/// <summary>Draws yesterday's plan for a shop: one of its plans, with jobs lost and gained and time gone by.</summary>
internal static class RandomPrevious
{
    public static List<PlannedJob> Draw(Case given, Exhaustive oracle)
    {
        Random random = given.Random;
        Rational elapsed = random.Pick<Rational>([0, 0, 1, 2.5m, 5]);
        List<PlannedJob> entries = Of(oracle.Shop, random.Pick(oracle.All), elapsed);
        entries.RemoveAll(_ => random.OneIn(6));
        if (entries.Count > 0 && oracle.Shop.Machines[0].Name is not null && random.OneIn(5))
        {
            int place = random.Next(entries.Count);
            string[] names = [.. oracle.Shop.Machines.Select(machine => machine.Name), "Sold"];
            entries[place] = entries[place] with { Machine = random.Pick(names) };
        }

        return [new PlannedJob("done") { Start = -9, End = -8 }, .. entries];
    }

    /// <summary>A plan as it is, in the order of its times.</summary>
    public static List<PlannedJob> Of(PlainShop shop, Outcome outcome, Rational elapsed = default) =>
        [
            .. outcome
                .Steps.Select(step => new PlannedJob(shop.Jobs[step.Job].Name)
                {
                    Order = shop.Jobs[step.Job].Id,
                    Machine = shop.Machines[step.Machine].Name,
                    Start = step.Start - elapsed,
                    End = outcome.Ends[step.Job] - elapsed,
                    FollowsMaintenance = step.StopsFirst,
                })
                .OrderBy(entry => entry.Start)
                .ThenBy(entry => entry.End),
        ];
}
