using Turnwise.Numbers;
using Turnwise.Results;
using Turnwise.Scaled;
using Turnwise.Solvers.Bounds;
using Turnwise.Timing;

namespace Turnwise.Solvers.Heuristic;

/// <summary>First plans for the local search, by rules of thumb, the likeliest first.</summary>
internal sealed class DispatchingRules<T>(ScheduleDecoder<T> decoder, TimeWindows<T> windows)
    where T : struct, IInteger<T>
{
    // Keeps logarithms and ratios finite.
    private const double Tiny = 1e-9;

    // In the apparent tardiness cost, time lost before a job counts so many times its duration.
    private const double LostTimeFactor = 4;

    /// <summary>How many mean durations of slack make a job e times less urgent.</summary>
    private static readonly double[] SlackScales = [2, 0.5, 6];

    /// <summary>How many ticks more urgent a job must be, for each that it loses to a changeover or a wait.</summary>
    private static readonly double[] LostTimePrices = [64, 16, 256, 4, 1024, 32, 128, 1];

    private readonly ScaledProblem<T> _problem = decoder.Problem;
    private readonly double _meanDuration = Math.Max(1, decoder.Problem.Modes.Average(mode => mode.Duration.AsDouble));

    private bool HasSums => Enumerable.Range(0, _problem.AgentCount).Any(_problem.IsSummed);

    private bool LosesTime => _problem.Resolved.MayWait || decoder.Timers.Any(timer => timer.Changeovers is not null);

    /// <summary>By job, when it must end for its order to cost no more than it has to.</summary>
    private double[] DueDates => field ??= AsDoubles(windows.LatestEnds(_problem.LeastCosts));

    private int[] ByDueDate => field ??= Rank(DueDates);

    /// <summary>The plans that need nothing worked out first.</summary>
    public IEnumerable<Plan> FirstPlans()
    {
        if (decoder.Timers.FirstOrDefault(timer => timer.Changeovers is { ForbidsAny: true }) is { } forbidding)
        {
            yield return ByFamily(forbidding, ByDueDate);
        }

        foreach (DispatchRule rule in HasSums ? RulesForSums() : [new DispatchRule(ByDueDate)])
        {
            yield return new Dispatcher<T>(decoder, rule).Build();
        }
    }

    /// <param name="bounds">The best bounds for the problem without its hard features.</param>
    public IEnumerable<Plan> PlansWithin(T[] bounds)
    {
        double[] needed = AsDoubles(windows.LatestEnds(bounds));
        int[] byNeed = Rank(needed);
        yield return new Dispatcher<T>(decoder, new DispatchRule(byNeed)).Build();
        if (LosesTime)
        {
            foreach (DispatchRule rule in ThriftyRules(needed, byNeed))
            {
                yield return new Dispatcher<T>(decoder, rule).Build();
            }
        }

        yield return ListScheduler<T>.Build(decoder, byNeed);
        if (decoder.Timers.FirstOrDefault(timer => timer.Changeovers is not null) is { } changing)
        {
            yield return ByFamily(changing, byNeed);
        }
    }

    private static double[] AsDoubles(T[] values) => Array.ConvertAll(values, value => value.AsDouble);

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
    private Plan ByFamily(MachineTimer<T> timer, int[] ranks)
    {
        if (timer.Changeovers is { } table && FamilyOrder<T>.Find(table, timer.Start.Family) is { } places)
        {
            ranks = Rank([.. ranks.Select((rank, job) => (places[decoder.Jobs[job].Family], rank))]);
        }

        return ListScheduler<T>.Build(decoder, ranks);
    }

    private IEnumerable<DispatchRule> RulesForSums()
    {
        double[] due = DueDates;
        double[] weights = OrderWeights();
        int[] byDue = ByDueDate;

        // Modified operation due date (Baker and Kanet 1983).
        yield return new DispatchRule(byDue, next => Math.Max(due[next.Job], next.ClockEnd));

        // Apparent tardiness cost (Vepsalainen and Morton 1987): weight per time, discounted while there is slack.
        foreach (double scale in SlackScales)
        {
            yield return new DispatchRule(byDue, next =>
            {
                double slack = Math.Max(0, due[next.Job] - next.ClockEnd);
                double time = next.Duration + (LostTimeFactor * next.Lost) + Tiny;
                return (slack / (scale * _meanDuration)) + Math.Log(time / weights[next.Job]);
            });
        }

        // Weighted shortest processing time (Smith 1956).
        yield return new DispatchRule(
            Rank([.. weights.Select((weight, job) => _problem.Modes[job].Duration.AsDouble / weight)])
        );
    }

    private IEnumerable<DispatchRule> ThriftyRules(double[] needed, int[] byNeed) =>
        LostTimePrices.Select(price => new DispatchRule(byNeed, next => needed[next.Job] + (price * next.Lost))
        {
            Lookahead = _meanDuration,
        });

    /// <summary>By job, the weight of its order.</summary>
    private double[] OrderWeights()
    {
        double[] weights =
        [
            .. _problem.Resolved.Jobs.Select(
                (job, index) => _problem.HasCost[index] ? (double)job.Weight + Tiny : Tiny
            ),
        ];
        foreach (IReadOnlyList<int> steps in _problem.Resolved.Stated.List.Steps.Orders)
        {
            foreach (int step in steps)
            {
                weights[step] = weights[steps[^1]];
            }
        }

        return weights;
    }
}
