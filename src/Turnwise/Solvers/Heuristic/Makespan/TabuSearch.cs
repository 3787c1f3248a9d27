using System.Runtime.InteropServices;
using Turnwise.Numbers;
using Turnwise.Results;
using Turnwise.Timing;

namespace Turnwise.Solvers.Heuristic;

/// <summary>
/// Tabu search on a <see cref="DisjunctiveGraph{T}"/>, for job shops. Each step takes the most promising of the
/// <see cref="CriticalMoves{T}"/>, even if it is worse, and for a while forbids undoing it. When that stalls, it starts
/// again near a good plan.
/// </summary>
internal sealed class TabuSearch<T> : IPlanImprover
    where T : struct, IInteger<T>
{
    private const int StepsPerRound = 1000;
    private const int StepsBetweenLooksAtClock = 20;
    private const int IdleStepsPerRestart = 4000;
    private const int MaxRandomStepsAtRestart = 30;

    // A restart goes on from the last run's best if that is within this share of the best of all.
    private const double AcceptedLoss = 0.01;

    // A move stays forbidden for between this many steps and twice as many, and longer if it changes machines.
    private const int Tenure = 5;

    private readonly DisjunctiveGraph<T> _graph;
    private readonly CriticalMoves<T> _moves;
    private readonly Action<Plan> _offer;
    private readonly Random _random;
    private readonly Move _move = new();
    private readonly int _jobCount;
    private readonly int _machineCount;

    /// <summary>By pair of jobs, the step until which the first may not be put before the second.</summary>
    private readonly int[] _orderTabu;

    /// <summary>By job and machine, the step until which the job may not go there.</summary>
    private readonly int[] _machineTabu;

    private Found _home = Found.None;
    private Found _bestOfRun = Found.None;
    private long _bestLength = long.MaxValue;
    private int _step;
    private int _lastGain;

    public TabuSearch(ScheduleDecoder<T> decoder, Action<Plan> offer, int seed)
    {
        _offer = offer;
        _random = new Random(seed);
        _graph = new DisjunctiveGraph<T>(decoder);
        _moves = new CriticalMoves<T>(_graph, decoder.Modes, _random);
        _jobCount = decoder.Jobs.Length;
        _machineCount = decoder.Timers.Length;
        _orderTabu = new int[_jobCount * _jobCount];
        _machineTabu = new int[_jobCount * _machineCount];
    }

    public void Consider(Plan plan)
    {
        _graph.Load(plan);
        NoteIfBetter();
    }

    public void Run(long patience, Func<bool> mustStop)
    {
        long idleSteps = 0;
        while (idleSteps / StepsPerRound < patience && (idleSteps % StepsBetweenLooksAtClock != 0 || !mustStop()))
        {
            long bestBefore = _bestLength;
            if (_step - _lastGain > IdleStepsPerRestart)
            {
                Restart();
            }

            TakeBestMove();
            NoteIfBetter();
            idleSteps = _bestLength < bestBefore ? 0 : idleSteps + 1;
        }
    }

    private void NoteIfBetter()
    {
        if (_graph.Length >= _bestOfRun.Length)
        {
            return;
        }

        _bestOfRun = new Found(_graph.Sequences.ToPlan(), _graph.Length);
        _lastGain = _step;
        if (_graph.Length < _bestLength)
        {
            _bestLength = _graph.Length;
            _offer(_bestOfRun.Plan);
        }
    }

    private void Restart()
    {
        if (_bestOfRun.Length <= _bestLength + (AcceptedLoss * _graph.Ends.Max()) || _home == Found.None)
        {
            _home = _bestOfRun;
        }

        _graph.Load(_home.Plan);
        for (int steps = _random.Next(MaxRandomStepsAtRestart); steps > 0 && _moves.Find() is [_, ..] moves; steps--)
        {
            Take(moves[_random.Next(moves.Count)]);
        }

        Array.Clear(_orderTabu);
        Array.Clear(_machineTabu);
        _bestOfRun = Found.None;
        _step = 0;
        _lastGain = 0;
    }

    private void TakeBestMove()
    {
        _step++;
        List<JobMove> moves = _moves.Find();
        JobMove? best = null;
        int ties = 0;
        foreach (JobMove move in CollectionsMarshal.AsSpan(moves))
        {
            // A forbidden move is allowed if it promises a new best.
            int comparison = best is { } known ? ScoreOf(move).CompareTo(ScoreOf(known)) : -1;
            if (comparison > 0 || (move.Estimate >= _bestOfRun.Length && IsTabu(move)))
            {
                continue;
            }

            ties = comparison == 0 ? ties + 1 : 1;
            best = ties == 1 || _random.Next(ties) == 0 ? move : best;
        }

        if (moves.Count > 0)
        {
            Take(best ?? moves[_random.Next(moves.Count)]);
        }
    }

    private static (long, long) ScoreOf(JobMove move) => (move.Estimate, move.AddedWork);

    /// <summary>The jobs that a move within one machine passes.</summary>
    private ReadOnlySpan<int> PassedBy(JobMove move)
    {
        int from = _graph.Sequences.PlaceOf(move.Job);
        ReadOnlySpan<int> sequence = _graph.Sequences[move.Machine];
        return from < move.Place ? sequence[(from + 1)..(move.Place + 1)] : sequence[move.Place..from];
    }

    private bool IsTabu(JobMove move)
    {
        if (move.Machine != _graph.Sequences.Machines[move.Job])
        {
            return _machineTabu[(move.Job * _machineCount) + move.Machine] > _step;
        }

        bool goesLater = _graph.Sequences.PlaceOf(move.Job) < move.Place;
        foreach (int other in PassedBy(move))
        {
            if (_orderTabu[goesLater ? PairOf(other, move.Job) : PairOf(move.Job, other)] > _step)
            {
                return true;
            }
        }

        return false;
    }

    private int PairOf(int earlier, int later) => (earlier * _jobCount) + later;

    private void Take(JobMove move)
    {
        int machine = _graph.Sequences.Machines[move.Job];
        int from = _graph.Sequences.PlaceOf(move.Job);
        int until = _step + Tenure + _random.Next(Tenure + 1);
        _move.Clear();
        if (move.Machine != machine)
        {
            _machineTabu[(move.Job * _machineCount) + machine] = until + _moves.PathLength;
            _move.Replace(machine, from, removedCount: 1);
            _move.Replace(move.Machine, move.Place, removedCount: 0).Add(move.Job);
        }
        else
        {
            ReadOnlySpan<int> passed = PassedBy(move);
            foreach (int other in passed)
            {
                _orderTabu[from < move.Place ? PairOf(move.Job, other) : PairOf(other, move.Job)] = until;
            }

            List<int> jobs = _move.Replace(machine, Math.Min(from, move.Place), passed.Length + 1);
            jobs.AddRange(passed);
            jobs.Insert(from < move.Place ? passed.Length : 0, move.Job);
        }

        _graph.TryApply(move.Job, _move);
    }

    private sealed record Found(Plan Plan, long Length)
    {
        public static Found None { get; } = new(Plan.Empty, long.MaxValue);
    }
}
