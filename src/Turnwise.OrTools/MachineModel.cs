using Google.OrTools.Sat;
using Turnwise.Numbers;
using Turnwise.Timing;

namespace Turnwise.OrTools;

/// <summary>
/// One machine's jobs, in its working time. Intervals that may not overlap are enough, unless what comes between two
/// jobs depends on the jobs before: then there is a <see cref="CircuitModel"/> too.
/// </summary>
internal sealed class MachineModel
{
    private readonly CpModel _model;
    private readonly ScheduleDecoder<Int64Value> _decoder;
    private readonly ModeVariables[] _modes;
    private readonly CircuitModel? _circuit;

    public MachineModel(CpModel model, ScheduleDecoder<Int64Value> decoder, int machine, ModeVariables[] modes)
    {
        _model = model;
        _decoder = decoder;
        _modes = modes;
        if (CountArcs(decoder, machine) > 0)
        {
            _circuit = new CircuitModel(model, decoder, machine, modes);
        }
        else
        {
            AddPinsOfJobsWithChoice();
        }

        AddNoOverlap();
    }

    public IEnumerable<Arc> ArcsBetweenJobs => _circuit?.ArcsBetweenJobs ?? [];

    public IEnumerable<LinearExpr> Changeovers => _circuit?.Changeovers ?? [];

    public static long CountArcs(ScheduleDecoder<Int64Value> decoder, int machine)
    {
        long jobs = decoder.Problem.Resolved.Machines[machine].Demand.Jobs;
        bool needsCircuit =
            CircuitModel.CountsWear(decoder, machine) || decoder.Timers[machine].Changeovers is not null;
        return needsCircuit ? jobs * jobs : 0;
    }

    /// <param name="solution">The values of the variables.</param>
    /// <param name="tieRanks">By job, what orders those with the same times.</param>
    /// <param name="earlyStops">By job. Receives this machine's.</param>
    public int[] ReadSequence(ModelSolution solution, int[] tieRanks, bool[] earlyStops) =>
        _circuit?.ReadSequence(solution, earlyStops)
        ??
        [
            .. _modes
                .Where(mode => solution.IsTrue(mode.IsChosen))
                .OrderBy(mode => solution.ValueOf(mode.Span.Start))
                .ThenBy(mode => solution.ValueOf(mode.Span.End))
                .ThenBy(mode => _decoder.Jobs[mode.Job].PinRank)
                .ThenBy(mode => tieRanks[mode.Job])
                .Select(mode => mode.Job),
        ];

    public void AddHint(int[] sequence) => _circuit?.AddHint(sequence);

    private void AddNoOverlap()
    {
        List<IntervalVar> intervals = [];
        foreach (ModeVariables mode in _modes)
        {
            LinearExpr length = _circuit?.LengthOf(mode) ?? LinearExpr.Constant(mode.Load.Duration.AsLong);
            intervals.Add(_model.NewOptionalIntervalVar(mode.Span.Start, length, mode.Span.End, mode.IsChosen, ""));
        }

        _model.AddNoOverlap(intervals);
    }

    /// <summary>The pins among jobs that are bound to the machine are links already.</summary>
    private void AddPinsOfJobsWithChoice()
    {
        foreach (ModeVariables pinned in _modes.Where(mode => RankOf(mode) != JobTiming<Int64Value>.NotPinned))
        {
            foreach (ModeVariables later in _modes.Where(mode => RankOf(mode) > RankOf(pinned)))
            {
                if (!_decoder.Modes.AreBoundToOneMachine(pinned.Job, later.Job))
                {
                    _model.Add(later.Span.Start >= pinned.Span.End).OnlyEnforceIf([pinned.IsChosen, later.IsChosen]);
                }
            }
        }

        int RankOf(ModeVariables mode) => _decoder.Jobs[mode.Job].PinRank;
    }
}
