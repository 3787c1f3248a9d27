using Turnwise.Checking;
using Turnwise.Numbers;
using Turnwise.Problems;
using Turnwise.Results;
using Turnwise.Scaled;

namespace Turnwise.Solvers;

/// <summary>
/// What one call has to tell its caller: the best plan and the bound so far, or the size of a front. The searches also
/// serve relaxations, and goals of their own. So each says what it worked on, and only what answers the caller's
/// question counts. Safe to share between threads.
/// </summary>
internal sealed class SearchProgress : IDisposable
{
    private readonly Lock _gate = new();
    private readonly ProgressThrottle _throttle;

    /// <summary>The scaled problem whose plans are wanted.</summary>
    private volatile object? _problem;

    /// <summary>Empty until they are known, which under a fair objective takes searches of its own.</summary>
    private volatile Goal[] _goals = [];

    private Rational[] _bestValues = [];
    private Lazy<Schedule>? _bestSchedule;
    private long _schedulesFound;
    private Rational? _bound;
    private long _points;

    public SearchProgress(IProgress<SolveProgress> target, TimeProvider clock) =>
        _throttle = new ProgressThrottle(target, Snapshot, clock);

    public bool IsPaused => _throttle.IsPaused;

    public bool HasFailed => _throttle.HasFailed;

    /// <summary>The rank of the user's first objective, or -1.</summary>
    private int ShownRank => Array.FindIndex(_goals, goal => !goal.IsAuxiliary);

    public void ThrowIfFailed() => _throttle.ThrowIfFailed();

    public void FollowPlansOf<T>(ScaledProblem<T> problem)
        where T : struct, IInteger<T> => _problem = problem;

    public void RankBy(Goal[] goals) => _goals = goals;

    /// <summary>Takes a plan that keeps the rules and the limits, if it is the best so far.</summary>
    /// <param name="problem">The problem that was searched.</param>
    /// <param name="costs">No agent's cost in the plan is higher.</param>
    /// <param name="buildPlan">Gives the plan for those costs. It is called only if the caller asks.</param>
    public void Offer<T>(ScaledProblem<T> problem, T[] costs, Func<T[], Plan> buildPlan)
        where T : struct, IInteger<T>
    {
        if (problem != _problem)
        {
            return;
        }

        T[] kept = [.. costs];
        Rational[] claimed = problem.UnscaledCosts(kept);
        Offer(claimed, () => PlanVerifier.RequireCostsAtMost(problem.Resolved, buildPlan(kept), claimed));
    }

    /// <summary>Takes a plan that is as good as the best so far by the goals, and is preferred to it.</summary>
    public void Replace<T>(ScaledProblem<T> problem, T[] costs, Plan plan)
        where T : struct, IInteger<T>
    {
        if (problem != _problem)
        {
            return;
        }

        Rational[] claimed = problem.UnscaledCosts(costs);
        lock (_gate)
        {
            _bestValues = Array.ConvertAll(_goals, goal => goal.At(claimed));
            _bestSchedule = new Lazy<Schedule>(() => PlanVerifier.RequireCosts(problem.Resolved, plan, claimed));
            _schedulesFound++;
        }

        _throttle.Post();
    }

    /// <summary>Takes a lower bound on a goal that holds for all plans within the limits.</summary>
    public void RaiseBound<T>(ScaledProblem<T> problem, Goal goal, Rational bound)
        where T : struct, IInteger<T>
    {
        lock (_gate)
        {
            bool isShown = problem == _problem && ReferenceEquals(goal, _goals.ElementAtOrDefault(ShownRank));
            if (!isShown || bound <= _bound)
            {
                return;
            }

            _bound = bound;
            if (_bestSchedule is null)
            {
                return;
            }
        }

        _throttle.Post();
    }

    public void CountPoints(long points)
    {
        Volatile.Write(ref _points, points);
        _throttle.Post();
    }

    /// <summary>Sends the last report, which has the answer's value if there is one.</summary>
    public void Finish(Schedule? answer = null)
    {
        if (answer is not null)
        {
            Offer(answer.Values, () => answer);
        }

        _throttle.Flush();
        _throttle.Dispose();
        _throttle.ThrowIfFailed();
    }

    public void Dispose() => _throttle.Dispose();

    private void Offer(Rational[] costs, Func<Schedule> buildSchedule)
    {
        Rational[] values = Array.ConvertAll(_goals, goal => goal.At(costs));
        bool isFirst;
        lock (_gate)
        {
            isFirst = _bestSchedule is null;
            bool isFirstWithValues = values.Length > _bestValues.Length;
            if (!isFirst && !isFirstWithValues && values.SequenceCompareTo(_bestValues) >= 0)
            {
                return;
            }

            _bestValues = values;
            _bestSchedule = new Lazy<Schedule>(buildSchedule);
            _schedulesFound++;
        }

        _throttle.Post();
        if (isFirst)
        {
            _throttle.Flush();
        }
    }

    private SolveProgress Snapshot()
    {
        lock (_gate)
        {
            bool hasValue = ShownRank >= 0 && _bestValues.Length > 0;
            return new SolveProgress(_bestSchedule)
            {
                Points = Volatile.Read(ref _points),
                Best = hasValue ? _bestValues[ShownRank] : null,
                Bound = _bound,
                SchedulesFound = _schedulesFound,
            };
        }
    }
}
