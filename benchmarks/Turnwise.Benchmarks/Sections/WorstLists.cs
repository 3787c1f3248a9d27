using static Turnwise.Benchmarks.Report;

namespace Turnwise.Benchmarks;

/// <summary>Lists chosen to defeat the shrinking or the pruning.</summary>
internal static class WorstLists
{
    public static void Run(Report report)
    {
        report.Table("Lists that hurt (100,000 jobs unless stated)");
        var usual = new Generator(100_000);
        Measure("Equal due dates", usual with { Change = (job, _, end, _) => job with { Due = end * 4 / 10 } });
        Measure(
            "Equal due dates, weights up to 1,000",
            usual with
            {
                Heaviest = 1000,
                Change = (job, _, end, _) => job with { Due = end * 4 / 10 },
            }
        );
        Measure(
            "Due dates within 1,000 of each other",
            usual with
            {
                Change = (job, _, end, random) => job with { Due = (end * 4 / 10) + random.Next(1000) },
            }
        );
        Measure("Equal weights", usual with { Heaviest = 1 });
        Measure("Weights up to 1,000", usual with { Heaviest = 1000 });
        Measure(
            "An agent with 10 jobs beside one with the rest",
            usual with
            {
                Change = (job, j, _, _) => job with { Agent = j % 10_000 == 0 ? "A" : "B" },
            }
        );
        Measure("Durations up to 10^9", usual with { Longest = 1_000_000_000 });
        Row(
            "A front that is flat under the objective (two latenesses, equal weights)",
            (usual with { Heaviest = 1 }).Make() with
            {
                Cost = Cost.Lateness,
            }
        );
        Row("A front of n1 * n2 + 1 points, flat as well: 1,000 jobs", Generator.FullFront(500));

        void Measure(string name, Generator generator) => Row(name, generator.Make());

        void Row(string name, Problem problem)
        {
            (double front, double joint, int points, _) = ExactMethod.Measure(problem, new Audit(problem));
            report.Row(name, $"front {Show(front)} ({points:N0} points), optimum {Show(joint)}");
        }
    }
}
