using Turnwise.Numbers;
using Turnwise.Objectives;
using Turnwise.Search;

namespace Turnwise.Sequencing;

/// <summary>
/// One minimisation over job orders. The exact method on the relaxed problem gives a bound and a first order, the local
/// search improves that, and the prover takes the best as its hint while the local search goes on beside it.
/// </summary>
internal sealed class Pursuit<T>(
    ShopFloor<T> floor,
    Goal[] goals,
    T[] low,
    T[] high,
    Archive<T> archive,
    SearchBudget budget
)
    where T : struct, IInteger<T>
{
    private readonly Instance<T> _instance = floor.Instance;
    private readonly Incumbent<T> _incumbent = new(floor.Instance, goals);
    private readonly Rational[] _floors = [.. goals.Select(goal => goal.At(floor.Instance.Costs(low)))];
    private readonly List<LocalSearch<T>> _searches = [];
    private readonly Lock _gate = new();
    private Plan? _first;

    public Scored<T>? Best { get; private set; }

    public bool IsImpossible { get; private set; }

    /// <summary>Why the prover could not help.</summary>
    public string? Obstacle { get; private set; }

    /// <summary>The number of goals, from the first, that the best plan is proven to minimise.</summary>
    public int Proven
    {
        get
        {
            lock (_gate)
            {
                return Best is null ? 0 : _floors.TakeWhile((bound, rank) => _incumbent.ValueOf(rank) <= bound).Count();
            }
        }
    }

    /// <summary>A lower bound on the first goal that is not proven.</summary>
    public Rational? Floor => Proven < goals.Length ? _floors[Proven] : null;

    /// <param name="prover">Null for the local search alone.</param>
    /// <param name="patience">How many descents in a row may bring nothing, once there is no prover to wait for.</param>
    public void Run(Prover? prover, long patience)
    {
        archive.Within(high).ForEach(plan => Offer(plan.Plan));
        if (!Relax())
        {
            IsImpossible = true;
            return;
        }

        SearchBudget opening = budget.Share(0.2, 2);
        Search(Math.Min(patience, 25), () => Proven == goals.Length || opening.IsSpent);
        if (Best is not null && Proven == 0 && !goals[0].IsHidden && JobPrices<T>.Covers(_instance, goals[0]))
        {
            _floors[0] = Rational.Max(
                _floors[0],
                new JobPrices<T>(floor, goals[0], low, high).Bound(_incumbent.Value, budget.Share(0.2, 2)) ?? _floors[0]
            );
        }

        for (
            int rank = Proven;
            prover is not null && rank < goals.Length && Obstacle is null && !budget.IsSpent && !IsImpossible;
            rank = Proven
        )
        {
            Prove(prover, rank);
            prover = Proven > rank ? prover : null;
        }

        Search(patience, () => Proven == goals.Length || IsImpossible || budget.IsSpent);
    }

    private void Offer(Plan plan)
    {
        if (floor.Score(plan, high) is not { } scored)
        {
            return;
        }

        archive.Add(scored);
        lock (_gate)
        {
            Best = _incumbent.Offer(scored.Costs) ? scored : Best;
            if (!goals[0].IsHidden)
            {
                budget.Report(best: _incumbent.Value, bound: _floors[0]);
            }
        }
    }

    /// <summary>False where even the relaxed problem has no schedule.</summary>
    private bool Relax()
    {
        var exact = new ExactSearch<T>(_instance, budget.Share(0.1, 0.3));
        if (!exact.CanMeet(low, high))
        {
            return false;
        }

        Optimum<T> relaxed = exact.Minimise(goals, low, high);
        _floors[0] = relaxed.Proven > 0 ? goals[0].At(_instance.Costs(relaxed.Bounds)) : relaxed.Floor ?? _floors[0];
        for (
            int seed = 0;
            seed < Math.Min(budget.Threads, 8)
                && (long)_instance.Jobs * (_instance.Agents + 2) <= LocalSearch<T>.MaxTallies;
            seed++
        )
        {
            _searches.Add(new LocalSearch<T>(floor, new Draft<T>(floor, goals, low, high), Offer, seed));
        }

        SearchBudget dispatching = budget.Share(0.5);
        IEnumerable<Plan> known =
        [
            .. Best is null ? [] : (Plan[])[Best.Plan],
            .. _instance.Model.Start is { } start && Checking.Rules.BrokenBy(start).Count == 0
                ? (Plan[])[new(start.Order, start.EarlyStops ?? new bool[_instance.Jobs])]
                : [],
        ];
        foreach (
            Plan plan in known.Concat(
                new Dispatch<T>(floor)
                    .Orders(new OrderBuilder<T>(_instance).Build(relaxed.Bounds), relaxed.Bounds)
                    .Select(order => new Plan(order, new bool[order.Length]))
            )
        )
        {
            Offer(plan);
            _first ??= plan;
            _searches.ForEach(search => search.Consider(plan));
            if (Proven == goals.Length || dispatching.IsSpent)
            {
                break;
            }
        }

        return true;
    }

    private void Search(long patience, Func<bool> stop)
    {
        if (_searches.Count > 0 && !stop())
        {
            _searches.ForEach(search => search.Consider(Best?.Plan ?? search.Home));
            SearchBudget.Together(_searches.Count, thread => _searches[thread].Run(patience, stop));
        }
    }

    private void Prove(Prover prover, int rank)
    {
        if (floor is not ShopFloor<Int64Value> words || low is not Int64Value[] least || high is not Int64Value[] most)
        {
            Obstacle = Proof.TooLarge;
            return;
        }

        List<(Goal, Rational)> caps = Best is null
            ? []
            : [.. goals.Take(rank + 1).Select((goal, place) => (goal, _incumbent.ValueOf(place)))];
        var claim = new Claim(
            words,
            goals[rank],
            caps,
            least,
            most,
            Best?.Plan ?? _searches.FirstOrDefault()?.Home ?? _first!,
            budget,
            IsSettled
        );
        SearchBudget.Beside(
            Ask,
            _searches.Count < 2 ? null : isOver => _searches[1].Run(long.MaxValue, () => isOver() || budget.IsSpent)
        );
        budget.ThrowIfCancelled();

        void Ask()
        {
            Proof proof = prover.Minimise(claim);
            if (proof.Plan is { } plan)
            {
                Offer(plan);
            }

            IsSettled(proof.Bound);
            (Obstacle, IsImpossible) = (proof.Obstacle, proof.IsImpossible && Best is null);
        }

        bool IsSettled(Rational? bound)
        {
            lock (_gate)
            {
                _floors[rank] = Rational.Max(_floors[rank], bound ?? _floors[rank]);
            }

            return Proven > rank;
        }
    }
}
