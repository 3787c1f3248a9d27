using Turnwise.Results;

namespace Turnwise.Solvers.Heuristic;

/// <summary>
/// Iterated local search for a <see cref="TardinessModel"/>, after Subramanian, Battarra and Potts (2014). It kicks the
/// plan, descends, and goes on from the result if that is better or, now and then, a little worse.
/// </summary>
internal sealed class SegmentSearch : IPlanImprover
{
    private const int KicksPerRound = 20;
    private const int IdleKicksPerRestart = 3000;

    // A kick with changeovers exchanges two runs around a third, each of up to so many jobs.
    private const int LongestKickedRun = 8;

    // Other kicks are so many random swaps or trades, within so many places.
    private const int MaxRandomMoves = 4;
    private const int KickReach = 12;

    // In units of what a tenth of a mean changeover costs the late jobs: the typical loss that is accepted, and the loss
    // past which a quick descent is not finished by a full one.
    private const double Temperature = 0.3;
    private const double MaxLossWorthDescending = 3;

    private readonly TardinessModel _model;
    private readonly Action<Plan> _offer;
    private readonly Random _random;
    private readonly TimedSequence[] _machines;
    private readonly SequenceDescent[] _descents;
    private readonly TransferDescent _transfers;

    /// <summary>By machine, its version when the last descent had nothing more to try on it.</summary>
    private readonly long[] _settledVersions;

    private int[][] _current = [];
    private double _currentCost = double.PositiveInfinity;
    private double _bestCost = double.PositiveInfinity;
    private double _bestSinceRestart = double.PositiveInfinity;
    private int _idleKicks;

    public SegmentSearch(TardinessModel model, Action<Plan> offer, int seed)
    {
        _model = model;
        _offer = offer;
        _random = new Random(seed);
        _machines = [.. Enumerable.Range(0, model.MachineCount).Select(machine => new TimedSequence(model, machine))];
        _descents = Array.ConvertAll(_machines, machine => new SequenceDescent(model, machine));
        _transfers = new TransferDescent(model);
        _settledVersions = new long[model.MachineCount];
    }

    private double Cost => _machines.Sum(machine => machine.Cost);

    private double LossUnit
    {
        get
        {
            double weight = _machines.Average(machine => machine.LateWeight) + (2 * _model.Weights.Average());
            return weight * (_model.MeanSetup + (Tune.B * _model.MeanDuration)) / 10;
        }
    }

    public void Consider(Plan plan)
    {
        Load(plan.Sequences);
        if (Cost < _bestCost)
        {
            Descend();
            Keep();
        }

        Load(_current);
    }

    public void Run(long patience, Func<bool> mustStop)
    {
        long idleKicks = 0;
        while (idleKicks / KicksPerRound < patience && !mustStop())
        {
            double bestBefore = _bestCost;
            if (_idleKicks < (_model.MeanSetup > 0 ? IdleKicksPerRestart : Tune.C))
            {
                KickAndDescend();
            }
            else
            {
                Restart();
            }

            idleKicks = _bestCost < bestBefore ? 0 : idleKicks + 1;
        }
    }

    private void KickAndDescend()
    {
        _idleKicks++;
        double unit = LossUnit;
        Kick();
        foreach (SequenceDescent descent in _descents)
        {
            descent.DescendQuickly();
        }

        bool isPromising = Cost != _currentCost && Cost < _currentCost + (MaxLossWorthDescending * unit);
        if (isPromising || _model.MeanSetup == 0 || _machines.Length > 1)
        {
            Descend();
        }

        if (Cost <= _currentCost - (Temperature * unit * Math.Log(1 - _random.NextDouble())))
        {
            Keep();
        }
        else
        {
            Load(_current);
            MarkSettled();
        }
    }

    private void Restart()
    {
        foreach (TimedSequence machine in _machines)
        {
            _random.Shuffle(machine.AllJobs);
            machine.Load(machine.AllJobs);
        }

        _bestSinceRestart = double.PositiveInfinity;
        Descend();
        Keep();
    }

    private void Descend()
    {
        while (_machines.FirstOrDefault(IsUnsettled) is { } machine)
        {
            _descents[machine.Machine].DescendQuickly();
            _descents[machine.Machine].DescendFully();
            _settledVersions[machine.Machine] = machine.Version;

            // A machine that is unsettled will try this pair when its own turn comes.
            foreach (TimedSequence other in _machines.Where(other => other != machine && !IsUnsettled(other)))
            {
                _transfers.Improve(machine, other);
            }
        }
    }

    private bool IsUnsettled(TimedSequence machine) => machine.Version != _settledVersions[machine.Machine];

    private void MarkSettled()
    {
        foreach (TimedSequence machine in _machines)
        {
            _settledVersions[machine.Machine] = machine.Version;
        }
    }

    private void Keep()
    {
        _current = Array.ConvertAll(_machines, machine => machine.AllJobs.ToArray());
        _currentCost = Cost;
        if (_currentCost < _bestSinceRestart)
        {
            _bestSinceRestart = _currentCost;
            _idleKicks = 0;
        }

        if (_currentCost < _bestCost)
        {
            _bestCost = _currentCost;
            _offer(new Plan(_current));
        }
    }

    private void Load(int[][] sequences)
    {
        foreach (TimedSequence machine in _machines)
        {
            machine.Load(sequences[machine.Machine]);
        }
    }

    private void Kick()
    {
        TimedSequence machine = _machines[_random.Next(_machines.Length)];
        if (_model.MeanSetup > 0 && machine.Count >= 3 && (_machines.Length == 1 || _random.Next(2) == 0))
        {
            ExchangeRunsAroundThird(machine);
            return;
        }

        for (int moves = 2 + _random.Next(MaxRandomMoves - 1); moves > 0; moves--)
        {
            TimedSequence other = _machines[_random.Next(_machines.Length)];
            if (other == machine)
            {
                SwapAtRandom(machine);
            }
            else
            {
                TradeAtRandom(machine, other);
            }
        }
    }

    /// <summary>The double bridge, which no one move of the descent undoes.</summary>
    private void ExchangeRunsAroundThird(TimedSequence machine)
    {
        int longest = Math.Min(LongestKickedRun, machine.Count / 3);
        int first = 1 + _random.Next(longest);
        int middle = 1 + _random.Next(longest);
        int last = 1 + _random.Next(longest);
        int start = 1 + _random.Next(machine.Count - first - middle - last + 1);
        int end = start + first + middle + last;
        machine.ExchangeRuns(start, end - last, end);
        machine.ExchangeRuns(start + last, start + last + first, end);
    }

    private void SwapAtRandom(TimedSequence machine)
    {
        if (machine.Count > 1)
        {
            int place = 1 + _random.Next(machine.Count);
            machine.Swap(place, Math.Clamp(place + _random.Next(-KickReach, KickReach + 1), 1, machine.Count));
        }
    }

    /// <summary>Trades one job, or all the rest, at about the same time on both machines.</summary>
    private void TradeAtRandom(TimedSequence machine, TimedSequence other)
    {
        int place = 1 + _random.Next(machine.End);
        int level = other.Ends.AsSpan(0, other.End).BinarySearch(machine.Ends[place - 1]);
        int otherPlace = Math.Clamp((level < 0 ? ~level : level) + _random.Next(-1, 3), 1, other.End);
        int length = _random.Next(3) == 0 ? _model.JobCount : 1;
        Range given = place..Math.Min(place + length, machine.End);
        Range taken = otherPlace..Math.Min(otherPlace + length, other.End);
        if (TransferDescent.CanRun(other, machine.Jobs.AsSpan(given)) && TransferDescent.CanRun(machine, other.Jobs.AsSpan(taken)))
        {
            TransferDescent.Exchange(machine, given, other, taken);
        }
    }
}
