using Turnwise.Numbers;
using Turnwise.Problems;
using Turnwise.Scaled;
using Turnwise.Solvers.Bounds;

namespace Turnwise.Solvers.Exact;

/// <summary>
/// Minimises a goal such as a sum over three or more agents, which is NP-hard. A Lagrangian relaxation gives a lower
/// bound and good starts, a local search over bounds improves those, and branch and bound looks for the proof while the
/// local search goes on beside it.
/// </summary>
internal sealed class ManyAgentSearch<T>(ExactSearch<T> search, CostBox<T> box, Incumbent<T> incumbent)
    where T : struct, IInteger<T>
{
    // Shares of the time that is left when each stage begins.
    private const double LagrangianShare = 0.4;
    private const double LocalSearchShare = 0.5;

    // Three agents are proven so soon that a Lagrangian bound would only delay it.
    private const int MinAgentsForLagrangian = 4;

    // The opening local search ends after this many rounds without gain, for each pair of agents.
    private const long IdleRoundsPerPair = 10;

    private readonly SearchBudget _budget = search.Budget;
    private readonly BoundLocalSearch<T> _localSearch = new(search.ForAnotherThread(), box, incumbent);

    /// <param name="lowerBound">What is already known of the incumbent's first goal.</param>
    public SearchEnd Run(Rational lowerBound)
    {
        T[] start = [.. box.High];
        search.TightenAll(start, box.Low);
        incumbent.Offer(start);
        lowerBound = RaiseByLagrangian(lowerBound, start);

        SearchBudget opening = _budget.Share(LocalSearchShare);
        long patience = IdleRoundsPerPair * box.AgentCount * box.AgentCount;
        _localSearch.Run(patience, () => ReportAndCheck(opening, lowerBound));

        var branchAndBound = new BranchAndBound<T>(search.Problem, incumbent, _budget);
        bool isProven = false;
        Threads.RunWithSideWork(
            () => isProven = branchAndBound.Run(search.Root, box.Low, box.High),
            _budget.Threads > 1 ? KeepSearching : null
        );
        if (!isProven)
        {
            MakeIncumbentNondominated();
        }

        return new SearchEnd(isProven, Rational.Max(lowerBound, branchAndBound.Bound));

        void KeepSearching(Func<bool> isProofOver) =>
            _localSearch.Run(long.MaxValue, () => isProofOver() || ReportAndCheck(_budget, lowerBound));
    }

    private Rational RaiseByLagrangian(Rational lowerBound, T[] start)
    {
        Goal goal = incumbent.Goals[0];
        bool suitsAgents = box.AgentCount is >= MinAgentsForLagrangian and <= AgentLagrangianBound<T>.MaxAgents;
        if (goal.Coefficients is not { } coefficients || !suitsAgents || incumbent.Value <= lowerBound)
        {
            return lowerBound;
        }

        var relaxation = new AgentLagrangianBound<T>(search.Problem, coefficients, box, _localSearch.Approach);
        if (relaxation.Compute(start, _budget.Share(LagrangianShare)) is not { } ofSum)
        {
            return lowerBound;
        }

        Rational constant = goal.At(new Rational[box.AgentCount]);
        return Rational.Max(lowerBound, search.Problem.RoundUp(goal, ofSum + constant));
    }

    private void MakeIncumbentNondominated()
    {
        T[] bounds = [.. incumbent.Bounds];
        search.TightenAll(bounds, box.Low);
        incumbent.Offer(bounds);
    }

    /// <summary>Reports progress, and says whether a stage's time is up.</summary>
    private bool ReportAndCheck(SearchBudget stage, Rational lowerBound)
    {
        _budget.Progress?.RaiseBound(search.Problem, incumbent.Goals[0], lowerBound);
        return stage.IsSpent;
    }
}
