using System.Diagnostics;
using Turnwise.Benchmarks.Checking;
using Turnwise.OrTools;

namespace Turnwise.Benchmarks.Measuring;

/// <summary>One audited solve as the tool does it: on all cores, with CP-SAT as the prover.</summary>
/// <param name="Solution">The answer.</param>
/// <param name="Seconds">How long the call took.</param>
/// <param name="Steps">Its reports of a schedule, in their order. The last has the answer's value.</param>
internal sealed record Trial(Solution Solution, double Seconds, IReadOnlyList<Timed<Rational?>> Steps)
{
    public const double EarlySeconds = 0.5;

    public bool IsProven => Solution.Status == Status.Optimal;

    public Rational? Value => Solution.Objective;

    /// <summary>The best value that the caller knew of after half a second.</summary>
    public Rational? EarlyValue => Steps.LastOrDefault(step => step.Seconds <= EarlySeconds)?.Result;

    public double? FirstPlanSeconds => Steps.Count > 0 ? Steps[0].Seconds : null;

    public static Trial Run(Problem problem, double seconds)
    {
        var options = new SolveOptions { Prover = new CpSat(), TimeLimit = TimeSpan.FromSeconds(seconds) };
        var log = new ProgressLog();
        Timed<Solution> run = Timings.Once(() => Scheduler.Solve(problem, options, log));
        Solution solution = run.Result;
        Answer.Require(solution.Status != Status.Infeasible, "the list is said to have no schedule");

        if (solution.Objective is not null)
        {
            new ShopAudit(problem).RequireValid(solution);
            Answer.Require(log.Steps[^1].Result == solution.Objective, "the last report has another value");
        }

        return new Trial(solution, run.Seconds, log.Steps);
    }

    public override string ToString() =>
        Solution.Status switch
        {
            Status.Optimal => $"{Value}, proven in {Timings.Show(Seconds)}",
            Status.Feasible => $"{Value} against a bound of {Solution.Bound} after {Timings.Show(Seconds)}",
            _ => $"no schedule after {Timings.Show(Seconds)}",
        };

    private sealed class ProgressLog : IProgress<SolveProgress>
    {
        private readonly Stopwatch _clock = Stopwatch.StartNew();

        public List<Timed<Rational?>> Steps { get; } = [];

        public void Report(SolveProgress value)
        {
            if (value.SchedulesFound > 0)
            {
                Steps.Add(new Timed<Rational?>(_clock.Elapsed.TotalSeconds, value.Best));
            }
        }
    }
}
