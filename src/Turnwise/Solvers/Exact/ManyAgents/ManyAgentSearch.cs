using Turnwise.Numbers;
using Turnwise.Problems;
using Turnwise.Scaled;
using Turnwise.Solvers.Bounds;

namespace Turnwise.Solvers.Exact;

/// <summary>
/// Minimises a goal such as a sum over three or more agents, which is NP-hard. A Lagrangian relaxation gives a lower
/// bound and good starts, a local search over bounds improves those, and branch and bound looks for the proof on all
/// threads, with more local search in between.
/// </summary>
internal sealed class ManyAgentSearch<T>(ExactSearch<T> search, CostBox<T> box, Incumbent<T> incumbent)
    where T : struct, IInteger<T>
{
    // Shares of the time that is left when each stage begins.
    private const double LagrangianShare = 0.3;
    private const double GridShare = 0.5;
    private const double LocalSearchShare = 0.3;

    // The first box is priced so many times, each from the prices before, and each gives the local search a start.
    private const int PricingRounds = 8;
    private const int PricedTimeCount = 64;
    private const int PriceIterations = 60;

    // On a long list a few priced times leave a wide gap, which branching is too slow to close. Prices for all of the
    // plan's length do better there.
    private const int MinJobsForGrid = 2000;
    private const double MinGapForGrid = 0.02;

    // One thread makes a move of the local search for every so many boxes.
    private const int BoxesPerMove = 3;

    private readonly SearchBudget _budget = search.Budget;
    private readonly BoundLocalSearch<T> _localSearch = new(search.ForAnotherThread(), box, incumbent);
    private readonly LinearGoal<T>? _linear = LinearGoal<T>.Of(search.Problem, incumbent.Goals[0]);
    private readonly OpenBoxes<T> _open = new();

    /// <param name="lowerBound">What is already known of the incumbent's first goal.</param>
    public SearchEnd Run(Rational lowerBound)
    {
        T[] start = [.. box.High];
        search.TightenAll(start, box.Low);
        incumbent.Offer(start);
        var whole = new OpenBox<T>(search.Root, [.. box.Low], [.. box.High], lowerBound, Prices: []);
        _open.Add(_linear is null ? whole : RaiseByGrid(Price(whole, _linear)));

        // The opening ends after about one move without gain for each pair of agents.
        SearchBudget opening = _budget.Share(LocalSearchShare);
        _localSearch.Run(patience: (long)box.AgentCount * box.AgentCount, () => ReportAndCheck(opening));
        Threads.Run(_budget.Threads, SearchBoxes);
        if (_open.LeastBound is not { } leastOpen)
        {
            return new SearchEnd(IsComplete: true, incumbent.Value);
        }

        MakeIncumbentNondominated();
        return new SearchEnd(IsComplete: false, Rational.Min(leastOpen, incumbent.Value));
    }

    private OpenBox<T> Price(OpenBox<T> whole, LinearGoal<T> goal)
    {
        var lagrangian = new BoxLagrangian<T>(search.Problem, goal);
        var profile = new OverloadProfile<T>(search.Problem);
        var narrowed = new ReducedInstance<T>();
        search.Oracle.Narrow(search.Root, box.Low, box.High, narrowed);
        profile.Read(narrowed);
        SearchBudget stage = _budget.Share(LagrangianShare);
        long stepsAtLow = goal.StepsOf(box.Low);
        for (int round = 0; round < PricingRounds && profile.Worst is not null && !stage.IsSpent; round++)
        {
            long room = goal.StepsOf(incumbent.Bounds) - stepsAtLow;
            lagrangian.Load(profile, box.Low, whole.Prices, PricedTimeCount);
            lagrangian.FindPrices(room, PriceIterations);
            long steps = lagrangian.BoundAndShrink([.. box.Low], [.. box.High], room) ?? room;
            Rational bound = Rational.Max(whole.Bound, goal.ValueOf(stepsAtLow + steps));
            whole = whole with { Bound = bound, Prices = lagrangian.PricedTimes() };
            _localSearch.Approach(lagrangian.ChosenBounds(box.Low));
        }

        return whole;
    }

    private OpenBox<T> RaiseByGrid(OpenBox<T> whole)
    {
        Goal goal = incumbent.Goals[0];
        bool isGapWide = (double)(incumbent.Value - whole.Bound) > MinGapForGrid * Math.Abs((double)incumbent.Value);
        bool suitsList =
            search.Problem.JobCount >= MinJobsForGrid && box.AgentCount <= AgentLagrangianBound<T>.MaxAgents;
        if (!isGapWide || !suitsList || goal.Coefficients is not { } coefficients)
        {
            return whole;
        }

        var relaxation = new AgentLagrangianBound<T>(search.Problem, coefficients, box, _localSearch.Approach);
        if (relaxation.Compute(incumbent.Bounds, _budget.Share(GridShare)) is not { } ofSum)
        {
            return whole;
        }

        Rational constant = goal.At(new Rational[box.AgentCount]);
        return whole with { Bound = Rational.Max(whole.Bound, search.Problem.RoundUp(goal, ofSum + constant)) };
    }

    private void SearchBoxes(int thread)
    {
        var branchAndBound = new BranchAndBound<T>(search.ForAnotherThread(), incumbent, _linear, _open);
        try
        {
            while (_open.Take() is { } taken && branchAndBound.Search(taken, MustStop))
            {
                _open.Finish(taken);
            }
        }
        finally
        {
            // After a fault too, so that the other threads do not wait for this one.
            _open.Close();
        }

        bool MustStop()
        {
            if (thread == 0 && branchAndBound.BoxCount % BoxesPerMove == 0)
            {
                _localSearch.TryMove();
            }

            return ReportAndCheck(_budget);
        }
    }

    private void MakeIncumbentNondominated()
    {
        T[] bounds = [.. incumbent.Bounds];
        search.TightenAll(bounds, box.Low);
        incumbent.Offer(bounds);
    }

    /// <summary>Reports progress, and says whether a stage's time is up.</summary>
    private bool ReportAndCheck(SearchBudget stage)
    {
        if (_budget.WantsReport)
        {
            Rational bound = Rational.Min(_open.LeastBound ?? incumbent.Value, incumbent.Value);
            _budget.Progress?.RaiseBound(search.Problem, incumbent.Goals[0], bound);
        }

        return stage.IsSpent;
    }
}
