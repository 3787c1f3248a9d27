using Turnwise.Benchmarks.Checking;
using Turnwise.Benchmarks.Measuring;

namespace Turnwise.Benchmarks.Sections;

/// <summary>Lists chosen to defeat the shrinking or the pruning.</summary>
internal static class WorstLists
{
    public static void Run(Report report)
    {
        report.Table("Lists that hurt (100,000 jobs unless stated)");
        var usual = new Generator(100_000);
        Generator equalDueDates = usual with { Change = WithCommonDueDate };
        Generator equalWeights = usual with { Heaviest = 1 };

        Row(report, "Equal due dates", equalDueDates);
        Row(report, "Equal due dates, weights up to 1,000", equalDueDates with { Heaviest = 1000 });
        Row(report, "Due dates within 1,000 of each other", usual with { Change = WithNearlyCommonDueDate });
        Row(report, "Equal weights", equalWeights);
        Row(report, "Weights up to 1,000", usual with { Heaviest = 1000 });
        Row(report, "An agent with 10 jobs beside one with the rest", usual with { Change = RarelyOfFirstAgent });
        Row(report, "Durations up to 10^9", usual with { Longest = 1_000_000_000 });

        Problem flat = equalWeights.Make() with { Cost = Cost.Lateness };
        Row(report, "A front that is flat under the objective (two latenesses, equal weights)", flat);
        Row(report, "A front of n1 * n2 + 1 points, flat as well: 1,000 jobs", Generator.FullFront(jobsEach: 500));
    }

    private static long CommonDueDate(JobContext context) => context.LastEnd * 4 / 10;

    private static Job WithCommonDueDate(Job job, JobContext context) => job with { Due = CommonDueDate(context) };

    private static Job WithNearlyCommonDueDate(Job job, JobContext context)
    {
        long due = CommonDueDate(context) + context.Random.Next(1000);
        return job with { Due = due };
    }

    private static Job RarelyOfFirstAgent(Job job, JobContext context)
    {
        string agent = context.Index % 10_000 == 0 ? "A" : "B";
        return job with { Agent = agent };
    }

    private static void Row(Report report, string name, Generator generator) => Row(report, name, generator.Make());

    private static void Row(Report report, string name, Problem problem) =>
        report.Row(name, FrontAndOptimum.Of(problem, new ExactAudit(problem)).ToString());
}
