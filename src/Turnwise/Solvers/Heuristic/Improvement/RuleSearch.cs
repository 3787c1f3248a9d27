using Turnwise.Numbers;
using Turnwise.Results;

namespace Turnwise.Solvers.Heuristic;

/// <summary>
/// Tunes a dispatching rule to one shop, by random changes to its settings. On a long list that gains far more than
/// moving single jobs, since each change reaches the whole plan.
/// </summary>
/// <param name="rules">Builds the plans.</param>
/// <param name="evaluator">Rates them.</param>
/// <param name="box">The range of each agent's bound.</param>
/// <param name="offer">Given each plan that is the best of this search so far.</param>
/// <param name="seed">For the random choices.</param>
internal sealed class RuleSearch<T>(
    DispatchingRules<T> rules,
    IncrementalEvaluator<T> evaluator,
    CostBox<T> box,
    Action<Plan> offer,
    int seed
)
    where T : struct, IInteger<T>
{
    private const int Patience = 100;

    // A setting changes by a factor of up to e to this power.
    private const double StepSize = 0.7;

    // A bound changes by from all of the largest bound down to 2^-5 of it.
    private const double BoundStepHalvings = 5;

    /// <summary>
    /// The best price of lost time differs so much between shops that small steps would be slow to find it.
    /// </summary>
    private static readonly double[] FirstPrices = [4, 64, 512];

    private readonly Random _random = new(seed);
    private double[]? _bestRating;

    /// <param name="starts">Bounds to try first.</param>
    /// <param name="mustStop">Asked before each plan.</param>
    public void Run(IEnumerable<T[]> starts, Func<bool> mustStop)
    {
        RuleSettings<T>? best = null;
        IEnumerable<RuleSettings<T>> firstSettings = FirstPrices.SelectMany(price =>
            starts.Select(bounds => new RuleSettings<T>(bounds) { LostTimePrice = price })
        );
        foreach (RuleSettings<T> settings in firstSettings.TakeWhile(_ => !mustStop()))
        {
            best = Rate(settings) <= 0 ? settings : best;
        }

        for (int idleTries = 0; best is not null && idleTries < Patience && !mustStop(); idleTries++)
        {
            RuleSettings<T> changed =
                !rules.HasSums && _random.Next(3) > 0 ? WithOtherBounds(best) : WithOtherFactors(best);
            int comparison = Rate(changed);
            best = comparison <= 0 ? changed : best;
            idleTries = comparison < 0 ? 0 : idleTries;
        }
    }

    /// <summary>Below zero if the settings give the best plan so far, and zero if one as good.</summary>
    private int Rate(RuleSettings<T> settings)
    {
        Plan plan = rules.Build(settings);
        evaluator.TryLoad(plan);
        int comparison = _bestRating is null ? -1 : Ratings.CompareWithoutStrain(evaluator.Rating, _bestRating);
        if (comparison < 0)
        {
            _bestRating = evaluator.Rating.ToArray();
            offer(plan);
        }

        return comparison;
    }

    private RuleSettings<T> WithOtherFactors(RuleSettings<T> settings) =>
        settings with
        {
            QueueingByWork = Vary(settings.QueueingByWork),
            QueueingByStep = Vary(settings.QueueingByStep),
            LostTimePrice = Vary(Vary(settings.LostTimePrice)),
            SlackScale = Vary(settings.SlackScale),
            LaterWorkShare = Vary(settings.LaterWorkShare),
            PriceExponent = Vary(settings.PriceExponent),
        };

    private double Vary(double value) =>
        _random.Next(2) == 0 ? value : value * Math.Exp(StepSize * ((2 * _random.NextDouble()) - 1));

    private RuleSettings<T> WithOtherBounds(RuleSettings<T> settings)
    {
        T[] bounds = [.. settings.Bounds];
        int agent = _random.Next(bounds.Length);
        T reach = evaluator.Decoder.Problem.Modes[_random.Next(evaluator.Runs.Length)].Duration;
        reach = bounds.Zip(box.Low, (bound, low) => bound - low).Aggregate(reach, T.Max);
        T step = Integers.Fraction(reach, Math.Pow(2, -BoundStepHalvings * _random.NextDouble()));
        bounds[agent] = T.Max(
            box.Low[agent],
            T.Min(box.High[agent], _random.Next(2) == 0 ? bounds[agent] + step : bounds[agent] - step)
        );
        return settings with { Bounds = bounds };
    }
}
