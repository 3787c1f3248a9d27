using Turnwise.Benchmarks.Measuring;
using Turnwise.Benchmarks.Sets;

namespace Turnwise.Benchmarks.Sections;

/// <summary>The public benchmark sets, against their published values.</summary>
internal static class PublishedSets
{
    public static void OneMachine(BenchmarkRun run)
    {
        run.Report.Table("One machine, total weighted tardiness");
        NamedList[] shortLists = TardinessSets.OrLibrary(run.OrLibraryFolder, jobCount: 40, "wtopt40.txt");
        var forty = Series.Run(shortLists, seconds: 2, run.Effort);
        run.Report.Row(
            "OR-Library wt40, 2 s each",
            $"{forty}",
            new Target("100 proven, and every value", forty.Proven >= 100 && forty.Gaps.Hits == forty.Count)
        );

        NamedList[] longLists = TardinessSets.OrLibrary(run.OrLibraryFolder, jobCount: 100, "wtbest100b.txt");
        var hundred = Series.Run(Every(5, longLists), seconds: 5, run.Effort);
        run.Report.Row("OR-Library wt100, every fifth list, 5 s each", $"{hundred}", MeanGapAtMost(0.5, hundred));
    }

    public static void Setups(BenchmarkRun run)
    {
        run.Report.Table("Setups by pair, total weighted tardiness");
        var series = Series.Run(Every(2, TardinessSets.WithSetups(run.SetsFolder)), seconds: 10, run.Effort);
        run.Report.Row(
            "Cicirello's wtsds, the odd numbers, 10 s each",
            $"{series}",
            new Target("45 optima, and a mean gap of 0.3%", series.Gaps is { Hits: >= 45, Mean: <= 0.3 })
        );
    }

    public static void LikeMachines(BenchmarkRun run)
    {
        run.Report.Table("Like machines, total weighted tardiness");
        NamedList[] lists = TardinessSets.LikeMachines(run.SetsFolder, run.OrLibraryFolder);
        var series = Series.Run(lists, seconds: 3, run.Effort);
        run.Report.Row("40 and 100 jobs on 2 and 4 machines, 3 s each", $"{series}", MeanGapAtMost(0.1, series));
    }

    public static void JobShops(BenchmarkRun run)
    {
        run.Report.Table("Job shops, makespan");
        var series = Series.Run(JobShopSets.JobShops(run.SetsFolder), seconds: 10, run.Effort);
        run.Report.Row(
            "ft06, ft10 and la01 to la20, 10 s each",
            $"{series}",
            new Target("every optimum", series.Gaps.Hits == series.Count)
        );
    }

    public static void FlexibleJobShops(BenchmarkRun run)
    {
        run.Report.Table("Flexible job shops, makespan");
        var series = Series.Run(JobShopSets.FlexibleJobShops(run.SetsFolder), seconds: 10, run.Effort);
        run.Report.Row("mk01 to mk10, 10 s each", $"{series}", MeanGapAtMost(1.5, series));
    }

    private static NamedList[] Every(int step, NamedList[] lists) => [.. lists.Where((_, index) => index % step == 0)];

    private static Target MeanGapAtMost(double percent, Series series) =>
        new($"a mean gap of {percent}%", series.Gaps.Mean <= percent);
}
