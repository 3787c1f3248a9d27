using System.Diagnostics;
using Google.OrTools.Sat;
using Turnwise.Benchmarks.Checking;
using static Turnwise.Benchmarks.WholeNumbers;

namespace Turnwise.Benchmarks.Baselines;

/// <summary>CP-SAT on a <see cref="PlainShopModel"/> and the agents' costs, with no hint.</summary>
internal sealed class PlainCpSat
{
    /// <summary>Its portfolio of searches is meant for at least this many, even on fewer cores.</summary>
    private const int MinWorkers = 8;

    private const double MinSeconds = 0.001;

    private readonly CpModel _model = new();
    private readonly Dictionary<string, IntVar> _costs = [];
    private readonly Problem _problem;
    private readonly PlainShopModel _shop;
    private readonly long _maxJobCost;

    private PlainCpSat(Problem problem)
    {
        _problem = problem;
        _shop = new PlainShopModel(_model, problem);
        _maxJobCost = Jobs.Max(job => Whole(job.Weight) * Math.Max(_shop.Horizon, Whole(job.Due)));

        IEnumerable<int> lastSteps = Enumerable.Range(0, Jobs.Count).Where(EndsOrder);
        foreach (IGrouping<string, int> agent in lastSteps.GroupBy(job => Jobs[job].Agent))
        {
            _costs[agent.Key] = JobCosts.AreSummed(problem) ? AddSummedCost([.. agent]) : AddLargestCost(agent);
        }
    }

    private IReadOnlyList<Job> Jobs => _problem.Jobs;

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

    private bool EndsOrder(int job) => job + 1 == Jobs.Count || Jobs[job + 1].Id != Jobs[job].Id;

    private void Limit(string agent, long most) => _model.Add(_costs[agent] <= most);

    /// <summary>Below 0 for a job that is early, which the cost's own domain makes up for.</summary>
    private LinearExpr CostOf(int job)
    {
        long weight = Whole(Jobs[job].Weight);
        long due = _problem.Cost == Cost.Completion ? 0 : Whole(Jobs[job].Due);
        if (_problem.Cost != Cost.LateJobs)
        {
            return weight * (_shop.End(job) - due);
        }

        BoolVar isLate = _model.NewBoolVar("");
        _model.Add(_shop.End(job) <= due).OnlyEnforceIf(isLate.Not());
        return weight * isLate;
    }

    private IntVar AddLargestCost(IEnumerable<int> jobs)
    {
        long least = _problem.Cost == Cost.Lateness ? -_maxJobCost : 0;
        IntVar cost = _model.NewIntVar(least, _maxJobCost, "");
        foreach (int job in jobs)
        {
            _model.Add(cost >= CostOf(job));
        }

        return cost;
    }

    private IntVar AddSummedCost(int[] jobs)
    {
        IntVar cost = _model.NewIntVar(0, jobs.Length * _maxJobCost, "");
        _model.Add(cost == LinearExpr.Sum(Array.ConvertAll(jobs, job => AddLargestCost([job]))));
        return cost;
    }

    private CpSatResult Minimise(LinearExpr objective, double seconds)
    {
        _model.Minimize(objective);
        double limit = Math.Max(MinSeconds, seconds);
        int workers = Math.Max(MinWorkers, Environment.ProcessorCount);
        using var solver = new CpSolver
        {
            StringParameters = $"max_time_in_seconds:{limit:0.000} num_workers:{workers}",
        };
        CpSolverStatus status = solver.Solve(_model);
        Answer.Require(status != CpSolverStatus.ModelInvalid, "the CP-SAT model is invalid");

        bool hasSchedule = status is CpSolverStatus.Optimal or CpSolverStatus.Feasible;
        bool isProven = status is CpSolverStatus.Optimal or CpSolverStatus.Infeasible;
        return new CpSatResult(hasSchedule ? solver.Value(objective) : null, isProven);
    }
}
