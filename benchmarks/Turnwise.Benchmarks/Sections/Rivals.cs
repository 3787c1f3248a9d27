using Turnwise.Benchmarks.Baselines;
using Turnwise.Benchmarks.Checking;
using Turnwise.Benchmarks.Measuring;

namespace Turnwise.Benchmarks.Sections;

/// <summary>The fast method beside the published algorithm and a general solver.</summary>
internal static class Rivals
{
    private const double CapSeconds = 20;

    public static void Run(Report report)
    {
        report.Table($"Beside the published algorithm and CP-SAT (each capped at {CapSeconds} s)");
        FrontAgainstReference(report);
        FrontAgainstCpSat(report, "with maintenance", new Generator(40).Make());
        OptimumAgainstCpSat(report, "with maintenance", new Generator(100).Make());
        FrontAgainstCpSat(report, "no maintenance", new Generator(40) { Maintained = false }.Make());
        OptimumAgainstCpSat(report, "no maintenance", new Generator(100) { Maintained = false }.Make());
    }

    private static void FrontAgainstReference(Report report)
    {
        Problem problem = new Generator(5000).Make();
        var options = new SolveOptions { Method = Method.Reference, TimeLimit = TimeSpan.FromSeconds(CapSeconds) };
        Timed<Front> ours = Timings.Repeatedly(() => Scheduler.Front(problem));
        Timed<Front> theirs = Timings.Once(() => Scheduler.Front(problem, options));
        new ExactAudit(problem).RequireCompleteFront(ours.Result);

        // A capped run has only the front's first points.
        IEnumerable<CostPair> sameStretch = CostsOf(ours.Result).Take(theirs.Result.Points.Count);
        Answer.Require(CostsOf(theirs.Result).SequenceEqual(sameStretch), "the two methods differ");

        var lead = new Lead(ours.Seconds, theirs.Seconds, RivalFinished: theirs.Result.Status == Status.Optimal);
        string name = $"Complete front, 5,000 jobs ({ours.Result.Points.Count:N0} points), against `reference`";
        report.Row(name, lead.ToString(), Target.AtLeast(500, "times", lead.Ratio));
    }

    private static void FrontAgainstCpSat(Report report, string kind, Problem problem)
    {
        Timed<Front> ours = Timings.Repeatedly(() => Scheduler.Front(problem));
        Timed<List<CostPair>?> theirs = Timings.Once(() => PlainCpSat.Front(problem, CapSeconds));
        new ExactAudit(problem).RequireCompleteFront(ours.Result);
        if (theirs.Result is { } points)
        {
            Answer.Require(points.SequenceEqual(CostsOf(ours.Result)), "CP-SAT has another front");
        }

        var lead = new Lead(ours.Seconds, theirs.Seconds, RivalFinished: theirs.Result is not null);
        string name = $"Complete front, {problem.Jobs.Count} jobs, {kind}, against CP-SAT";
        report.Row(name, lead.ToString(), Target.AtLeast(1000, "times", lead.Ratio));
    }

    private static void OptimumAgainstCpSat(Report report, string kind, Problem problem)
    {
        Timed<Solution> ours = Timings.Repeatedly(() => Scheduler.Solve(problem));
        Timed<CpSatResult> theirs = Timings.Once(() => PlainCpSat.JointOptimum(problem, CapSeconds));
        new ExactAudit(problem).RequireOptimal(ours.Result);

        Rational optimum = Answer.ObjectiveOf(ours.Result);
        long? value = theirs.Result.Value;
        bool agrees = theirs.Result.IsProven ? value == optimum : value is null || value >= optimum;
        Answer.Require(agrees, "CP-SAT has a better optimum");

        string outcome = theirs.Result switch
        {
            { IsProven: true } => $"proves it in {theirs}",
            { Value: { } reached } => $"ends {100 * ((reached / (double)optimum) - 1):0.0}% above it, unproven",
            _ => "finds no schedule",
        };
        report.Row($"Joint optimum, {problem.Jobs.Count} jobs, {kind}", $"{ours}; CP-SAT {outcome}");
    }

    private static IEnumerable<CostPair> CostsOf(Front front) => front.Points.Select(CostPair.Of);

    /// <summary>How much faster the fast method is. Where the rival met its cap, that is only a lower bound.</summary>
    private sealed record Lead(double OurSeconds, double RivalSeconds, bool RivalFinished)
    {
        public double Ratio => RivalSeconds / OurSeconds;

        public override string ToString()
        {
            string ours = Timings.Show(OurSeconds);
            string theirs = Timings.Show(RivalSeconds);
            return RivalFinished
                ? $"{ours} against {theirs}: {Ratio:N0} times faster"
                : $"{ours} against over {theirs}: at least {Ratio:N0} times faster";
        }
    }
}
