using static Turnwise.Benchmarks.Report;

namespace Turnwise.Benchmarks;

/// <summary>The fast method beside the published algorithm and a general solver.</summary>
internal static class Rivals
{
    private const double Cap = 20;

    public static void Run(Report report)
    {
        report.Table($"Beside the published algorithm and CP-SAT (each capped at {Cap} s)");
        Problem list = new Generator(5000).Make();
        (double fast, Front front) = Time(() => Scheduler.Front(list));
        (double slow, Front reference) = Once(() =>
            Scheduler.Front(list, new() { Method = Method.Reference, TimeLimit = TimeSpan.FromSeconds(Cap) })
        );
        new Audit(list).Front(front);
        Require(
            reference.Points.Zip(front.Points).All(pair => pair.First.Values.SequenceEqual(pair.Second.Values)),
            "the two methods differ"
        );
        Lead(
            $"Complete front, 5,000 jobs ({front.Points.Count:N0} points), against `reference`",
            fast,
            slow,
            reference.Status == Status.Optimal,
            500
        );

        foreach (bool maintained in (bool[])[true, false])
        {
            string kind = maintained ? "with maintenance" : "no maintenance";
            Problem forty = new Generator(40) { Maintained = maintained }.Make();
            (fast, front) = Time(() => Scheduler.Front(forty));
            (slow, List<(long A, long B)>? points) = Once(() => PlainCpSat.Front(forty, Cap));
            new Audit(forty).Front(front);
            Require(
                points?.SequenceEqual(
                    front.Points.Select(point => ((long)point.Values[0].Numerator, (long)point.Values[1].Numerator))
                ) != false,
                "CP-SAT has another front"
            );
            Lead($"Complete front, 40 jobs, {kind}, against CP-SAT", fast, slow, points is not null, 1000);

            Problem hundred = new Generator(100) { Maintained = maintained }.Make();
            (fast, Solution solution) = Time(() => Scheduler.Solve(hundred));
            (slow, (long? value, bool proven)) = Once(() => new PlainCpSat(hundred).Joint(Cap));
            new Audit(hundred).Solution(solution);
            Require(
                proven ? value == solution.Objective : !(value < solution.Objective),
                "CP-SAT has a better optimum"
            );
            report.Row(
                $"Joint optimum, 100 jobs, {kind}",
                $"{Show(fast)}; CP-SAT "
                    + (
                        proven ? $"proves it in {Show(slow)}"
                        : value is null ? "finds no schedule"
                        : $"ends {100 * ((value.Value / (double)solution.Objective!.Value) - 1):0.0}% above it, unproven"
                    )
            );
        }

        void Lead(string work, double ours, double theirs, bool finished, int target) =>
            report.Row(
                work,
                $"{Show(ours)} against {(finished ? "" : "over ")}{Show(theirs)}: {(finished ? "" : "at least ")}{theirs / ours:N0} times faster",
                $"{target:N0} times",
                theirs / ours >= target
            );
    }
}
