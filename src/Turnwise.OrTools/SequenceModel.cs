using Google.OrTools.Sat;
using Turnwise.Maintenance;
using Turnwise.Numbers;
using Turnwise.Problems;
using Turnwise.Results;
using Turnwise.Scaled;
using Turnwise.Timing;

namespace Turnwise.OrTools;

/// <summary>
/// The jobs on the machine, in working time. Intervals that may not overlap are enough, unless what comes between two
/// jobs depends on the jobs before: then a circuit says which follows which, and carries the wear along.
/// </summary>
internal sealed class SequenceModel
{
    // A circuit has a literal for each pair of jobs.
    private const int MaxJobs = 3000;
    private const int MaxCircuitJobs = 150;

    /// <summary>Stands before the first job. The circuit numbers it 0, and each job one higher than here.</summary>
    private const int Depot = -1;

    private readonly CpModel _model;
    private readonly ScheduleDecoder<Int64Value> _decoder;
    private readonly ScaledProblem<Int64Value> _problem;
    private readonly MachineTimer<Int64Value> _timer;
    private readonly MaintenancePolicy _policy;
    private readonly long _stopLength;
    private readonly Plan _hint;
    private readonly IntVar[] _starts;
    private readonly List<JobWear> _wear = [];
    private readonly List<BoolVar> _stopsBefore = [];
    private readonly List<Arc> _arcs = [];

    public SequenceModel(CpModel model, ScheduleDecoder<Int64Value> decoder, Plan hint)
    {
        _model = model;
        _decoder = decoder;
        _problem = decoder.Problem;
        _timer = decoder.Timers[0];
        _policy = _timer.Machine.Policy;
        _stopLength = _timer.Machine.StopLength.AsLong;
        _hint = hint;
        bool countsWear = _stopLength > 0 && _policy.LeastStops(_problem.Resolved.Machines[0].TotalWear) > 0;
        bool needsCircuit = countsWear || _timer.Changeovers is not null;
        if (_problem.JobCount > (needsCircuit ? MaxCircuitJobs : MaxJobs))
        {
            throw new UnsupportedModelException(CpSatMessages.TooLargeForCpSat());
        }

        long horizon = ScaledExpression.ToLong(_timer.Machine.Horizon.AsRational);
        _starts = Array.ConvertAll(decoder.Releases, release => model.NewIntVar(release.Work.AsLong, horizon, ""));
        Ends = Array.ConvertAll(decoder.Releases, _ => model.NewIntVar(0, horizon, ""));
        if (countsWear)
        {
            _wear.AddRange(_problem.Modes.Select(NewJobWear));
        }

        AddNoOverlap();
        AddDeadlines();
        AddPrecedence();
        if (needsCircuit)
        {
            AddCircuit();
            AddStopsAndChangeovers();
            AddWearAlongArcs();
            AddOrderOfInstantJobs();
        }

        AddHint();
    }

    public IntVar[] Ends { get; }

    public Plan ReadPlan(CpSolver solver)
    {
        if (_arcs.Count == 0)
        {
            // Jobs of no length can tie, and the hint's order keeps the precedence among them.
            return new Plan([
                [.. _hint.Sequences[0].OrderBy(job => (solver.Value(_starts[job]), solver.Value(Ends[job])))],
            ]);
        }

        Dictionary<int, int> next = _arcs
            .Where(arc => solver.BooleanValue(arc.IsTaken))
            .ToDictionary(arc => arc.From, arc => arc.To);
        var sequence = new int[_problem.JobCount];
        for (int place = 0; place < sequence.Length; place++)
        {
            sequence[place] = next[place == 0 ? Depot : sequence[place - 1]];
        }

        return new Plan([sequence], _policy.MayStopEarly ? [.. _stopsBefore.Select(solver.BooleanValue)] : null);
    }

    private JobWear NewJobWear(ScaledMode<Int64Value> mode)
    {
        long interval = _policy.Interval;
        IntVar before = _model.NewIntVar(0, interval - 1, "");
        IntVar stopsInside = _model.NewIntVar(0, _policy.Advance(interval - 1, mode.Load.Wear).StopsInside, "");
        LinearExpr after = before + mode.Load.Wear - (interval * stopsInside);
        _model.AddLinearConstraint(after, 1, interval);
        return new JobWear(before, stopsInside, after);
    }

    private void AddNoOverlap()
    {
        List<IntervalVar> intervals = [];
        for (int job = 0; job < _problem.JobCount; job++)
        {
            LinearExpr length = LinearExpr.Constant(_problem.Modes[job].Duration.AsLong);
            if (_wear.Count > 0)
            {
                length += _stopLength * _wear[job].StopsInside;
            }

            intervals.Add(_model.NewIntervalVar(_starts[job], length, Ends[job], ""));
        }

        _model.AddNoOverlap(intervals);
    }

    private void AddDeadlines()
    {
        for (int job = 0; job < _problem.JobCount; job++)
        {
            _model.Add(Ends[job] <= _problem.Modes[job].WorkDeadline.AsLong);
        }
    }

    private void AddPrecedence()
    {
        foreach (Link link in _problem.Resolved.Precedence.Links)
        {
            _model.Add(_starts[link.After] >= Ends[link.Before]);
        }
    }

    private void AddCircuit()
    {
        CircuitConstraint circuit = _model.AddCircuit();
        for (int to = 0; to < _problem.JobCount; to++)
        {
            _stopsBefore.Add(_model.NewBoolVar(""));
            circuit.AddArc(to + 1, Depot + 1, _model.NewBoolVar(""));
            for (int from = Depot; from < _problem.JobCount; from++)
            {
                if (from != to)
                {
                    var arc = new Arc(from, to, _model.NewBoolVar(""));
                    circuit.AddArc(from + 1, to + 1, arc.IsTaken);
                    _arcs.Add(arc);
                }
            }
        }
    }

    private void AddStopsAndChangeovers()
    {
        foreach (Arc arc in _arcs)
        {
            LinearExpr free = arc.From == Depot ? LinearExpr.Constant(0) : Ends[arc.From];
            LinearExpr ready = free + ChangeoverOn(arc) + (_stopLength * _stopsBefore[arc.To]);
            _model.Add(_starts[arc.To] >= ready).OnlyEnforceIf(arc.IsTaken);
            if (_policy.StopsOnFamilyChange && ChangesFamily(arc))
            {
                _model.AddImplication(arc.IsTaken, _stopsBefore[arc.To]);
            }
        }
    }

    private void AddWearAlongArcs()
    {
        if (_wear.Count == 0)
        {
            return;
        }

        for (int job = 0; job < _problem.JobCount; job++)
        {
            _model.Add(_wear[job].Before == 0).OnlyEnforceIf(_stopsBefore[job]);
        }

        foreach (Arc arc in _arcs)
        {
            LinearExpr carried = arc.From == Depot ? LinearExpr.Constant(_policy.InitialWear) : _wear[arc.From].After;
            _model.Add(_wear[arc.To].Before == carried).OnlyEnforceIf([arc.IsTaken, _stopsBefore[arc.To].Not()]);
        }
    }

    /// <summary>
    /// Times cannot order jobs of no length, so under precedence each job has its place in the circuit as well.
    /// </summary>
    private void AddOrderOfInstantJobs()
    {
        Link[] links = _problem.Resolved.Precedence.Links;
        if (links.Length == 0 || !_problem.Modes.Any(mode => mode.Duration.IsZero))
        {
            return;
        }

        IntVar[] places = Array.ConvertAll(_starts, _ => _model.NewIntVar(0, _problem.JobCount, ""));
        foreach (Link link in links)
        {
            _model.Add(places[link.After] > places[link.Before]);
        }

        foreach (Arc arc in _arcs.Where(arc => arc.From != Depot))
        {
            _model.Add(places[arc.To] > places[arc.From]).OnlyEnforceIf(arc.IsTaken);
        }
    }

    private void AddHint()
    {
        MachineState<Int64Value> state = _timer.Start;
        var previous = new int[_problem.JobCount];
        int last = Depot;
        foreach (int job in _hint.Sequences[0])
        {
            state = _decoder.Run(state, job, _hint.StopsEarlyBefore(job) ? StopChoice.Early : StopChoice.WhenDue);
            _model.AddHint(Ends[job], state.Work.AsLong);
            previous[job] = last;
            last = job;
        }

        foreach (Arc arc in _arcs)
        {
            _model.AddHint(arc.IsTaken, previous[arc.To] == arc.From);
        }
    }

    private bool ChangesFamily(Arc arc) =>
        arc.From != Depot && _timer.Changeovers is { } table && table.FamilyOf[arc.From] != table.FamilyOf[arc.To];

    private long ChangeoverOn(Arc arc) =>
        arc.From != Depot && _timer.Changeovers is { } table
            ? table.Between(table.FamilyOf[arc.From], table.FamilyOf[arc.To]).AsLong
            : 0;

    /// <summary>One job directly follows another.</summary>
    private sealed record Arc(int From, int To, BoolVar IsTaken);

    private sealed record JobWear(IntVar Before, IntVar StopsInside, LinearExpr After);
}
