namespace Turnwise.Tests.Oracle;

/// <summary>Draws the machines' settings, for a whole problem or for one machine that differs.</summary>
internal sealed class RandomMachines(Random random, ShopFeatures features)
{
    public static readonly string[] Families = ["red", "white", "blue", null];

    private static readonly DateTime Monday = new(2026, 3, 2);
    private static readonly (string From, string To)[] Changes =
    [
        ("red", "white"),
        ("white", "red"),
        ("blue", "red"),
        ("white", "blue"),
        ("", "red"),
        ("green", "blue"),
    ];

    private static readonly string[][] ShiftPatterns =
    [
        [],
        ["Mon-Fri 08:00-12:00,13:00-17:00"],
        ["daily 06:00-10:00,10:00-14:00,15:30-19:00"],
        ["Mon-Sat 07:00-13:30", "daily 22:00-03:00"],
        ["daily 19:00-00:00", "daily 00:00-04:00,09:00-12:00"],
        ["daily 06:00-14:00", "Mon-Fri 12:00-22:00", "Mon-Thu 22:00-06:00"],
        ["daily 01:00-04:00,05:00-09:00,10:00-12:00,13:00-18:00,19:00-23:00"],
    ];

    private readonly DateTime _start = Monday.AddDays(random.Next(7)).AddHours(random.Next(5, 24));

    /// <summary>The problem with settings for all of its machines.</summary>
    public Problem WithSettings(Problem problem)
    {
        ShopMachine drawn = Draw("");
        return problem with
        {
            Maintenance = drawn.Maintenance,
            MaintainEvery = drawn.MaintainEvery,
            WearLimit = drawn.WearLimit,
            Count = drawn.Count.Value,
            WearUnit = drawn.WearUnit.Value,
            SinceMaintenance = drawn.SinceMaintenance.Value,
            MaintainOnChange = drawn.MaintainOnChange.Value,
            Changeover = drawn.Changeover.Value,
            Changeovers = drawn.Changeovers,
            ForbiddenChanges = drawn.ForbiddenChanges,
            CurrentFamily = drawn.CurrentFamily,
            NoPause = drawn.NoPause.Value,
            Calendar = features.Has(Feature.Calendar)
                ? new ShopCalendar(_start, TimeSpan.FromHours(1)) { Shifts = drawn.Shifts, Closed = drawn.Closed }
                : null,
        };
    }

    /// <summary>The machine with some settings of its own.</summary>
    public ShopMachine WithOverrides(ShopMachine machine, Problem problem)
    {
        ShopMachine drawn = Draw(machine.Name);
        machine = machine with
        {
            Maintenance = Sometimes(drawn.Maintenance),
            MaintainEvery = Sometimes(drawn.MaintainEvery),
            WearLimit = Sometimes(drawn.WearLimit),
            Count = Sometimes(drawn.Count),
            WearUnit = Sometimes(drawn.WearUnit),
            SinceMaintenance = Sometimes(drawn.SinceMaintenance),
            MaintainOnChange = Sometimes(drawn.MaintainOnChange),
            Changeover = Sometimes(drawn.Changeover),
            Changeovers = Sometimes(drawn.Changeovers),
            ForbiddenChanges = Sometimes(drawn.ForbiddenChanges),
            CurrentFamily = Sometimes(drawn.CurrentFamily),
            NoPause = Sometimes(drawn.NoPause),
            Shifts = Sometimes(drawn.Shifts),
            Closed = Sometimes(drawn.Closed),
        };

        // A stop without a length is bad input, and so is a length for a stop that never comes.
        bool hasStops =
            (machine.MaintainEvery ?? problem.MaintainEvery) is not null
            || (machine.MaintainOnChange ?? problem.MaintainOnChange);
        if (hasStops && problem.Maintenance is null)
        {
            return machine with { Maintenance = drawn.Maintenance };
        }

        bool hasLimit = (machine.WearLimit ?? problem.WearLimit) is not null;
        return hasStops || hasLimit ? machine : machine with { Maintenance = null };
    }

    private T Sometimes<T>(T setting) => random.OneIn(2) ? setting : default;

    private ShopMachine Draw(string name)
    {
        ShopMachine machine = DrawWear(name) with
        {
            Changeover = features.Has(Feature.Changeovers) ? features.Time(0, 2) : 0,
            Changeovers = Changes
                .Where(_ => features.Hits(Feature.Changeovers, oneIn: 3))
                .ToDictionary(change => change, _ => features.Time(0, 6)),
            ForbiddenChanges = [.. Changes.Where(_ => features.Hits(Feature.ForbiddenChanges, oneIn: 3))],
            CurrentFamily = features.Has(Feature.CurrentFamily) ? random.Pick(["red", "white", "green"]) : null,
            NoPause = features.Has(Feature.NoPause) && !random.OneIn(4),
        };
        if (!features.Has(Feature.Calendar))
        {
            return machine;
        }

        return machine with
        {
            Shifts = random.Pick(ShiftPatterns),
            Closed = [.. Enumerable.Range(0, random.Next(3)).Select(_ => DrawClosure())],
        };
    }

    private ShopMachine DrawWear(string name)
    {
        WearCount count = random.Pick(Enum.GetValues<WearCount>());
        int longest = count == WearCount.Jobs ? 3 : 8;
        int shortest = count == WearCount.Jobs ? 1 : 2;
        bool hasInterval = features.Has(Feature.Maintenance) && !random.OneIn(6);
        bool maintainsOnChange = features.Has(Feature.MaintainOnChange) && !random.OneIn(4);
        long? wearLimit = features.Has(Feature.WearLimit) ? random.Next(longest - 1, 2 * longest) : null;
        bool stopsAtLimit = wearLimit is not null && !random.OneIn(4);

        // A long interval beside a wear limit leaves it to changes of family or early stops to save the machine.
        int stretch = wearLimit is not null && random.OneIn(3) ? 3 : 1;
        return new ShopMachine(name)
        {
            Count = count,
            WearUnit = count == WearCount.Time ? random.Pick<Rational>([1, 1, 2, 0.5m, 1.5m]) : 1,
            Maintenance = hasInterval || maintainsOnChange || stopsAtLimit ? features.Time(0, 4) : null,
            MaintainEvery = hasInterval ? stretch * random.Next(shortest, longest + 1) : null,
            WearLimit = wearLimit,
            SinceMaintenance = random.OneIn(2) ? random.Next(longest + 2) : 0,
            MaintainOnChange = maintainsOnChange,
        };
    }

    private (DateTime From, DateTime To) DrawClosure()
    {
        DateTime from = _start.AddMinutes(30 * random.Next(-4, 40));
        return (from, from.AddMinutes(30 * random.Next(1, 10)));
    }
}
