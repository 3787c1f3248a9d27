using Google.OrTools.Sat;

namespace Turnwise.Benchmarks;

/// <summary>
/// What an experienced user would write for CP-SAT, on all cores: one interval per job and a no-overlap constraint.
/// Maintenance adds one interval per stop and puts each job in a batch; changeovers add a circuit.
/// </summary>
internal sealed class PlainCpSat
{
    private readonly CpModel _model = new();
    private readonly Dictionary<string, IntVar> _costs = [];

    public PlainCpSat(Problem problem)
    {
        IReadOnlyList<Job> jobs = problem.Jobs;
        int every = (int)(problem.MaintainEvery ?? jobs.Count),
            stops = (jobs.Count - 1) / every;
        (long maintenance, long changeover) = (Long(problem.Maintenance), Long(problem.Changeover));
        long horizon =
            jobs.Max(job => Long(job.Release))
            + jobs.Sum(job => Long(job.Duration) + changeover)
            + (stops * maintenance);
        IntVar[] starts =
        [
            .. jobs.Select(job => _model.NewIntVar(Long(job.Release), horizon - Long(job.Duration), "")),
        ];
        LinearExpr[] ends = [.. starts.Select((start, j) => start + Long(jobs[j].Duration))];
        IntVar[] stopStarts = [.. Enumerable.Range(0, stops).Select(_ => _model.NewIntVar(0, horizon, ""))];
        _model.AddNoOverlap([
            .. starts.Select((start, j) => _model.NewFixedSizeIntervalVar(start, Long(jobs[j].Duration), "")),
            .. stopStarts.Select(start => _model.NewFixedSizeIntervalVar(start, maintenance, "")),
        ]);
        if (stops > 0)
        {
            // before[j][k]: job j runs before stop k. Exactly (k + 1) * l jobs do.
            BoolVar[][] before = [.. jobs.Select(_ => stopStarts.Select(_ => _model.NewBoolVar("")).ToArray())];
            for (int k = 0; k < stops; k++)
            {
                _model.Add(LinearExpr.Sum(before.Select(job => job[k])) == (k + 1L) * every);
                for (int j = 0; j < jobs.Count; j++)
                {
                    _model.Add(ends[j] <= stopStarts[k]).OnlyEnforceIf(before[j][k]);
                    _model.Add(starts[j] >= stopStarts[k] + maintenance).OnlyEnforceIf(before[j][k].Not());
                    _model.AddImplication(before[j][k], before[j][Math.Min(k + 1, stops - 1)]);
                }
            }
        }

        if (changeover > 0)
        {
            AddCircuit(jobs, starts, ends, changeover);
        }

        foreach (IGrouping<string, int> agent in Enumerable.Range(0, jobs.Count).GroupBy(j => jobs[j].Agent))
        {
            long most = 1000 * horizon;
            IntVar cost = _costs[agent.Key] = _model.NewIntVar(problem.Cost == Cost.Lateness ? -most : 0, most, "");
            IntVar[] shares =
            [
                .. agent.Select(_ => problem.Cost == Cost.TotalTardiness ? _model.NewIntVar(0, most, "") : cost),
            ];
            foreach ((int j, IntVar share) in agent.Zip(shares))
            {
                _model.Add(share >= Long(jobs[j].Weight) * (ends[j] - Long(jobs[j].Due)));
            }

            _model.Add(cost >= (problem.Cost == Cost.TotalTardiness ? LinearExpr.Sum(shares) : cost));
        }
    }

    /// <summary>The least sum of the agents' costs that it finds in the time.</summary>
    public (long? Value, bool Proven) Joint(double seconds) => Minimise(LinearExpr.Sum(_costs.Values), seconds);

    /// <summary>The front by the usual sweep: least A, then least B for it, then a tighter limit on B. Null where time ran out.</summary>
    public static List<(long A, long B)>? Front(Problem problem, double seconds)
    {
        DateTime stop = DateTime.UtcNow.AddSeconds(seconds);
        List<(long A, long B)> front = [];
        for (long limit = int.MaxValue; ; limit = front[^1].B - 1)
        {
            var model = new PlainCpSat(problem);
            model._model.Add(model._costs["B"] <= limit);
            (long? a, bool proven) = model.Minimise(model._costs["A"], (stop - DateTime.UtcNow).TotalSeconds);
            if (!proven || a is null)
            {
                return proven ? front : null;
            }

            model._model.Add(model._costs["A"] <= a.Value);
            if (model.Minimise(model._costs["B"], (stop - DateTime.UtcNow).TotalSeconds) is not (long b, true))
            {
                return null;
            }

            front.Add((a.Value, b));
        }
    }

    private static long Long(Rational? value) => (long)(value ?? 0).Numerator;

    private void AddCircuit(IReadOnlyList<Job> jobs, IntVar[] starts, LinearExpr[] ends, long changeover)
    {
        CircuitConstraint circuit = _model.AddCircuit();
        for (int from = 0; from < jobs.Count; from++)
        {
            circuit.AddArc(0, from + 1, _model.NewBoolVar(""));
            circuit.AddArc(from + 1, 0, _model.NewBoolVar(""));
            foreach (int to in Enumerable.Range(0, jobs.Count).Where(to => to != from))
            {
                BoolVar next = _model.NewBoolVar("");
                circuit.AddArc(from + 1, to + 1, next);
                _model
                    .Add(starts[to] >= ends[from] + (jobs[from].Family == jobs[to].Family ? 0 : changeover))
                    .OnlyEnforceIf(next);
            }
        }
    }

    private (long? Value, bool Proven) Minimise(LinearExpr objective, double seconds)
    {
        _model.Minimize(objective);
        using var solver = new CpSolver
        {
            StringParameters =
                $"max_time_in_seconds:{Math.Max(0.001, seconds):0.000} num_workers:{Environment.ProcessorCount}",
        };
        CpSolverStatus status = solver.Solve(_model);
        Report.Require(status != CpSolverStatus.ModelInvalid, "the CP-SAT model is invalid");
        return (
            status is CpSolverStatus.Optimal or CpSolverStatus.Feasible ? solver.Value(objective) : null,
            status is CpSolverStatus.Optimal or CpSolverStatus.Infeasible
        );
    }
}
