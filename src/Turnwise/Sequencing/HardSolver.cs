using Turnwise.Explaining;
using Turnwise.Formulas;
using Turnwise.Messages;
using Turnwise.Numbers;
using Turnwise.Objectives;
using Turnwise.Search;

namespace Turnwise.Sequencing;

/// <summary>Solves problems with release times, changeovers or summed costs, and says what it has proven.</summary>
internal sealed class HardSolver<T>(Instance<T> instance, SolveOptions options, SearchBudget budget)
    : Solver<T>(instance, options, budget)
    where T : struct, IInteger<T>
{
    private readonly ShopFloor<T> _floor = new(instance);
    private readonly Archive<T> _archive = new();
    private string? _obstacle;
    private bool _subsetsGaveUp = instance.Jobs > options.MaxSubsetJobs;

    /// <summary>Bounds within which the archive holds the whole front.</summary>
    private T[]? _covered;

    public override Solution Solve()
    {
        if (Impasse.Of(Model) is not null || Floors(High) is not { } low)
        {
            return NoSolution(Explain(FindCause));
        }

        bool ranged = true;
        Goal[]? goals = ProvenGoals(
            () => Cover(High) && _archive.Within(High) is [_, ..] front ? low = Ideal(front) : low,
            () => Range(low, ref ranged)
        );
        Outcome outcome = goals is null
            ? Minimise([Constant], High, low, Budget)
            : Minimise(goals, High, low, Budget, nondominated: Model.Purpose != Purpose.Existence);
        if (goals is null || outcome.Best is not { } best)
        {
            SayWhyHard(outcome.IsImpossible);
            return outcome.IsImpossible ? NoSolution(Explain(FindCause))
                : goals is null ? NoScale()
                : NoSolution();
        }

        SayWhyHard(ranged && outcome.Proven > goals.Length);
        Optimum<T> optimum = new(best.Costs, outcome.Proven, outcome.Floor);
        if (!ranged)
        {
            Notices.Add(
                "The agents' ranges of cost are not proven, so regret is measured on the ranges that were found."
            );

            // Only the goals ranked before the fair one keep their proofs. No regret is below zero, whatever the true ranges.
            int fair = Array.IndexOf(Model.Goals, null);
            optimum = outcome.Proven < fair ? optimum : new(best.Costs, fair, 0);
        }

        return Conclude(
            Verified(Instance, best.Plan.Order, best.Plan.Early, best.Costs, tight: true),
            goals,
            optimum,
            low,
            nondominated: outcome.Proven > goals.Length
        );
    }

    public override Front Front()
    {
        if (Impasse.Of(Model) is not null || Floors(High) is not { } low)
        {
            return NoFront(Explain(FindCause));
        }

        bool complete = Cover(High) || Sweep(low);
        List<Scored<T>> front = _archive.Within(High);
        SayWhyHard(complete);
        if (complete && front.Count == 0)
        {
            return NoFront(Explain(FindCause));
        }

        front = [.. front.OrderBy(point => point.Costs, Dominance<T>.InAgentOrder)];
        return Conclude([.. front.SelectMany(point => point.Costs)], complete, low, Schedules(Instance, front));
    }

    private Goal Constant => new("0", Expression.Constant(0), Instance.Agents) { IsHidden = true };

    private static Func<T[], Schedule> Schedules(Instance<T> instance, List<Scored<T>> front) =>
        costs =>
        {
            Plan plan = front.Find(point => point.Costs.AsSpan().SequenceEqual(costs))!.Plan;
            return Verified(instance, plan.Order, plan.Early, costs, tight: true);
        };

    private Goal[]? ProvenGoals(Func<T[]> ideal, Func<(T[] Best, T[] Last)?> range)
    {
        try
        {
            return Goals(ideal, range);
        }
        catch (InvalidProblemException fall) when (_covered is null && fall.Field == nameof(Problem.Objectives))
        {
            throw new InvalidProblemException(
                $"{fall.Message} With {Phrases.List(Model.HardFeatures)}, that range starts at lower bounds, which a schedule may never reach.",
                field: fall.Field
            );
        }
    }

    private T[] Ideal(List<Scored<T>> front) => [.. High.Select((_, agent) => front.Min(point => point.Costs[agent]))];

    private Goal[] Ranked(IEnumerable<int> agents) => [.. agents.Select(agent => Goal.Agent(agent, Instance.Agents))];

    /// <summary>Each agent's lower bound. Null where it is proven that no plan is within the bounds.</summary>
    private T[]? Floors(T[] high)
    {
        var exact = new ExactSearch<T>(Instance, Budget.Share(0.1));
        return
            Dominance<T>.Holds(high, Instance.Least)
            && new LowerBounds<T>(_floor, Budget.Share(0.1)).Within(high) is { } low
            && exact.CanMeet(low, high)
            ? exact.Ideal(low, high)
            : null;
    }

    /// <summary>Puts the whole front within the bounds into the archive, if the list is short enough.</summary>
    private bool Cover(T[] high)
    {
        if (_covered is not null && Dominance<T>.Holds(_covered, high))
        {
            return true;
        }

        List<Scored<T>>? front = _subsetsGaveUp ? null : SubsetSearch<T>.Front(_floor, high, Budget.Share(0.3));
        _archive.AddFront(front ?? [], Budget);
        (_covered, _subsetsGaveUp) = (front is null ? _covered : high, front is null);
        return front is not null;
    }

    /// <summary>With <paramref name="nondominated"/>, one more goal counts as proven when no plan dominates the best.</summary>
    private Outcome Minimise(
        Goal[] goals,
        T[] high,
        T[] low,
        SearchBudget share,
        bool nondominated = false,
        bool briefly = false
    )
    {
        if (Cover(high))
        {
            var incumbent = new Incumbent<T>(Instance, goals);
            Scored<T>? best = _archive
                .Within(high)
                .Aggregate((Scored<T>?)null, (sofar, point) => incumbent.Offer(point.Costs) ? point : sofar);
            return new(best, goals.Length + 1, null, best is null);
        }

        bool extra = nondominated && !Array.Exists(goals, goal => goal.RisesStrictly);
        var pursuit = new Pursuit<T>(
            _floor,
            extra ? [.. goals, Goal.Sum(Instance.Agents)] : goals,
            low,
            high,
            _archive,
            share
        );

        // With no time limit and no proof to be had, the search must still end.
        pursuit.Run(
            briefly || _obstacle is not null ? null : Options.Prover,
            briefly ? 5
                : double.IsFinite(share.Remaining) ? long.MaxValue
                : 2000
        );
        _obstacle ??= pursuit.Obstacle;
        return new(
            pursuit.Best,
            pursuit.Proven == goals.Length && !extra ? goals.Length + 1 : pursuit.Proven,
            pursuit.Floor,
            pursuit.IsImpossible
        );
    }

    private (T[] Best, T[] Last)? Range(T[] low, ref bool proven)
    {
        int agents = low.Length;
        SearchBudget half = Budget.Share(0.6);
        for (int step = 0; step < 2 * agents && !Cover(High); step++)
        {
            int agent = step / 2;
            Goal[] goals = Ranked(
                step % 2 == 0 ? [agent] : Enumerable.Range(0, agents).Where(other => other != agent).Append(agent)
            );
            proven &=
                !half.IsSpent
                && Minimise(goals, High, low, half.Share(1.0 / ((2 * agents) - step))).Proven >= goals.Length;
        }

        if (_archive.Within(High) is not [_, ..] found)
        {
            return null;
        }

        // A range that is one point only because so few plans were found starts at the agent's lower bound instead.
        T[] best = Ideal(found),
            last =

            [
                .. High.Select(
                    (_, agent) =>
                        found.MinBy(point => Without(point.Costs, agent), Dominance<T>.InAgentOrder)!.Costs[agent]
                ),
            ];
        return (proven ? best : [.. best.Select((least, agent) => least == last[agent] ? low[agent] : least)], last);

        static T[] Without(T[] costs, int agent) => [.. costs.Where((_, other) => other != agent)];
    }

    /// <summary>Spreads the local search along the front, then proves it point by point. True if that finishes.</summary>
    private bool Sweep(T[] low)
    {
        Goal[] ranked = Ranked(Enumerable.Range(0, low.Length));
        var random = new Random(0);
        Scatter(Budget.Share(0.4, 4), patience: 4);
        SearchBudget proving = Budget.Share(0.8);
        bool complete = ZoneSweep<T>.Run(low, High, LeastPoint, _ => Report());
        if (!complete)
        {
            Scatter(Budget, patience: double.IsFinite(Budget.Remaining) ? int.MaxValue : 50);
        }

        return complete;

        bool Report()
        {
            Budget.Report(_archive.Within(High).Count);
            return true;
        }

        bool LeastPoint(T[] bounds, T firstAtLeast, out T[]? point)
        {
            // Without a prover, only a plan that meets its lower bounds is proven, and that shows at once.
            Outcome outcome = Floors(bounds) is { } floors
                ? Minimise(ranked, bounds, floors, proving, briefly: Options.Prover is null || _obstacle is not null)
                : new(null, 0, null, true);
            point = outcome.Best?.Costs;
            return outcome.IsImpossible || outcome.Proven >= ranked.Length;
        }

        // First each agent is favoured in turn. Then a known point is pushed: one agent must gain, and the others lose least.
        void Scatter(SearchBudget share, int patience)
        {
            for (int round = 0, idle = 0; idle < patience && (round == 0 || !share.IsSpent) && Report(); round++)
            {
                List<Scored<T>> known = _archive.Within(High);
                int agent = round % low.Length;
                T[] bounds = [.. High];
                if (round >= low.Length && known.Count > 0)
                {
                    bounds[agent] = T.Max(low[agent], known[random.Next(known.Count)].Costs[agent] - T.One);
                }

                Expression[] terms =
                [
                    .. low.Select(
                        (_, other) =>
                            Expression.Of(
                                Operation.Product,
                                Expression.Constant(other == agent == round < low.Length ? 1000 : 1),
                                Expression.Variable(other)
                            )
                    ),
                ];
                Minimise(
                    [new Goal("push", Expression.Of(Operation.Sum, terms), low.Length) { IsHidden = true }],
                    bounds,
                    low,
                    share.Share(1, Math.Max(0.05, Budget.Remaining / 20)),
                    briefly: true
                );
                idle = round < low.Length || _archive.Within(High).Except(known).Any() ? 0 : idle + 1;
            }
        }
    }

    private Explanation FindCause()
    {
        bool proven = true;
        int left = Model.Limits.Count(limit => limit is not null) + 1;
        List<Remedy> remedies = Remedies(
            (agent, bounds) =>
            {
                Outcome outcome = Floors(bounds) is { } low
                    ? Minimise(Ranked([agent]), bounds, low, Budget.Share(1.0 / left--))
                    : new(null, 0, null, true);
                proven &= outcome.IsImpossible || outcome.Proven > 0;
                return outcome.Best?.Costs[agent];
            }
        );
        if (!proven)
        {
            Notices.Add(
                "Each remedy works, but is not proven to be the least that would, and another limit might help too."
            );
        }

        // Under a summed cost, the exact method's conflict leans on the least costs of jobs outside it.
        bool bySum =
            !Model.Limits.Where((limit, agent) => limit?.Sign < 0 && High[agent] < Instance.Least[agent]).Any()
            && Enumerable
                .Range(0, High.Length)
                .Any(agent => Instance.IsSummed(agent) && Model.Limits[agent]?.Sign >= 0);
        Conflict? relaxed =
            bySum || new ExactSearch<T>(Instance, Budget).CanMeet(Instance.Least, High)
                ? null
                : new Collision<T>(Instance, High, Budget).Explain();
        return new(new Culprits(Model, Options, Budget).Find(relaxed, Notices), remedies);
    }

    private void SayWhyHard(bool proven) =>
        Notices.Add(
            $"This problem has {Phrases.List(Model.HardFeatures)}, which the exact method does not cover"
                + (proven ? ", so it was proven by a slower search." : ", so the search may end without a proof.")
                + (proven || _obstacle is null ? "" : $" {_obstacle} Only the local search was used.")
        );

    private sealed record Outcome(Scored<T>? Best, int Proven, Rational? Floor, bool IsImpossible);
}
