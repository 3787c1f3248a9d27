using Google.OrTools.Sat;
using Turnwise.Maintenance;
using Turnwise.Numbers;
using Turnwise.Problems;
using Turnwise.Timing;

namespace Turnwise.OrTools;

/// <summary>One job directly follows another, or the start.</summary>
internal sealed record Arc(int From, int To, BoolVar IsTaken);

/// <summary>Says which job follows which on one machine, and carries its family and its wear along.</summary>
internal sealed class CircuitModel
{
    /// <summary>For all machines together.</summary>
    public const int MaxArcs = 150 * 150;

    /// <summary>Stands before the first job. The circuit numbers it 0.</summary>
    private const int Depot = -1;

    private readonly CpModel _model;
    private readonly ScheduleDecoder<Int64Value> _decoder;
    private readonly MachineTimer<Int64Value> _timer;
    private readonly MaintenancePolicy _policy;
    private readonly long _stopLength;
    private readonly List<Arc> _arcs = [];

    // By job.
    private readonly Dictionary<int, ModeVariables> _modes;
    private readonly Dictionary<int, BoolVar> _stopsBefore;
    private readonly Dictionary<int, JobWear> _wear = [];

    public CircuitModel(CpModel model, ScheduleDecoder<Int64Value> decoder, int machine, ModeVariables[] modes)
    {
        _model = model;
        _decoder = decoder;
        _timer = decoder.Timers[machine];
        _policy = _timer.Machine.Policy;
        _stopLength = ScaledExpression.ToLong(_timer.Machine.StopLength.AsRational);
        _modes = modes.ToDictionary(mode => mode.Job);
        _stopsBefore = modes.ToDictionary(mode => mode.Job, _ => model.NewBoolVar(""));
        AddCircuit(modes);
        AddStopsAndChangeovers();
        if (CountsWear(decoder, machine))
        {
            long allWear = _policy.InitialWear + decoder.Problem.Resolved.Machines[machine].TotalWear;
            long interval = Math.Min(_policy.Interval, ScaledExpression.ToLong(allWear + 1));
            _wear = modes.ToDictionary(mode => mode.Job, mode => NewJobWear(mode, interval));
            AddWearAlongArcs(interval);
        }
    }

    public IEnumerable<Arc> ArcsBetweenJobs => _arcs.Where(arc => arc.From != Depot);

    public IEnumerable<LinearExpr> Changeovers => _arcs.Select(arc => ChangeoverOn(arc) * arc.IsTaken);

    public static bool CountsWear(ScheduleDecoder<Int64Value> decoder, int index)
    {
        ResolvedMachine machine = decoder.Problem.Resolved.Machines[index];
        bool mayPassLimit = machine.Policy.InitialWear + machine.TotalWear > machine.Policy.WearLimit;
        return mayPassLimit || (machine.StopLength.Sign > 0 && machine.StopsByWear > 0);
    }

    /// <summary>A job's duration with the stops inside it.</summary>
    public LinearExpr LengthOf(ModeVariables mode)
    {
        LinearExpr duration = LinearExpr.Constant(mode.Load.Duration.AsLong);
        return _wear.TryGetValue(mode.Job, out JobWear? wear) ? duration + (_stopLength * wear.StopsInside) : duration;
    }

    public int[] ReadSequence(ModelSolution solution, bool[] earlyStops)
    {
        Dictionary<int, int> next = _arcs
            .Where(arc => solution.IsTrue(arc.IsTaken))
            .ToDictionary(arc => arc.From, arc => arc.To);
        var sequence = new int[next.Count];
        for (int place = 0; place < sequence.Length; place++)
        {
            int job = next[place == 0 ? Depot : sequence[place - 1]];
            sequence[place] = job;
            earlyStops[job] = _policy.MayStopEarly && solution.IsTrue(_stopsBefore[job]);
        }

        return sequence;
    }

    public void AddHint(int[] sequence)
    {
        HashSet<Link> taken =
        [
            .. sequence.Select((job, place) => new Link(place == 0 ? Depot : sequence[place - 1], job)),
        ];
        foreach (Arc arc in _arcs)
        {
            _model.AddHint(arc.IsTaken, taken.Contains(new Link(arc.From, arc.To)));
        }
    }

    /// <summary>A job that runs elsewhere loops to itself, and so does the start of a machine that runs none.</summary>
    private void AddCircuit(ModeVariables[] modes)
    {
        CircuitConstraint circuit = _model.AddCircuit();
        BoolVar isUnused = _model.NewBoolVar("");
        circuit.AddArc(0, 0, isUnused);
        for (int to = 1; to <= modes.Length; to++)
        {
            ModeVariables mode = modes[to - 1];
            _model.AddImplication(isUnused, mode.IsChosen.Not());
            circuit.AddArc(to, to, mode.IsChosen.Not());
            circuit.AddArc(to, 0, _model.NewBoolVar(""));
            for (int from = 0; from <= modes.Length; from++)
            {
                int fromJob = from == 0 ? Depot : modes[from - 1].Job;
                if (MayFollow(fromJob, mode.Job))
                {
                    _arcs.Add(new Arc(fromJob, mode.Job, _model.NewBoolVar("")));
                    circuit.AddArc(from, to, _arcs[^1].IsTaken);
                }
            }
        }
    }

    private bool MayFollow(int from, int to)
    {
        bool keepsPins = from == Depot || _decoder.Jobs[from].PinRank <= _decoder.Jobs[to].PinRank;
        return from != to && keepsPins && _timer.Changeovers?.Forbids(FamilyOf(from), FamilyOf(to)) != true;
    }

    private int FamilyOf(int job) => job == Depot ? _timer.Start.Family : _decoder.Jobs[job].Family;

    private long ChangeoverOn(Arc arc) => _timer.Changeovers?.Between(FamilyOf(arc.From), FamilyOf(arc.To)).AsLong ?? 0;

    private bool BringsStop(Arc arc) =>
        _policy.StopsOnFamilyChange
        && FamilyOf(arc.From) != ChangeoverTable<Int64Value>.NoFamily
        && FamilyOf(arc.From) != FamilyOf(arc.To);

    private void AddStopsAndChangeovers()
    {
        foreach (Arc arc in _arcs)
        {
            LinearExpr free = arc.From == Depot ? LinearExpr.Constant(0) : _modes[arc.From].Span.End;
            LinearExpr ready = free + ChangeoverOn(arc) + (_stopLength * _stopsBefore[arc.To]);
            _model.Add(_modes[arc.To].Span.Start >= ready).OnlyEnforceIf(arc.IsTaken);
            if (BringsStop(arc))
            {
                _model.AddImplication(arc.IsTaken, _stopsBefore[arc.To]);
            }
        }
    }

    private JobWear NewJobWear(ModeVariables mode, long interval)
    {
        long wear = mode.Load.Wear;
        long mostStops = _policy.KeepsJobsWhole ? 0 : _policy.Advance(interval - 1, wear).StopsInside;
        IntVar before = _model.NewIntVar(0, wear == 0 ? interval : interval - 1, "");
        IntVar stopsInside = _model.NewIntVar(0, mostStops, "");
        LinearExpr after = before + wear - (interval * stopsInside);
        _model.AddLinearConstraint(after, Math.Min(1, wear), interval).OnlyEnforceIf(mode.IsChosen);
        _model.Add(before == 0).OnlyEnforceIf(_stopsBefore[mode.Job]);
        if (_policy.WearLimit < interval && wear > 0)
        {
            _model.Add(before + wear <= _policy.WearLimit).OnlyEnforceIf(mode.IsChosen);
        }

        return new JobWear(before, stopsInside, after);
    }

    private void AddWearAlongArcs(long interval)
    {
        foreach (Arc arc in _arcs)
        {
            LinearExpr carried = arc.From == Depot ? LinearExpr.Constant(_policy.InitialWear) : _wear[arc.From].After;
            _model.Add(_wear[arc.To].Before == carried).OnlyEnforceIf([arc.IsTaken, _stopsBefore[arc.To].Not()]);

            // A stop that is not due gains nothing where none may come early, except that it would evade the wear
            // limit.
            if (_policy.HasWearLimit && !BringsStop(arc))
            {
                long jobWear = _modes[arc.To].Load.Wear;
                long dueFrom = _policy.KeepsJobsWhole || jobWear == 0 ? interval - jobWear + 1 : interval;
                _model.Add(carried >= dueFrom).OnlyEnforceIf([arc.IsTaken, _stopsBefore[arc.To]]);
            }
        }
    }

    private sealed record JobWear(IntVar Before, IntVar StopsInside, LinearExpr After);
}
