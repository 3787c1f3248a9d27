using Turnwise.Numbers;
using Turnwise.Timing;

namespace Turnwise.Solvers.Heuristic;

/// <summary>Draws random moves from the operators that suit a problem.</summary>
internal sealed class MoveSampler<T>
    where T : struct, IInteger<T>
{
    private const int MaxNeighboursInBlock = 6;

    private readonly Random _random;
    private readonly int _jobCount;

    /// <summary>Each as many times as its share of the draws.</summary>
    private readonly List<MoveOperator<T>> _operators = [];

    public MoveSampler(IncrementalEvaluator<T> plan, Random random)
    {
        ScheduleDecoder<T> decoder = plan.Decoder;
        _random = random;
        _jobCount = decoder.Jobs.Length;
        Add(new SwapOperator<T>(plan, random), share: decoder.HasLinks ? 2 : 5);
        Add(new ShiftOperator<T>(plan, random, maxNeighbours: 0), share: 6);
        Add(new ShiftOperator<T>(plan, random, MaxNeighboursInBlock), share: decoder.HasLinks ? 2 : 4);
        if (decoder.Modes.HasChoice)
        {
            Add(new ReassignOperator<T>(plan, random), share: 5);
            Add(new ExchangeOperator<T>(plan, random), share: 6);
        }

        if (decoder.Timers.Any(timer => timer.Machine.Policy.MayStopEarly))
        {
            Add(new EarlyStopOperator<T>(plan, random), share: 1);
        }
    }

    public bool TryDraw(Move move)
    {
        move.Clear();
        return _operators[_random.Next(_operators.Count)].TryPropose(_random.Next(_jobCount), move);
    }

    private void Add(MoveOperator<T> moveOperator, int share) =>
        _operators.AddRange(Enumerable.Repeat(moveOperator, share));
}
