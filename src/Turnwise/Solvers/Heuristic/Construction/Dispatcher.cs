using Turnwise.Numbers;
using Turnwise.Results;
using Turnwise.Scaled;
using Turnwise.Timing;

namespace Turnwise.Solvers.Heuristic;

/// <summary>
/// The parallel generation scheme: time runs forward, and each machine that falls free picks among the jobs that are
/// ready. It keeps the precedence always, and pins and fixed starts where it can. It is used once.
/// </summary>
internal sealed class Dispatcher<T>
    where T : struct, IInteger<T>
{
    // How many candidates a rule may weigh for a whole list.
    private const int Effort = 1_000_000;
    private const int MinWindow = 8;

    private readonly ScheduleDecoder<T> _decoder;
    private readonly DispatchRule _rule;
    private readonly PartialPlan<T> _plan;
    private readonly ReadyQueues _queues;
    private readonly Reservations<T> _reservations;
    private readonly Action<int> _announce;
    private readonly Func<int, bool> _isUnreserved;

    /// <summary>The jobs whose predecessors are placed, by the time at which they join the queues.</summary>
    private readonly PriorityQueue<int, double> _coming = new();

    /// <summary>The machines that are not idle, by the time of their next choice.</summary>
    private readonly PriorityQueue<int, double> _awake = new();
    private readonly bool[] _isIdle;
    private readonly bool[] _hasArrived;
    private int _idleCount;

    public Dispatcher(ScheduleDecoder<T> decoder, DispatchRule rule)
    {
        _decoder = decoder;
        _rule = rule;
        _plan = new PartialPlan<T>(decoder);
        int window = rule.Score is null ? MinWindow : Math.Max(MinWindow, Effort / decoder.Jobs.Length);
        _queues = new ReadyQueues(decoder.Problem.Resolved, () => new ReadyQueue(rule.Ranks, _plan.IsPlaced, window));
        _reservations = new Reservations<T>(decoder);
        _announce = job => _coming.Enqueue(job, _plan.ReadyTimes[job].AsDouble - rule.Lookahead);
        _isUnreserved = machine => _reservations.NextOn(machine) is null;
        _isIdle = new bool[decoder.Timers.Length];
        _hasArrived = new bool[decoder.Jobs.Length];
    }

    public Plan Build()
    {
        foreach (int job in _plan.JobsWithoutPredecessors)
        {
            _announce(job);
        }

        Array.Fill(_isIdle, true);
        _idleCount = _isIdle.Length;
        while (!_plan.IsComplete)
        {
            int countBefore = _plan.Count;
            for (int machine = 0; machine < _isIdle.Length; machine++)
            {
                Wake(machine, time: 0);
            }

            RunWhileAble();
            if (_plan.Count == countBefore)
            {
                GiveUpReservations();
            }
        }

        return _plan.ToPlan();
    }

    private void RunWhileAble()
    {
        while (_coming.Count + _awake.Count > 0)
        {
            bool isAnyAwake = _awake.TryPeek(out _, out double nextChoice);
            if (_coming.TryPeek(out int job, out double arrival) && (!isAnyAwake || arrival <= nextChoice))
            {
                _coming.Dequeue();
                Admit(job, arrival);
                continue;
            }

            int machine = _awake.Dequeue();

            // Another machine may have handed it a job meanwhile.
            if (FreeTime(machine) > nextChoice || TryDispatch(machine))
            {
                _awake.Enqueue(machine, Math.Max(nextChoice, FreeTime(machine)));
            }
            else
            {
                _isIdle[machine] = true;
                _idleCount++;
            }
        }
    }

    private double FreeTime(int machine) =>
        _decoder.Timers[machine].Machine.StartClockAt(_plan.States[machine].Work).AsDouble;

    private void Wake(int machine, double time)
    {
        if (_isIdle[machine])
        {
            _isIdle[machine] = false;
            _idleCount--;
            _awake.Enqueue(machine, Math.Max(time, FreeTime(machine)));
        }
    }

    private void Admit(int job, double time)
    {
        _hasArrived[job] = true;
        if (_reservations.MachineOf(job) is int reserved)
        {
            Wake(reserved, time);
            return;
        }

        _queues.Add(job);
        if (_idleCount == 0)
        {
            return;
        }

        foreach (int machine in _decoder.Modes.MachinesOf(job))
        {
            bool wasIdle = _isIdle[machine];
            Wake(machine, time);

            // One machine is enough, unless it may decline the job.
            if (wasIdle && _isUnreserved(machine))
            {
                return;
            }
        }
    }

    /// <summary>
    /// The reserved jobs wait for others that they keep off the machines, so each machine's next must yield.
    /// </summary>
    private void GiveUpReservations()
    {
        for (int machine = 0; machine < _isIdle.Length; machine++)
        {
            if (!_isUnreserved(machine))
            {
                _reservations.Release(machine);
            }
        }
    }

    private bool TryDispatch(int machine)
    {
        int? reserved = _reservations.NextOn(machine);
        bool isPinned = reserved is int next && _decoder.Jobs[next].PinRank != JobTiming<T>.NotPinned;
        if (!isPinned && Choose(machine, reserved) is int job)
        {
            _plan.Place(job, _plan.BestMachine(job, machine, _isUnreserved), _announce);
            return true;
        }

        if (reserved is int arrived && _hasArrived[arrived])
        {
            _reservations.Release(machine);
            _plan.Place(arrived, machine, _announce);
            return true;
        }

        return false;
    }

    /// <summary>The best candidate that leaves the machine's next fixed start possible.</summary>
    private int? Choose(int machine, int? reserved)
    {
        int? best = null;
        (bool BreaksRule, double Score) bestKey = default;
        foreach (ReadyQueue queue in _queues.Of(machine))
        {
            foreach (int job in queue.MostUrgent())
            {
                TimedJob<T> run = _plan.Try(job, machine);
                if (reserved is int next && !_decoder.Run(run.State, next, machine, _plan.ReadyTimes[next]).IsAllowed)
                {
                    continue;
                }

                (bool, double) key = (run.BreaksRule, ScoreOf(job, machine, run));
                if (best is null || key.CompareTo(bestKey) < 0)
                {
                    best = job;
                    bestKey = key;
                }

                if (_rule.Score is null && !run.BreaksRule)
                {
                    break;
                }
            }
        }

        return best;
    }

    private double ScoreOf(int job, int machine, in TimedJob<T> run)
    {
        if (_rule.Score is null)
        {
            return _rule.Ranks[job];
        }

        Workload<T> load = _decoder.Loads.On(job, machine);
        T lost = run.State.Work - _plan.States[machine].Work - load.Duration;
        return _rule.Score(new Candidate(job, load.Duration.AsDouble, lost.AsDouble, run.End.AsDouble));
    }
}
