using Turnwise.Numbers;
using Turnwise.Scaled;

namespace Turnwise.Solvers.Exact;

/// <summary>
/// One thread of the proof for any goal over any number of agents. At a box's low corner it takes the worst overload.
/// One of those jobs must end last, so some agent's bound must rise to allow that, and the search branches on whose:
/// the agent with the most work there, or not that one. It follows the first branch, and leaves the other open. The
/// time is exponential in the number of agents.
/// </summary>
internal sealed class BranchAndBound<T>
    where T : struct, IInteger<T>
{
    // With fewer items, branching is quicker than a Lagrangian bound.
    private const int MinItemsToPrice = 20;
    private const int PricedTimeCount = 24;
    private const int PriceIterations = 20;

    // A box with more items than this is dear to narrow, and so is worth up to so many times the pricing.
    private const double ItemsOfUsualBox = 250;
    private const double MaxPricingEffort = 2.5;

    // An instance that keeps more than this share of its parent's items is not worth its memory.
    private const double MaxShareWorthCopying = 0.7;

    private readonly ScaledProblem<T> _problem;
    private readonly Incumbent<T> _incumbent;
    private readonly OpenBoxes<T> _shared;
    private readonly FeasibilityOracle<T> _oracle;
    private readonly LinearGoal<T>? _linear;
    private readonly BoxLagrangian<T>? _lagrangian;
    private readonly GoalCut<T> _cut;
    private readonly OverloadProfile<T> _profile;
    private readonly ReducedInstance<T> _narrowed = new();
    private readonly Stack<OpenBox<T>> _own = [];

    // By agent, within the worst overload: the least bound that lets one of its jobs end last, and its work.
    private readonly T?[] _raisedBounds;
    private readonly T[] _work;

    public BranchAndBound(ExactSearch<T> search, Incumbent<T> incumbent, LinearGoal<T>? linear, OpenBoxes<T> shared)
    {
        _problem = search.Problem;
        _oracle = search.Oracle;
        _incumbent = incumbent;
        _linear = linear;
        _shared = shared;
        _lagrangian = linear is null ? null : new BoxLagrangian<T>(_problem, linear);
        _cut = new GoalCut<T>(_problem, incumbent, linear);
        _profile = new OverloadProfile<T>(_problem);
        _raisedBounds = new T?[_problem.AgentCount];
        _work = new T[_problem.AgentCount];
    }

    /// <summary>How many boxes this thread has looked at.</summary>
    public long BoxCount { get; private set; }

    /// <summary>
    /// Searches a box, apart from what it shares with the other threads. False where it was told to stop.
    /// </summary>
    public bool Search(OpenBox<T> first, Func<bool> mustStop)
    {
        _own.Push(first);
        while (_own.TryPop(out OpenBox<T>? box))
        {
            ReducedInstance<T> instance = box.Instance;
            while (box is not null && box.Bound <= _incumbent.Value)
            {
                if (mustStop())
                {
                    return false;
                }

                box = Advance(box, instance);
                instance = _narrowed;
            }
        }

        return true;
    }

    /// <summary>The next box on the branch, which lies inside this one. Null where the branch ends.</summary>
    private OpenBox<T>? Advance(OpenBox<T> box, ReducedInstance<T> instance)
    {
        BoxCount++;
        if (_cut.Apply(box.Low, box.High) is not { } valueAtLow)
        {
            return null;
        }

        _oracle.Narrow(instance, box.Low, box.High, _narrowed);
        if (!_oracle.CanMeet(_narrowed, box.High))
        {
            return null;
        }

        _profile.Read(_narrowed);
        if (_profile.Worst is not { } overload)
        {
            _incumbent.Offer(box.Low);
            return null;
        }

        T[] lowBefore = [.. box.Low];
        if (Price(box with { Bound = Rational.Max(box.Bound, valueAtLow) }) is not { } priced)
        {
            return null;
        }

        return lowBefore.AsSpan().SequenceEqual(priced.Low) ? Branch(priced, overload) : priced;
    }

    /// <summary>The box with its Lagrangian bound, shrunk in place. Null where it cannot match the incumbent.</summary>
    private OpenBox<T>? Price(OpenBox<T> box)
    {
        if (_lagrangian is null || _linear is null || _profile.ItemCount < MinItemsToPrice)
        {
            return box;
        }

        long stepsAtLow = _linear.StepsOf(box.Low);
        long room = _linear.StepsOf(_incumbent.Bounds) - stepsAtLow;
        double effort = Math.Clamp(_profile.ItemCount / ItemsOfUsualBox, 1, MaxPricingEffort);
        _lagrangian.Load(_profile, box.Low, box.Prices, (int)(effort * PricedTimeCount));
        _lagrangian.FindPrices(room, (int)(effort * PriceIterations));
        if (_lagrangian.BoundAndShrink(box.Low, box.High, room) is not long steps)
        {
            return null;
        }

        Rational bound = Rational.Max(box.Bound, _linear.ValueOf(stepsAtLow + steps));
        return box with { Bound = bound, Prices = _lagrangian.PricedTimes() };
    }

    private OpenBox<T>? Branch(OpenBox<T> box, Overload<T> overload)
    {
        FindRaisedBounds(box, overload);
        int? chosen = null;
        int choices = 0;
        for (int agent = 0; agent < _raisedBounds.Length; agent++)
        {
            if (_raisedBounds[agent] is not null)
            {
                choices++;
                chosen = chosen is int other && _work[other] >= _work[agent] ? other : agent;
            }
        }

        if (chosen is not int raised || _raisedBounds[raised] is not { } bound)
        {
            return null;
        }

        if (choices > 1)
        {
            box =
                _narrowed.ItemCount < MaxShareWorthCopying * box.Instance.ItemCount
                    ? box with
                    {
                        Instance = _narrowed.Copy(),
                    }
                    : box;
            OpenBox<T> rest = box with { Low = [.. box.Low], High = [.. box.High] };
            rest.High[raised] = bound - T.One;
            LeaveOpen(rest);
        }

        box.Low[raised] = bound;
        return box;
    }

    private void FindRaisedBounds(OpenBox<T> box, Overload<T> overload)
    {
        Array.Clear(_raisedBounds);
        Array.Clear(_work);
        T clock = _problem.Machines[overload.Machine].ClockAt(overload.End);
        foreach (ref readonly ReducedItem<T> item in _profile.ItemsOn(overload.Machine)[..overload.Count])
        {
            if (item.Agent == ReducedItem<T>.NoAgent)
            {
                continue;
            }

            _work[item.Agent] += item.Load.Duration;
            T cost = _problem.Curves[item.Job].At(clock);

            // A job that its own agent's bound would let end there has a successor among these, and is not the last.
            if (item.LatestDeadline >= overload.End && cost > box.Low[item.Agent] && cost <= box.High[item.Agent])
            {
                _raisedBounds[item.Agent] = T.Min(_raisedBounds[item.Agent] ?? cost, cost);
            }
        }
    }

    private void LeaveOpen(OpenBox<T> box)
    {
        if (_shared.IsFull)
        {
            _own.Push(box);
        }
        else
        {
            _shared.Add(box);
        }
    }
}
