namespace Turnwise.Benchmarks.Sets;

/// <summary>Reads the public sets of routings, whose objective is the makespan.</summary>
internal static class JobShopSets
{
    private delegate IEnumerable<Mode[]> RouteReader(Queue<long> numbers);

    /// <summary>The lists of Fisher and Thompson, and of Lawrence.</summary>
    public static NamedList[] JobShops(string setsFolder) => Read(Path.Combine(setsFolder, "jobshop"), FixedRoute);

    /// <summary>Brandimarte's lists, in which a step has a choice of machines.</summary>
    public static NamedList[] FlexibleJobShops(string setsFolder) =>
        Read(Path.Combine(setsFolder, "flexible-jobshop"), FlexibleRoute);

    private static NamedList[] Read(string folder, RouteReader readRoute) =>
        PublishedValues.Lists(Path.Combine(folder, "values.csv"), name =>
            ReadProblem(Path.Combine(folder, $"{name}.txt"), readRoute)
        );

    /// <summary>After any comments and a line of sizes, a file has a line for each order.</summary>
    private static Problem ReadProblem(string path, RouteReader readRoute)
    {
        IEnumerable<Queue<long>> lines = File.ReadLines(path)
            .Select(line => new Queue<long>(WholeNumbers.Read(line)))
            .Where(numbers => numbers.Count > 0);
        List<Job> jobs = [];
        foreach ((int order, Queue<long> numbers) in lines.Skip(1).Index())
        {
            jobs.AddRange(readRoute(numbers).Select((modes, place) => StepOf($"o{order + 1}", place + 1, modes)));
        }

        return new Problem(jobs) { Cost = Cost.Completion };
    }

    private static Job StepOf(string order, int step, Mode[] modes) =>
        new(order, "A", modes[0].Duration)
        {
            Step = step,
            Machines = [.. modes.Select(mode => mode.Machine)],
            Durations = modes.Skip(1).ToDictionary(mode => mode.Machine, mode => (Rational)mode.Duration),
        };

    private static IEnumerable<Mode[]> FixedRoute(Queue<long> numbers)
    {
        while (numbers.Count > 0)
        {
            yield return [ReadMode(numbers)];
        }
    }

    /// <summary>The number of steps, and for each the number of its modes and then those.</summary>
    private static IEnumerable<Mode[]> FlexibleRoute(Queue<long> numbers)
    {
        long steps = numbers.Dequeue();
        for (int step = 0; step < steps; step++)
        {
            int modes = (int)numbers.Dequeue();
            yield return [.. Enumerable.Range(0, modes).Select(_ => ReadMode(numbers))];
        }
    }

    private static Mode ReadMode(Queue<long> numbers)
    {
        int machine = (int)numbers.Dequeue();
        return new Mode(ShopGenerator.MachineName(machine), numbers.Dequeue());
    }
}
