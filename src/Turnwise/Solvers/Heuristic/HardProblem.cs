using Turnwise.Numbers;
using Turnwise.Scaled;
using Turnwise.Solvers.Bounds;
using Turnwise.Timing;

namespace Turnwise.Solvers.Heuristic;

/// <summary>What all searches over plans need to know of one problem, worked out once.</summary>
internal sealed class HardProblem<T>
    where T : struct, IInteger<T>
{
    public HardProblem(ScaledProblem<T> problem)
    {
        Decoder = new ScheduleDecoder<T>(problem);
        Windows = new TimeWindows<T>(Decoder);
        Relaxation = new Relaxation<T>(Decoder, Windows);
    }

    public ScheduleDecoder<T> Decoder { get; }

    public TimeWindows<T> Windows { get; }

    public Relaxation<T> Relaxation { get; }

    public DispatchingRules<T> Rules => field ??= new DispatchingRules<T>(Decoder, Windows, Relaxation);

    public LowerBounds<T> LowerBounds => field ??= new LowerBounds<T>(Decoder, Windows, Relaxation);
}
