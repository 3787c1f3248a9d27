using Turnwise.Formulas;
using Turnwise.Numbers;
using Turnwise.Problems;
using Turnwise.Timing;

namespace Turnwise.Solvers.Heuristic;

/// <summary>
/// The front of a hard problem that is too long to enumerate. Brief searches for weighted sums spread plans along it,
/// and a <see cref="ZoneSweep{T}"/> then tries to prove it point by point. All plans go into the archive.
/// </summary>
internal sealed class HardFrontSearch<T>(HardSearch<T> search, CostBox<T> box, SearchBudget budget)
    where T : struct, IInteger<T>
{
    // Shares of the time that is left when each stage begins.
    private const double OpeningShare = 0.4;
    private const double MaxOpeningSeconds = 4;
    private const double ProofShare = 0.8;
    private const double SharePerRound = 0.05;
    private const double MinSecondsPerRound = 0.05;

    // How many rounds in a row may bring no new point: before the proof, and after it with no time limit.
    private const int OpeningPatience = 4;
    private const int UnlimitedPatience = 50;

    private const int FavouredWeight = 1000;

    private readonly Random _random = new(Seed: 0);

    /// <summary>True if the archive then holds the whole front.</summary>
    public bool Run()
    {
        Spread(budget.Share(OpeningShare, MaxOpeningSeconds), OpeningPatience);
        SearchBudget forProof = budget.Share(ProofShare);
        var sweep = new ZoneSweep<T>(box, (bounds, _) => SearchZone(bounds, forProof));
        bool isComplete = sweep.Run(_ =>
        {
            ReportProgress();
            return true;
        });
        if (!isComplete)
        {
            Spread(budget, budget.IsLimited ? int.MaxValue : UnlimitedPatience);
        }

        return isComplete;
    }

    private void ReportProgress() => budget.Report(search.Archive.Within(box.High).Count);

    private ZoneResult<T> SearchZone(T[] bounds, SearchBudget forProof)
    {
        if (search.BoxWithin(bounds) is not { } zone)
        {
            return new ZoneResult<T>(IsDecided: true);
        }

        // Without a prover, only a plan that meets its lower bounds is proven, and that shows at once.
        Goal[] ranking = search.Ranking(Enumerable.Range(0, box.AgentCount));
        HardOptimum<T> optimum = search.HasProver
            ? search.Minimise(ranking, zone, forProof)
            : search.MinimiseBriefly(ranking, zone, forProof);
        return new ZoneResult<T>(
            optimum.IsInfeasible || optimum.Proof.ProvenGoals == ranking.Length,
            optimum.Best?.Costs
        );
    }

    /// <summary>
    /// First each agent is favoured in turn. Then, in each round, one agent must gain on a known point.
    /// </summary>
    private void Spread(SearchBudget stage, int patience)
    {
        int idleRounds = 0;
        for (int round = 0; idleRounds < patience && (round == 0 || !stage.IsSpent); round++)
        {
            ReportProgress();
            int agent = round % box.AgentCount;
            SearchBudget forRound = stage.Share(
                1,
                Math.Max(MinSecondsPerRound, budget.RemainingSeconds * SharePerRound)
            );
            if (round < box.AgentCount)
            {
                search.MinimiseBriefly([WeightedSum(agent, FavouredWeight)], box, forRound);
            }
            else
            {
                idleRounds = TryToGain(agent, forRound) ? 0 : idleRounds + 1;
            }
        }
    }

    /// <summary>
    /// Asks for less than a random known point gives the agent, at the least cost to all. True if a point is new.
    /// </summary>
    private bool TryToGain(int agent, SearchBudget forRound)
    {
        List<ScoredPlan<T>> known = search.Archive.Within(box.High);
        T[] bounds = [.. box.High];
        if (known.Count > 0)
        {
            T cost = known[_random.Next(known.Count)].Costs[agent];
            bounds[agent] = T.Max(box.Low[agent], cost - T.One);
        }

        search.MinimiseBriefly([WeightedSum(agent, weight: 1)], box with { High = bounds }, forRound);
        return search.Archive.Within(box.High).Except(known).Any();
    }

    /// <summary>The sum of all costs, with one agent's times a weight.</summary>
    private Goal WeightedSum(int agent, int weight)
    {
        Expression[] terms = [.. Enumerable.Range(0, box.AgentCount).Select(Expression.Variable)];
        terms[agent] = Expression.Of(Operation.Product, Expression.Constant(weight), terms[agent]);
        return Goal.Auxiliary(Expression.Of(Operation.Sum, terms), box.AgentCount);
    }
}
