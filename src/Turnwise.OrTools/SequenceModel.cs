using Google.OrTools.Sat;
using Turnwise.Machine;
using Turnwise.Numbers;
using Turnwise.Sequencing;

namespace Turnwise.OrTools;

/// <summary>
/// The jobs on the machine, in working time. Intervals that may not overlap are enough, unless what comes between two
/// jobs depends on the jobs before: then a circuit says which follows which, and carries the maintenance count along.
/// </summary>
internal sealed class SequenceModel
{
    // A circuit has a literal for each pair of jobs.
    private const int MaxJobs = 3000,
        MaxCircuitJobs = 150;

    private readonly CpModel _model;
    private readonly ShopFloor<Int64Value> _floor;
    private readonly Instance<Int64Value> _instance;
    private readonly Plan _hint;
    private readonly IntVar[] _starts;
    private readonly BoolVar[] _stops = [];
    private readonly List<(int From, int To, BoolVar Taken)> _arcs = [];

    public SequenceModel(CpModel model, ShopFloor<Int64Value> floor, Plan hint)
    {
        (_model, _floor, _instance, _hint) = (model, floor, floor.Instance, hint);
        Wear wear = _instance.Model.Wear;
        bool wears = !_instance.Maintenance.IsZero && wear.Stops(wear.Total) > 0,
            circuit = wears || _instance.Model.Families is not null;
        int jobs = _instance.Jobs;
        long horizon =
            jobs > (circuit ? MaxCircuitJobs : MaxJobs)
                ? throw BeyondReachException.Size()
                : Term.Fit(_instance.Horizon.AsRational);
        long stop = _instance.Maintenance.AsLong;
        (_starts, Ends) = (new IntVar[jobs], new IntVar[jobs]);
        var wearAround = new (IntVar Before, LinearExpr After)[wears ? jobs : 0];
        var intervals = new IntervalVar[jobs];
        for (int job = 0; job < jobs; job++)
        {
            (_starts[job], Ends[job]) = (
                model.NewIntVar(floor.WorkRelease[job].AsLong, horizon, ""),
                model.NewIntVar(0, horizon, "")
            );
            model.Add(Ends[job] <= _instance.Cap[job].AsLong);
            LinearExpr length = LinearExpr.Constant(_instance.Duration[job].AsLong);
            if (wears)
            {
                IntVar before = model.NewIntVar(0, wear.Every - 1, ""),
                    inside = model.NewIntVar(0, wear.Stops(wear.Every - 1, _instance.Count[job]), "");
                wearAround[job] = (before, before + _instance.Count[job] - (wear.Every * inside));
                model.AddLinearConstraint(wearAround[job].After, 1, wear.Every);
                length += stop * inside;
            }

            intervals[job] = model.NewIntervalVar(_starts[job], length, Ends[job], "");
        }

        model.AddNoOverlap(intervals);
        Array.ForEach(_instance.Model.Precedence.Links, link => model.Add(_starts[link.After] >= Ends[link.Before]));
        if (circuit)
        {
            _stops = [.. intervals.Select(_ => model.NewBoolVar(""))];
            AddCircuit(wearAround);
        }

        AddHint();
    }

    public IntVar[] Ends { get; }

    public Plan Read(CpSolver solver)
    {
        // Jobs of no length can tie, and the hint's order keeps the precedence among them.
        int[] order = [.. _hint.Order.OrderBy(job => (solver.Value(_starts[job]), solver.Value(Ends[job])))];
        Dictionary<int, int> next = _arcs
            .Where(arc => solver.BooleanValue(arc.Taken))
            .ToDictionary(arc => arc.From, arc => arc.To);
        for (int place = 0; place < order.Length && next.Count > 0; place++)
        {
            order[place] = next[place == 0 ? -1 : order[place - 1]];
        }

        return new Plan(
            order,
            [.. order.Select((_, job) => _floor.MayStopEarly && _stops.Length > 0 && solver.BooleanValue(_stops[job]))]
        );
    }

    private void AddCircuit((IntVar Before, LinearExpr After)[] wear)
    {
        CircuitConstraint circuit = _model.AddCircuit();
        int jobs = _instance.Jobs;
        bool linked = _instance.Model.Precedence.Links.Length > 0;

        // Times cannot order jobs of no length, so under precedence each job has its place in the circuit as well.
        IntVar[] places =
            linked && Array.Exists(_instance.Duration, duration => duration.IsZero)
                ? [.. _starts.Select(_ => _model.NewIntVar(0, jobs, ""))]
                : [];
        Array.ForEach(places.Length > 0 ? _instance.Model.Precedence.Links : [], link =>
            _model.Add(places[link.After] > places[link.Before])
        );
        for (int to = 0; to < jobs; to++)
        {
            circuit.AddArc(to + 1, 0, _model.NewBoolVar(""));
            if (wear.Length > 0)
            {
                _model.Add(wear[to].Before == 0).OnlyEnforceIf(_stops[to]);
            }

            foreach (int from in Enumerable.Range(-1, jobs + 1).Where(from => from != to))
            {
                BoolVar taken = _model.NewBoolVar("");
                _arcs.Add((from, to, taken));
                circuit.AddArc(from + 1, to + 1, taken);
                int family = from < 0 ? -1 : _floor.Family[from];
                LinearExpr free = from < 0 ? LinearExpr.Constant(0) : Ends[from];
                _model
                    .Add(
                        _starts[to]
                            >= free
                                + _floor.Changeover(family, _floor.Family[to]).AsLong
                                + (_instance.Maintenance.AsLong * _stops[to])
                    )
                    .OnlyEnforceIf(taken);
                if (from >= 0 && family != _floor.Family[to] && _instance.Model.Families is { MaintainOnChange: true })
                {
                    _model.AddImplication(taken, _stops[to]);
                }
                else if (wear.Length > 0)
                {
                    _model
                        .Add(wear[to].Before == (from < 0 ? LinearExpr.Constant(_floor.Start.Used) : wear[from].After))
                        .OnlyEnforceIf([taken, _stops[to].Not()]);
                }

                if (from >= 0 && places.Length > 0)
                {
                    _model.Add(places[to] > places[from]).OnlyEnforceIf(taken);
                }
            }
        }
    }

    private void AddHint()
    {
        MachineState<Int64Value> state = _floor.Start;
        var previous = new int[_instance.Jobs];
        for (int place = 0; place < previous.Length; place++)
        {
            int job = _hint.Order[place];
            _floor.Run(ref state, job, _hint.Early[job]);
            _model.AddHint(Ends[job], state.Work.AsLong);
            previous[job] = place == 0 ? -1 : _hint.Order[place - 1];
        }

        _arcs.ForEach(arc => _model.AddHint(arc.Taken, previous[arc.To] == arc.From));
    }
}
