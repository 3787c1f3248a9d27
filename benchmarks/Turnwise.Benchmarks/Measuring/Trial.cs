using System.Diagnostics;
using Turnwise.Benchmarks.Checking;
using Turnwise.OrTools;

namespace Turnwise.Benchmarks.Measuring;

/// <summary>One audited solve as the tool does it: on all cores, with CP-SAT as the prover.</summary>
/// <param name="Solution">The answer.</param>
/// <param name="Seconds">How long the call took.</param>
/// <param name="Steps">The values that it reported in their order, and then its answer's.</param>
internal sealed record Trial(Solution Solution, double Seconds, IReadOnlyList<Timed<Rational>> Steps)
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
        Timed<Solution> run = Measure.Once(() => Scheduler.Solve(problem, options, log));
        Solution solution = run.Result;
        Answer.Require(solution.Status != Status.Infeasible, "the list is said to have no schedule");

        List<Timed<Rational>> steps = log.Steps();
        if (solution.Objective is { } value)
        {
            new ShopAudit(problem).RequireValid(solution);
            steps.Add(new Timed<Rational>(run.Seconds, value));
        }

        return new Trial(solution, run.Seconds, steps);
    }

    public override string ToString() =>
        Solution.Status switch
        {
            Status.Optimal => $"{Value}, proven in {Measure.Show(Seconds)}",
            Status.Feasible => $"{Value} against a bound of {Solution.Bound} after {Measure.Show(Seconds)}",
            _ => $"no schedule after {Measure.Show(Seconds)}",
        };

    private sealed class ProgressLog : IProgress<SolveProgress>
    {
        private readonly Lock _gate = new();
        private readonly Stopwatch _clock = Stopwatch.StartNew();
        private readonly List<Timed<Rational>> _steps = [];

        public void Report(SolveProgress value)
        {
            lock (_gate)
            {
                if (value.Best is { } best)
                {
                    _steps.Add(new Timed<Rational>(_clock.Elapsed.TotalSeconds, best));
                }
            }
        }

        public List<Timed<Rational>> Steps()
        {
            lock (_gate)
            {
                return [.. _steps];
            }
        }
    }
}
