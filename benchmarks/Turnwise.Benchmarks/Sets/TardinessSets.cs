using System.Globalization;

namespace Turnwise.Benchmarks.Sets;

/// <summary>Reads the public sets for total weighted tardiness.</summary>
internal static class TardinessSets
{
    private const int ListsPerSet = 125;
    private const int NumbersPerJob = 3;

    /// <summary>The job that a setup comes from at the start.</summary>
    private const long StartState = -1;

    /// <summary>Beasley's OR-Library, for one machine.</summary>
    public static NamedList[] OrLibrary(string folder, int jobCount, string valuesFile)
    {
        Job[][] lists = OrLibraryLists(folder, jobCount);
        long[] values = [.. WholeNumbers.Read(File.ReadAllText(Path.Combine(folder, valuesFile)))];
        return [.. lists.Select((jobs, i) => new NamedList($"wt{jobCount}-{i + 1}", ProblemOf(jobs), values[i]))];
    }

    /// <summary>
    /// The lists of Pessoa, Uchoa, Poggi de Aragão and Rodrigues. wt40-2m-6 is the OR-Library's sixth list of 40 jobs
    /// on 2 like machines, with its due dates divided by 2 and rounded down.
    /// </summary>
    public static NamedList[] LikeMachines(string setsFolder, string orLibraryFolder) =>
        PublishedValues.Lists(Path.Combine(setsFolder, "parallel-values.csv"), name =>
        {
            string[] parts = name.Split('-');
            int jobCount = int.Parse(parts[0]["wt".Length..], CultureInfo.InvariantCulture);
            int machines = int.Parse(parts[1].TrimEnd('m'), CultureInfo.InvariantCulture);
            int number = int.Parse(parts[2], CultureInfo.InvariantCulture);
            return OnLikeMachines(OrLibraryLists(orLibraryFolder, jobCount)[number - 1], machines);
        });

    /// <summary>Cicirello's lists, with a setup for each pair of jobs.</summary>
    public static NamedList[] WithSetups(string setsFolder)
    {
        string folder = Path.Combine(setsFolder, "wtsds");
        return PublishedValues.Lists(Path.Combine(folder, "values.csv"), name =>
            ProblemWithSetups(File.ReadAllText(Path.Combine(folder, $"wt_sds_{name}.instance")))
        );
    }

    /// <summary>A list is written as all its durations, then its weights, then its due dates.</summary>
    private static Job[][] OrLibraryLists(string folder, int jobCount)
    {
        string text = File.ReadAllText(Path.Combine(folder, $"wt{jobCount}.txt"));
        IEnumerable<long[]> lists = WholeNumbers.Read(text).Chunk(NumbersPerJob * jobCount).Take(ListsPerSet);
        return [.. lists.Select(list => JobsOf(list[..jobCount], list[jobCount..^jobCount], list[^jobCount..]))];
    }

    private static Job[] JobsOf(long[] durations, long[] weights, long[] dueDates) =>
        [.. durations.Select((duration, j) => new Job($"{j}", "A", duration, dueDates[j], weights[j]))];

    private static Problem ProblemOf(IEnumerable<Job> jobs) => new(jobs) { Cost = Cost.TotalTardiness };

    private static Problem OnLikeMachines(Job[] jobs, int machines) =>
        ProblemOf(jobs.Select(job => job with { Due = WholeNumbers.Whole(job.Due) / machines })) with
        {
            Machines = [.. Enumerable.Range(0, machines).Select(m => new ShopMachine(ShopGenerator.MachineName(m)))],
        };

    /// <summary>Each job is a family of its own, and the start state is the current family.</summary>
    private static Problem ProblemWithSetups(string text)
    {
        Job[] jobs = JobsOf(NumbersUnder("Process Times:"), NumbersUnder("Weights:"), NumbersUnder("Duedates:"));
        Dictionary<(string From, string To), Rational> changeovers = [];
        foreach (long[] setup in NumbersUnder("Setup Times:").Chunk(3))
        {
            changeovers[($"{setup[0]}", $"{setup[1]}")] = setup[2];
        }

        return ProblemOf(jobs.Select(job => job with { Family = job.Id })) with
        {
            Changeovers = changeovers,
            CurrentFamily = $"{StartState}",
        };

        long[] NumbersUnder(string heading) => [.. WholeNumbers.Read(text.Split(heading)[1])];
    }
}
