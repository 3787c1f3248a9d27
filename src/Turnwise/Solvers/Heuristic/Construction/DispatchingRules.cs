using Turnwise.Numbers;
using Turnwise.Results;
using Turnwise.Scaled;
using Turnwise.Solvers.Bounds;
using Turnwise.Timing;

namespace Turnwise.Solvers.Heuristic;

/// <summary>
/// First plans for the local search, by rules of thumb, the likeliest first. Safe to share between threads.
/// </summary>
internal sealed class DispatchingRules<T>(ScheduleDecoder<T> decoder, TimeWindows<T> windows, Relaxation<T> relaxation)
    where T : struct, IInteger<T>
{
    // Keeps a logarithm finite.
    private const double TinyTime = 1e-9;

    private static readonly double[] LostTimePrices = [64, 16, 256, 4, 1024, 32, 128, 1];

    private readonly ScaledProblem<T> _problem = decoder.Problem;
    private readonly RemainingSteps<T> _remaining = new(decoder.Problem, relaxation);

    public bool HasSums { get; } = Enumerable.Range(0, decoder.Problem.AgentCount).Any(decoder.Problem.IsSummed);

    /// <summary>The plans that need nothing worked out first.</summary>
    public IEnumerable<Plan> FirstPlans()
    {
        // Under these bounds a job is due when it must end for its order to cost no more than it has to.
        var settings = new RuleSettings<T>(_problem.LeastCosts);
        if (decoder.Timers.FirstOrDefault(timer => timer.Changeovers is { ForbidsAny: true }) is { } forbidding)
        {
            yield return ByFamily(forbidding, settings);
        }

        yield return Build(settings);
        if (HasSums)
        {
            // Modified operation due date (Baker and Kanet 1983).
            double[] due = Deadlines(settings with { QueueingByStep = 0, QueueingByWork = 0 });
            yield return Dispatch(new DispatchRule(Rank(due), next => Math.Max(due[next.Job], next.ClockEnd)));

            // Weighted shortest processing time (Smith 1956).
            double[] ratios =
            [
                .. _remaining.Weights.Select((weight, job) => _problem.Modes[job].Duration.AsDouble / weight),
            ];
            yield return Dispatch(new DispatchRule(Rank(ratios)));
        }
    }

    /// <param name="bounds">The best bounds for the problem without its hard features.</param>
    public IEnumerable<Plan> PlansWithin(T[] bounds)
    {
        var settings = new RuleSettings<T>(bounds) { QueueingByStep = 0, QueueingByWork = 0 };
        int[] ranks = Rank(Deadlines(settings));
        yield return Dispatch(new DispatchRule(ranks));
        MachineTimer<T>? changing = decoder.Timers.FirstOrDefault(timer => timer.Changeovers is not null);
        if (changing is not null || _problem.Resolved.MayWait)
        {
            foreach (double price in LostTimePrices)
            {
                yield return Dispatch(ByDeadline(settings with { LostTimePrice = price }));
            }
        }

        yield return ListScheduler<T>.Build(decoder, ranks);
        if (changing is not null)
        {
            yield return ByFamily(changing, settings);
        }
    }

    public Plan Build(RuleSettings<T> settings) => Dispatch(HasSums ? ByApparentCost(settings) : ByDeadline(settings));

    private Plan Dispatch(DispatchRule rule) => new Dispatcher<T>(decoder, rule).Build();

    private double[] Deadlines(RuleSettings<T> settings)
    {
        double perStep = settings.QueueingByStep * _remaining.MeanDuration;
        return
        [
            .. windows
                .LatestEnds(settings.Bounds)
                .Select(
                    (end, job) =>
                        end.AsDouble
                        - (settings.QueueingByWork * _remaining.Work[job])
                        - (perStep * _remaining.Count[job])
                ),
        ];
    }

    /// <summary>By job, its place by rising key, and among equal keys by due date.</summary>
    private int[] Rank<TKey>(TKey[] keys)
    {
        var ranks = new int[keys.Length];
        IEnumerable<int> jobs = Enumerable
            .Range(0, keys.Length)
            .OrderBy(job => keys[job])
            .ThenBy(job => _problem.Due[job]);
        foreach ((int rank, int job) in jobs.Index())
        {
            ranks[job] = rank;
        }

        return ranks;
    }

    /// <summary>All jobs of one family, then all of the next.</summary>
    private Plan ByFamily(MachineTimer<T> timer, RuleSettings<T> settings)
    {
        int[]? places = timer.Changeovers is { } table ? FamilyOrder<T>.Find(table, timer.Start.Family) : null;
        (int, double)[] keys =
        [
            .. Deadlines(settings).Select((deadline, job) => (places?[decoder.Jobs[job].Family] ?? 0, deadline)),
        ];
        return ListScheduler<T>.Build(decoder, Rank(keys));
    }

    /// <summary>Earliest deadline first, but a job that loses time must be so much more urgent.</summary>
    private DispatchRule ByDeadline(RuleSettings<T> settings)
    {
        double[] deadlines = Deadlines(settings);
        bool losesTime = decoder.Timers.Any(timer => timer.Changeovers is not null || timer.NeedsWholeStretch);
        if (!losesTime && !_problem.Resolved.HasReleases)
        {
            return new DispatchRule(Rank(deadlines));
        }

        return new DispatchRule(Rank(deadlines), next => deadlines[next.Job] + (settings.LostTimePrice * next.Lost))
        {
            Lookahead = _remaining.MeanDuration,
        };
    }

    /// <summary>
    /// Apparent tardiness cost (Vepsalainen and Morton 1987): weight per time, discounted while there is slack. The
    /// time includes the order's later steps, at their machines' prices (the bottleneck dynamics of Morton and Pentico
    /// 1993).
    /// </summary>
    private DispatchRule ByApparentCost(RuleSettings<T> settings)
    {
        double[] due = Deadlines(settings);
        double[] laterWork = _remaining.PricedWork(settings.PriceExponent);
        double slackUnit = settings.SlackScale * _remaining.MeanDuration;
        return new DispatchRule(Rank(due), next =>
        {
            double slack = Math.Max(0, due[next.Job] - next.ClockEnd);
            double time =
                next.Duration + (settings.LostTimePrice * next.Lost) + (settings.LaterWorkShare * laterWork[next.Job]);
            return (slack / slackUnit) + Math.Log((time + TinyTime) / _remaining.Weights[next.Job]);
        });
    }
}
