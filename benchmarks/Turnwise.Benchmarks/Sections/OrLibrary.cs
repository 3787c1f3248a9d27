using System.Globalization;
using Turnwise.Benchmarks.Checking;
using Turnwise.Benchmarks.Measuring;

namespace Turnwise.Benchmarks.Sections;

/// <summary>The total weighted tardiness sets of Beasley's OR-Library, against their published values.</summary>
internal static class OrLibrary
{
    private const int ListsPerSet = 125;
    private const int NumbersPerJob = 3;

    /// <summary>CP-SAT, and the longer lists, are run on a sample with this step.</summary>
    private const int SampleStep = 5;

    public static void AddRows(Report report, string folder)
    {
        FortyJobs(report, ReadSet(folder, jobCount: 40, "wtopt40.txt"));
        HundredJobs(report, ReadSet(folder, jobCount: 100, "wtbest100b.txt"));
    }

    private static void FortyJobs(Report report, PublishedList[] lists)
    {
        const int TargetHits = 122;
        TimeSpan limit = TimeSpan.FromSeconds(2);
        Outcome[] ours = [.. lists.Select(list => Solve(list, limit))];
        double[] theirGaps = [.. Sample(lists).Select(list => GapOfCpSat(list, limit))];

        int hits = ours.Count(outcome => outcome.GapPercent == 0);
        int proven = ours.Count(outcome => outcome.IsProven);
        report.Row(
            "OR-Library wt40, 2 s each",
            $"the published value on {hits} of {lists.Length}, {proven} proven; "
                + $"CP-SAT on {theirGaps.Count(gap => gap == 0)} of every fifth list ({theirGaps.Length})",
            new Target($"{TargetHits}", hits >= TargetHits)
        );
    }

    private static void HundredJobs(Report report, PublishedList[] lists)
    {
        const double TargetGapPercent = 0.5;
        TimeSpan limit = TimeSpan.FromSeconds(5);
        double[] ourGaps = [.. Sample(lists).Select(list => Solve(list, limit).GapPercent)];
        double[] theirGaps = [.. Sample(lists).Select(list => GapOfCpSat(list, limit))];

        double average = ourGaps.Average();
        report.Row(
            "OR-Library wt100, 5 s each, every fifth list",
            $"{average:0.000}% above the best known on average, at worst {ourGaps.Max():0.00}%; "
                + $"CP-SAT {Measure.Median(theirGaps):0}% at the median",
            new Target($"{TargetGapPercent}%", average <= TargetGapPercent)
        );
    }

    private static IEnumerable<PublishedList> Sample(PublishedList[] lists) =>
        lists.Where((_, index) => index % SampleStep == 0);

    private static Outcome Solve(PublishedList list, TimeSpan limit)
    {
        Solution solution = HardProblems.Solve(list.Problem, limit);
        Answer.Require(Answer.BoundOf(solution) <= list.BestKnown, "a bound is above the published value");
        double gap = list.GapPercent((double)Answer.ObjectiveOf(solution));
        return new Outcome(gap, IsProven: solution.Status == Status.Optimal);
    }

    private static double GapOfCpSat(PublishedList list, TimeSpan limit)
    {
        long? value = PlainCpSat.JointOptimum(list.Problem, limit.TotalSeconds).Value;
        return list.GapPercent(value ?? double.PositiveInfinity);
    }

    private static PublishedList[] ReadSet(string folder, int jobCount, string valuesFile)
    {
        long[][] lists = [.. ReadNumbers(Path.Combine(folder, $"wt{jobCount}.txt")).Chunk(NumbersPerJob * jobCount)];
        long[] values = [.. ReadNumbers(Path.Combine(folder, valuesFile))];
        return [.. Enumerable.Range(0, ListsPerSet).Select(i => new PublishedList(ProblemOf(lists[i]), values[i]))];
    }

    /// <summary>A list is written as all its durations, then its weights, then its due dates.</summary>
    private static Problem ProblemOf(long[] numbers)
    {
        int jobCount = numbers.Length / NumbersPerJob;
        long[] durations = numbers[..jobCount];
        long[] weights = numbers[jobCount..(2 * jobCount)];
        long[] dueDates = numbers[(2 * jobCount)..];
        IEnumerable<Job> jobs = durations.Select(
            (duration, j) => new Job($"{j}", "A", duration, dueDates[j], weights[j])
        );
        return new Problem(jobs) { Cost = Cost.TotalTardiness };
    }

    /// <summary>The numbers at the start of a file, up to any other text.</summary>
    private static IEnumerable<long> ReadNumbers(string path) =>
        File.ReadAllText(path)
            .Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries)
            .TakeWhile(word => word.All(char.IsAsciiDigit))
            .Select(word => long.Parse(word, CultureInfo.InvariantCulture));

    private sealed record PublishedList(Problem Problem, long BestKnown)
    {
        public double GapPercent(double value) => 100 * (value - BestKnown) / Math.Max(1, BestKnown);
    }

    private sealed record Outcome(double GapPercent, bool IsProven);
}
