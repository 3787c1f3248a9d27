using System.Diagnostics;
using Google.OrTools.Sat;
using Turnwise.Benchmarks.Checking;

namespace Turnwise.Benchmarks;

/// <summary>
/// What an experienced user would write for CP-SAT, on all cores: one interval per job and a no-overlap constraint.
/// Maintenance adds one interval per stop and puts each job in a batch; changeovers add a circuit.
/// </summary>
internal sealed class PlainCpSat
{
    private const long MaxCostPerTimeUnit = 1000;
    private const double MinSeconds = 0.001;

    private readonly CpModel _model = new();
    private readonly Dictionary<string, IntVar> _costs = [];
    private readonly Problem _problem;
    private readonly long _horizon;
    private readonly IntVar[] _starts;

    private PlainCpSat(Problem problem)
    {
        _problem = problem;
        long work = Jobs.Sum(job => Whole(job.Duration) + Changeover);
        _horizon = Jobs.Max(job => Whole(job.Release)) + work + (StopCount * Maintenance);
        _starts = [.. Jobs.Select(job => _model.NewIntVar(Whole(job.Release), _horizon - Whole(job.Duration), ""))];
        IntVar[] stopStarts = [.. Enumerable.Range(0, StopCount).Select(_ => _model.NewIntVar(0, _horizon, ""))];

        AddNoOverlap(stopStarts);
        AddBatches(stopStarts);
        if (Changeover > 0)
        {
            AddCircuit();
        }

        foreach (IGrouping<string, int> agent in Enumerable.Range(0, Jobs.Count).GroupBy(j => Jobs[j].Agent))
        {
            _costs[agent.Key] = problem.Cost == Cost.TotalTardiness ? AddSummedCost(agent) : AddLargestCost(agent);
        }
    }

    private IReadOnlyList<Job> Jobs => _problem.Jobs;

    private long BatchSize => _problem.MaintainEvery ?? Jobs.Count;

    private int StopCount => (int)((Jobs.Count - 1) / BatchSize);

    private long Maintenance => Whole(_problem.Maintenance);

    private long Changeover => Whole(_problem.Changeover);

    private long MaxCost => MaxCostPerTimeUnit * _horizon;

    /// <summary>The least sum of the agents' costs that it finds in the time.</summary>
    public static CpSatResult JointOptimum(Problem problem, double seconds)
    {
        var model = new PlainCpSat(problem);
        return model.Minimise(LinearExpr.Sum(model._costs.Values), seconds);
    }

    /// <summary>
    /// The front by the usual epsilon-constraint method: least A, then least B for it, then a tighter limit on B. Null
    /// where time ran out.
    /// </summary>
    public static List<CostPair>? Front(Problem problem, double seconds)
    {
        var clock = Stopwatch.StartNew();
        List<CostPair> front = [];
        long limitForB = int.MaxValue;
        while (true)
        {
            var model = new PlainCpSat(problem);
            model.Limit("B", limitForB);
            CpSatResult leastA = model.Minimise(model._costs["A"], seconds - clock.Elapsed.TotalSeconds);
            if (!leastA.IsProven)
            {
                return null;
            }

            if (leastA.Value is not { } costOfA)
            {
                return front;
            }

            model.Limit("A", costOfA);
            CpSatResult leastB = model.Minimise(model._costs["B"], seconds - clock.Elapsed.TotalSeconds);
            if (leastB is not { IsProven: true, Value: { } costOfB })
            {
                return null;
            }

            front.Add(new CostPair(costOfA, costOfB));
            limitForB = costOfB - 1;
        }
    }

    private static long Whole(Rational? value) => (long)value.GetValueOrDefault().Numerator;

    private LinearExpr End(int job) => _starts[job] + Whole(Jobs[job].Duration);

    private LinearExpr WeightedLateness(int job) => Whole(Jobs[job].Weight) * (End(job) - Whole(Jobs[job].Due));

    private void Limit(string agent, long most) => _model.Add(_costs[agent] <= most);

    private void AddNoOverlap(IntVar[] stopStarts) =>
        _model.AddNoOverlap([
            .. _starts.Select((start, j) => _model.NewFixedSizeIntervalVar(start, Whole(Jobs[j].Duration), "")),
            .. stopStarts.Select(start => _model.NewFixedSizeIntervalVar(start, Maintenance, "")),
        ]);

    private void AddBatches(IntVar[] stopStarts)
    {
        // runsBefore[j][k]: job j runs before stop k. Exactly k + 1 full batches do.
        BoolVar[][] runsBefore = [.. Jobs.Select(_ => Array.ConvertAll(stopStarts, _ => _model.NewBoolVar("")))];
        for (int stop = 0; stop < stopStarts.Length; stop++)
        {
            _model.Add(LinearExpr.Sum(runsBefore.Select(job => job[stop])) == (stop + 1) * BatchSize);
            for (int job = 0; job < Jobs.Count; job++)
            {
                BoolVar isBefore = runsBefore[job][stop];
                _model.Add(End(job) <= stopStarts[stop]).OnlyEnforceIf(isBefore);
                _model.Add(_starts[job] >= stopStarts[stop] + Maintenance).OnlyEnforceIf(isBefore.Not());
                if (stop + 1 < stopStarts.Length)
                {
                    _model.AddImplication(isBefore, runsBefore[job][stop + 1]);
                }
            }
        }
    }

    private void AddCircuit()
    {
        // The depot comes before the first job and after the last. Job j is node j + 1.
        const int Depot = 0;
        CircuitConstraint circuit = _model.AddCircuit();
        for (int from = 0; from < Jobs.Count; from++)
        {
            circuit.AddArc(Depot, from + 1, _model.NewBoolVar(""));
            circuit.AddArc(from + 1, Depot, _model.NewBoolVar(""));
            foreach (int to in Enumerable.Range(0, Jobs.Count).Where(to => to != from))
            {
                BoolVar isNext = _model.NewBoolVar("");
                circuit.AddArc(from + 1, to + 1, isNext);
                long changeover = Jobs[from].Family == Jobs[to].Family ? 0 : Changeover;
                _model.Add(_starts[to] >= End(from) + changeover).OnlyEnforceIf(isNext);
            }
        }
    }

    private IntVar AddLargestCost(IEnumerable<int> jobs)
    {
        long least = _problem.Cost == Cost.Lateness ? -MaxCost : 0;
        IntVar cost = _model.NewIntVar(least, MaxCost, "");
        foreach (int job in jobs)
        {
            _model.Add(cost >= WeightedLateness(job));
        }

        return cost;
    }

    private IntVar AddSummedCost(IEnumerable<int> jobs)
    {
        IntVar cost = _model.NewIntVar(0, MaxCost, "");
        List<IntVar> shares = [];
        foreach (int job in jobs)
        {
            IntVar share = _model.NewIntVar(0, MaxCost, "");
            _model.Add(share >= WeightedLateness(job));
            shares.Add(share);
        }

        _model.Add(cost >= LinearExpr.Sum(shares));
        return cost;
    }

    private CpSatResult Minimise(LinearExpr objective, double seconds)
    {
        _model.Minimize(objective);
        double limit = Math.Max(MinSeconds, seconds);
        using var solver = new CpSolver
        {
            StringParameters = $"max_time_in_seconds:{limit:0.000} num_workers:{Environment.ProcessorCount}",
        };
        CpSolverStatus status = solver.Solve(_model);
        Answer.Require(status != CpSolverStatus.ModelInvalid, "the CP-SAT model is invalid");

        bool hasSchedule = status is CpSolverStatus.Optimal or CpSolverStatus.Feasible;
        bool isProven = status is CpSolverStatus.Optimal or CpSolverStatus.Infeasible;
        return new CpSatResult(hasSchedule ? solver.Value(objective) : null, isProven);
    }
}
