using System.Collections.ObjectModel;
using Turnwise.Numbers;
using Turnwise.Problems;
using Turnwise.Scaled;
using Turnwise.Solvers.Heuristic;

namespace Turnwise.Solvers.Measures;

/// <summary>
/// Three of the measures are also costs. This gives all jobs to one agent with that cost, and turns the agents' bounds
/// into hard deadlines, so that the main search's rules and lower bounds serve the measure. That leaves out the bounds
/// on summed costs and most earlier ranks, so its lower bound holds, and its plan is only a proposal.
/// </summary>
internal sealed class MeasureAsCost<T>(MeasureProblem<T> problem, MeasureProgress<T> progress, SolveOptions options)
    where T : struct, IInteger<T>
{
    private const string OnlyAgent = "All";

    public void Run(int rank, SearchBudget budget)
    {
        if (CostOf(problem.Criteria[rank].Measure) is not { } cost)
        {
            return;
        }

        var resolved = new ResolvedProblem(Restate(cost));
        var scaling = new Scaling(resolved);
        if (!scaling.FitsInt64)
        {
            return;
        }

        var scaled = new ScaledProblem<Int64Value>(resolved, scaling);
        var request = new SolveRequest(options, budget.ForBoundOnly()) { StartingPlan = progress.Best.Plan };
        var search = new HardSearch<Int64Value>(new SolverContext<Int64Value>(scaled, request));
        if (search.BoxWithin(scaled.GreatestCosts) is not { } box)
        {
            return;
        }

        RaiseBound(scaled.UnscaledCost(0, box.Low[0]));
        if (progress.MeetsBound(rank))
        {
            return;
        }

        HardOptimum<Int64Value> optimum = search.MinimiseBriefly([Goal.Sum(1)], box, request.Budget);
        if (optimum.Best is { } best)
        {
            progress.Offer(best.Plan);
            RaiseBound(optimum.Proof.NextGoalBound ?? scaled.UnscaledCost(0, best.Costs[0]));
        }

        void RaiseBound(Rational bound)
        {
            Rational scale = cost == Cost.LateJobs ? 1 : problem.Scaled.TicksPerUnit;
            progress.RaiseBound(rank, T.Of((bound * scale).Ceiling()));
        }
    }

    private static Cost? CostOf(Measure? measure) =>
        measure switch
        {
            Measure.LateJobs => Cost.LateJobs,
            Measure.TotalTardiness => Cost.TotalTardiness,
            Measure.Makespan => Cost.Completion,
            _ => null,
        };

    private Problem Restate(Cost cost)
    {
        T lastEnd = problem.RankOf(Measure.Makespan) == 0 ? progress.Best.Values[0] : problem.Scaled.ClockHorizon;
        IEnumerable<Job> jobs = problem.Resolved.Jobs.Select(
            (job, index) =>
                job with
                {
                    Agent = OnlyAgent,
                    Weight = 1,
                    Cost = null,
                    Deadline = problem.Scaled.Time(T.Min(lastEnd, problem.LatestEnds[index])),
                }
        );
        return problem.Resolved.Stated with
        {
            List = new JobList(jobs),
            Cost = cost,
            AgentCosts = ReadOnlyDictionary<string, Cost>.Empty,
            Limits = ReadOnlyDictionary<string, Rational>.Empty,
            Objectives = [],
            Focus = [],
            Previous = [],
            Then = [],
        };
    }
}
