using System.Runtime.InteropServices;
using Turnwise.Numbers;
using Turnwise.Problems;
using Turnwise.Scaled;

namespace Turnwise.Solvers.Measures;

/// <summary>The number of orders that have moved. A job's term is 1 if it has moved whatever the others do.</summary>
internal abstract class MovedOrders<T> : MissCount<T>
    where T : struct, IInteger<T>
{
    private readonly bool[] _hasLostMachine;

    /// <summary>By job, the last step of its order.</summary>
    private readonly int[] _orders;
    private readonly bool[] _isCounted;

    protected MovedOrders(ResolvedProblem problem, PreviousPlan previous, double meanDuration)
        : base(meanDuration)
    {
        Previous = previous;
        OrderSteps steps = problem.Stated.List.Steps;
        _hasLostMachine = [.. problem.Jobs.Select((_, job) => previous.HasLostMachine(job))];
        _orders = steps.FindLastSteps(problem.Jobs.Length);
        _isCounted = new bool[_orders.Length];
        MostSteps = steps.Orders.Select(order => order.Count).DefaultIfEmpty(1).Max();
    }

    public override Measure? Measure => Turnwise.Measure.Moves;

    protected PreviousPlan Previous { get; }

    protected int MostSteps { get; }

    protected bool ChangesMachine(in JobPlace<T> place) =>
        place.IsPlaced ? Previous.ChangesMachine(place.Job, place.Machine) : _hasLostMachine[place.Job];

    /// <summary>The orders of the jobs that have a term, and of some more.</summary>
    protected int CountOrders(ReadOnlySpan<T> terms, ReadOnlySpan<int> moreJobs)
    {
        Array.Clear(_isCounted);
        for (int job = 0; job < terms.Length; job++)
        {
            _isCounted[_orders[job]] |= !terms[job].IsZero;
        }

        foreach (int job in moreJobs)
        {
            _isCounted[_orders[job]] = true;
        }

        return _isCounted.AsSpan().Count(true);
    }
}

/// <summary>Moves where both plans have dates: to another machine or another day.</summary>
internal sealed class MovedToOtherDay<T>(
    ScaledProblem<T> problem,
    PreviousPlan previous,
    Day[] days,
    double meanDuration
) : MovedOrders<T>(problem.Resolved, previous, meanDuration)
    where T : struct, IInteger<T>
{
    public override bool IsSum => MostSteps == 1;

    /// <summary>By job.</summary>
    public DayTicks<T>[] Days { get; } = Array.ConvertAll(days, day => new DayTicks<T>(problem, day));

    public override T TermOf(in JobPlace<T> place)
    {
        if (Previous.Ranks[place.Job] < 0)
        {
            return T.Zero;
        }

        DayTicks<T> day = Days[place.Job];
        bool missesDay = place.Start >= day.Until || (place.IsPlaced && place.Start < day.From);
        return missesDay || ChangesMachine(place) ? T.One : T.Zero;
    }

    public override double GuideOf(in JobPlace<T> place, T term)
    {
        if (term.IsZero)
        {
            return 0;
        }

        return ChangesMachine(place) ? GuideOfFarMiss : GuideOfMissBy(Days[place.Job].DistanceFrom(place.Start));
    }

    public override T Combine(ReadOnlySpan<JobPlace<T>> places, ReadOnlySpan<T> terms) => T.Of(CountOrders(terms, []));
}

/// <summary>Moves without dates: to another machine, or out of the longest run in the previous order.</summary>
internal sealed class MovedOutOfOrder<T>(ResolvedProblem problem, PreviousPlan previous, double meanDuration)
    : MovedOrders<T>(problem, previous, meanDuration)
    where T : struct, IInteger<T>
{
    private const int None = JobPlace<T>.None;

    private readonly int[] _followers = new int[problem.Jobs.Length];
    private readonly List<int> _staying = [];
    private readonly List<int> _ranks = [];
    private readonly List<int> _outOfOrder = [];

    public override bool IsSum => false;

    public override double Unit => 1;

    public override T TermOf(in JobPlace<T> place) => ChangesMachine(place) ? T.One : T.Zero;

    public override double GuideOf(in JobPlace<T> place, T term) => term.IsZero || MostSteps == 1 ? 0 : GuideOfFarMiss;

    public override T Combine(ReadOnlySpan<JobPlace<T>> places, ReadOnlySpan<T> terms)
    {
        bool isWholePlan = true;
        Array.Fill(_followers, None);
        foreach (ref readonly JobPlace<T> place in places)
        {
            isWholePlan &= place.IsPlaced;
            if (place.Previous != None)
            {
                _followers[place.Previous] = place.Job;
            }
        }

        _outOfOrder.Clear();
        foreach (ref readonly JobPlace<T> place in places)
        {
            if (place.IsPlaced && place.Previous == None)
            {
                AddJobsOutOfOrder(place.Job, terms);
            }
        }

        if (isWholePlan || MostSteps == 1)
        {
            return T.Of(CountOrders(terms, CollectionsMarshal.AsSpan(_outOfOrder)));
        }

        // As many jobs will be out of order in the end, but perhaps others, which may share their orders.
        return T.Of(Math.Max(CountOrders(terms, []), (_outOfOrder.Count + MostSteps - 1) / MostSteps));
    }

    private void AddJobsOutOfOrder(int firstOnMachine, ReadOnlySpan<T> terms)
    {
        _staying.Clear();
        _ranks.Clear();
        for (int job = firstOnMachine; job != None; job = _followers[job])
        {
            if (Previous.Ranks[job] >= 0 && terms[job].IsZero)
            {
                _staying.Add(job);
                _ranks.Add(Previous.Ranks[job]);
            }
        }

        bool[] isInOrder = RisingSubsequence.MarkLongest(CollectionsMarshal.AsSpan(_ranks));
        for (int place = 0; place < isInOrder.Length; place++)
        {
            if (!isInOrder[place])
            {
                _outOfOrder.Add(_staying[place]);
            }
        }
    }
}
