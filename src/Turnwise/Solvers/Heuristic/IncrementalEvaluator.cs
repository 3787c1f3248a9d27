using System.Runtime.CompilerServices;
using Turnwise.Numbers;
using Turnwise.Problems;
using Turnwise.Results;
using Turnwise.Scaled;
using Turnwise.Timing;

namespace Turnwise.Solvers.Heuristic;

/// <summary>
/// A plan that is being changed, with what it takes to rate a change quickly: only the places from the change on are
/// run again, and only until the machine is back in the state that it had. Ratings are in floating point. They steer
/// the search, and whatever it finds is scored exactly before it counts.
/// </summary>
internal sealed class IncrementalEvaluator<T>
    where T : struct, IInteger<T>
{
    private readonly ScheduleDecoder<T> _decoder;
    private readonly ScaledProblem<T> _problem;
    private readonly Goal[] _goals;
    private readonly int[] _order,
        _place,
        _stamps;
    private readonly bool[] _early,
        _summed;
    private readonly MachineState<T>[] _before;
    private readonly double[] _least,
        _low,
        _high,
        _unit,
        _costs,
        _trial;

    // For each place, the tallies of the jobs before it and of those from it on: one per agent, then overrun and
    // strain.
    private readonly double[] _head,
        _tail,
        _excess,
        _tally;
    private readonly int _agents,
        _width;
    private int _stamp;

    public IncrementalEvaluator(ScheduleDecoder<T> decoder, Goal[] goals, T[] low, T[] high)
    {
        (_decoder, _problem, _goals, _agents, _width) = (decoder, decoder.Problem, goals, low.Length, low.Length + 2);
        int jobs = _problem.JobCount;
        (_order, _place, _stamps, _early, _before) = (
            new int[jobs],
            new int[jobs],
            new int[jobs],
            new bool[jobs],
            new MachineState<T>[jobs + 1]
        );
        (_least, _low, _high) = (Doubles(_problem.LeastCosts), Doubles(low), Doubles(high));
        (_unit, _summed) = (
            [.. _problem.CostScales.Select(scale => 1 / (double)scale)],
            [.. Enumerable.Range(0, _agents).Select(_problem.IsSummed)]
        );
        (_head, _tail, _excess, _tally, _costs) = (
            new double[(jobs + 1) * _width],
            new double[(jobs + 1) * _width],
            new double[jobs * 3],
            new double[_width],
            new double[_agents]
        );
        (Rating, _trial) = (new double[goals.Length + 2], new double[goals.Length + 2]);
        _before[0] = decoder.Timers[0].Start;

        static double[] Doubles(T[] values) => Array.ConvertAll(values, value => value.AsDouble);
    }

    /// <summary>
    /// Lower is better, from left to right: how far rules are broken, the goals, and the strain that breaks ties.
    /// </summary>
    public double[] Rating { get; }

    /// <summary>The rating of the last change that was tried without force.</summary>
    public ReadOnlySpan<double> TrialRating => _trial;

    public ReadOnlySpan<int> Order => _order;

    public Plan ToPlan() =>
        new(
            [
                [.. _order],
            ],
            [.. _early]
        );

    public void Load(Plan plan)
    {
        Array.Clear(_early);
        plan.EarlyStops?.CopyTo(_early, 0);
        Apply(0, plan.Sequences[0]);
    }

    /// <summary>
    /// Puts <paramref name="jobs"/> in the places from <paramref name="first"/> on, if that keeps the precedence and is
    /// better or forced.
    /// </summary>
    public bool TryChange(int first, ReadOnlySpan<int> jobs, bool force)
    {
        bool take = KeepsPrecedence(first, jobs) && (force || IsBetter(first, jobs));
        if (take)
        {
            Apply(first, jobs);
        }

        return take;
    }

    /// <summary>Adds or removes an early maintenance before a place.</summary>
    public bool TryToggle(int place, bool force)
    {
        int job = _order[place];
        if (!_early[job] && _decoder.Releases[job].Work <= _before[place].Work)
        {
            return false;
        }

        _early[job] = !_early[job];
        bool taken = TryChange(place, [job], force);
        _early[job] ^= !taken;
        return taken;
    }

    private bool KeepsPrecedence(int first, ReadOnlySpan<int> jobs)
    {
        _stamp++;
        foreach (int job in _problem.Resolved.Precedence.Links.Length == 0 ? [] : jobs)
        {
            foreach (int before in _problem.Resolved.Precedence.Predecessors(job))
            {
                if (_place[before] >= first && _stamps[before] != _stamp)
                {
                    return false;
                }
            }

            _stamps[job] = _stamp;
        }

        return true;
    }

    private bool IsBetter(int first, ReadOnlySpan<int> jobs)
    {
        Span<double> tally = _tally;
        _head.AsSpan(first * _width, _width).CopyTo(tally);
        MachineState<T> state = _before[first];
        int place = first;
        for (int end = first + jobs.Length; place < _order.Length && (place < end || state != _before[place]); place++)
        {
            int job = place < end ? jobs[place - first] : _order[place];
            state = _decoder.Run(state, job, _early[job] ? StopChoice.Early : StopChoice.WhenDue);
            Add(tally, _problem.AgentOf[job], Weigh(job, state.Clock));
        }

        Rate(tally, _tail.AsSpan(place * _width, _width), _trial);
        for (int i = 0; i < _trial.Length; i++)
        {
            // The same terms summed in another order differ in their last bits, which must not pass for a gain.
            if (Math.Abs(_trial[i] - Rating[i]) > 1e-13 * Math.Abs(Rating[i]))
            {
                return _trial[i] < Rating[i];
            }
        }

        return false;
    }

    private void Apply(int first, ReadOnlySpan<int> jobs)
    {
        jobs.CopyTo(_order.AsSpan(first));
        MachineState<T> state = _before[first];
        for (int place = first; place < _order.Length; place++)
        {
            int job = _order[place];
            state = _decoder.Run(state, job, _early[job] ? StopChoice.Early : StopChoice.WhenDue);
            (_before[place + 1], _place[job]) = (state, place);
            (_excess[3 * place], _excess[(3 * place) + 1], _excess[(3 * place) + 2]) = Weigh(job, state.Clock);
            Carry(_head, place, place + 1, place);
        }

        for (int place = _order.Length - 1; place >= 0; place--)
        {
            Carry(_tail, place + 1, place, place);
        }

        Rate(_head.AsSpan(0, _width), _tail.AsSpan(0, _width), Rating);
    }

    private void Carry(double[] tallies, int from, int to, int place)
    {
        for (int i = 0; i < _width; i++)
        {
            tallies[(to * _width) + i] = tallies[(from * _width) + i];
        }

        Add(
            tallies.AsSpan(to * _width, _width),
            _problem.AgentOf[_order[place]],
            (_excess[3 * place], _excess[(3 * place) + 1], _excess[(3 * place) + 2])
        );
    }

    /// <summary>
    /// A job's cost above its agent's least, its time past its deadline, and its strain. Most changes leave a largest
    /// cost as it is, and the strain leads across those plateaus: it grows with every high cost and every late end.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private (double Cost, double Overrun, double Strain) Weigh(int job, T end)
    {
        int agent = _problem.AgentOf[job];
        double cost = _problem.HasCost[job] ? _problem.Curves[job].At(end).AsDouble : _least[agent];
        double above = _summed[agent] ? 0 : double.MaxNative(0, cost - _low[agent]) * _unit[agent];
        return (
            cost - _least[agent],
            T.Max(T.Zero, end - _decoder.ClockDeadlines[job]).AsDouble,
            (above * above) + end.AsDouble
        );
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Add(Span<double> tally, int agent, (double Cost, double Overrun, double Strain) job)
    {
        tally[agent] = _summed[agent] ? tally[agent] + job.Cost : double.MaxNative(tally[agent], job.Cost);
        tally[_agents] += job.Overrun;
        tally[_agents + 1] += job.Strain;
    }

    private void Rate(ReadOnlySpan<double> head, ReadOnlySpan<double> tail, double[] rating)
    {
        rating[0] = head[_agents] + tail[_agents];
        for (int agent = 0; agent < _agents; agent++)
        {
            double cost =
                _least[agent] + (_summed[agent] ? head[agent] + tail[agent] : Math.Max(head[agent], tail[agent]));
            rating[0] += Math.Max(0, cost - _high[agent]);
            _costs[agent] = cost * _unit[agent];
        }

        for (int rank = 0; rank < _goals.Length; rank++)
        {
            rating[rank + 1] = _goals[rank].Estimate(_costs);
        }

        rating[^1] = head[_agents + 1] + tail[_agents + 1];
    }
}
