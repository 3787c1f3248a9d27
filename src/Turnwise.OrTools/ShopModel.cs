using Google.OrTools.Sat;
using Turnwise.Numbers;
using Turnwise.Problems;
using Turnwise.Results;
using Turnwise.Scaled;
using Turnwise.Timing;

namespace Turnwise.OrTools;

/// <summary>
/// The jobs on their machines. Each job has an optional interval on each of its machines, in that machine's working
/// time. Clock times are added only where they are needed: for costs, for waits, and between different calendars.
/// </summary>
internal sealed class ShopModel
{
    private const int MaxModes = 6000;
    private const int MaxJobs = 3000;

    private readonly CpModel _model;
    private readonly ScheduleDecoder<Int64Value> _decoder;
    private readonly ScaledProblem<Int64Value> _problem;
    private readonly TimedPlan<Int64Value> _hint;
    private readonly ModeVariables[][] _modes;
    private readonly MachineModel[] _machines;

    public ShopModel(CpModel model, ScheduleDecoder<Int64Value> decoder, Plan hint)
    {
        _model = model;
        _decoder = decoder;
        _problem = decoder.Problem;
        RequireModestSize();
        _hint = decoder.Time(hint) ?? throw new ArgumentException("The hint has a deadlock.", nameof(hint));
        Clock = new ClockModel(model, decoder, _hint);
        _modes = [.. Enumerable.Range(0, _problem.JobCount).Select(AddModes)];
        ILookup<int, ModeVariables> byMachine = _modes.SelectMany(modes => modes).ToLookup(mode => mode.Machine);
        _machines =
        [
            .. decoder.Timers.Select(
                (_, machine) => new MachineModel(model, decoder, machine, [.. byMachine[machine]])
            ),
        ];
        AddPrecedence();
        AddOrderOfInstantJobs();
        AddHint(hint);
    }

    /// <summary>In ticks, one for each pair of jobs that may follow each other.</summary>
    public IEnumerable<LinearExpr> Changeovers => _machines.SelectMany(machine => machine.Changeovers);

    private ClockModel Clock { get; }

    public IEnumerable<ModeVariables> ModesOf(int job) => _modes[job];

    public IntVar ClockEnd(int job) => Clock.EndOf(_modes[job]);

    /// <param name="values">By variable.</param>
    public Plan ReadPlan(IList<long> values)
    {
        var solution = new ModelSolution(values);

        // Jobs of no length can tie, and the hint's order keeps the precedence among them.
        var tieRanks = new int[_problem.JobCount];
        foreach ((int rank, int job) in _hint.Order.Index())
        {
            tieRanks[job] = rank;
        }

        var earlyStops = new bool[_problem.JobCount];
        return new Plan(
            [.. _machines.Select(machine => machine.ReadSequence(solution, tieRanks, earlyStops))],
            earlyStops
        );
    }

    private void RequireModestSize()
    {
        ResolvedProblem problem = _problem.Resolved;
        long modes = problem.Machines.Sum(machine => (long)machine.Demand.Jobs);
        long arcs = problem.Machines.Select((_, machine) => MachineModel.CountArcs(_decoder, machine)).Sum();
        if (_problem.JobCount > MaxJobs || modes > MaxModes || arcs > CircuitModel.MaxArcs || !problem.IsHorizonProven)
        {
            throw new UnsupportedModelException(CpSatMessages.TooLargeForCpSat());
        }
    }

    private ModeVariables[] AddModes(int job)
    {
        int[] machines = _decoder.Modes.MachinesOf(job);
        List<WorkSpan> spans = [];
        List<ModeVariables> modes = [];
        foreach (int machine in machines)
        {
            WorkingTime<Int64Value>? hours = _problem.Machines[machine].Hours;
            if (spans.Find(known => known.Hours == hours) is not { } span)
            {
                span = NewSpan(job, _problem.Machines[machine]);
                spans.Add(span);
            }

            ILiteral isChosen = machines.Length == 1 ? _model.TrueLiteral() : _model.NewBoolVar("");
            modes.Add(new ModeVariables(job, machine, _decoder.Loads.On(job, machine), span, isChosen));
            AddRules(modes[^1]);
        }

        _model.AddExactlyOne(modes.Select(mode => mode.IsChosen));
        if (spans is [var only] && modes.Count > 1)
        {
            _model.Add(only.End >= only.Start + _problem.Modes[job].Duration.AsLong);
        }

        return [.. modes];
    }

    private WorkSpan NewSpan(int job, ScaledMachine<Int64Value> machine)
    {
        long horizon = ScaledExpression.ToLong(machine.Horizon.AsRational);
        long release = Math.Min(horizon, machine.WorkBy(_decoder.Jobs[job].Release).AsLong);
        return new WorkSpan(
            machine.Hours,
            _model.NewIntVar(release, horizon, ""),
            _model.NewIntVar(release, horizon, "")
        );
    }

    private void AddRules(ModeVariables mode)
    {
        JobTiming<Int64Value> job = _decoder.Jobs[mode.Job];
        MachineTimer<Int64Value> timer = _decoder.Timers[mode.Machine];
        ScaledMachine<Int64Value> machine = timer.Machine;
        _model.Add(mode.Span.End <= machine.WorkBy(job.Deadline).AsLong).OnlyEnforceIf(mode.IsChosen);
        bool isUsable = !machine.Policy.Forbids(wear: 0, mode.Load.Wear);
        if (job.FixedStart is { } fixedStart)
        {
            Int64Value start = machine.WorkBy(fixedStart);
            _model.Add(mode.Span.Start == start.AsLong).OnlyEnforceIf(mode.IsChosen);
            isUsable &= mode.Load.Duration.IsZero || machine.StartClockAt(start) == fixedStart;
        }

        if (timer.NeedsWholeStretch && !mode.Load.Duration.IsZero)
        {
            Clock.AddNoPause(mode);
        }

        if (!isUsable)
        {
            _model.AddBoolOr([mode.IsChosen.Not()]);
        }
    }

    private void AddPrecedence()
    {
        HashSet<Link> stated = [.. _decoder.Precedence.Stated];
        foreach (Link link in _decoder.Precedence.Links)
        {
            long wait = stated.Contains(link) ? _decoder.Jobs[link.After].Wait.AsLong : 0;
            ModeVariables[] before = _modes[link.Before];
            ModeVariables[] after = _modes[link.After];
            WorkingTime<Int64Value>? hours = before[0].Span.Hours;
            bool sharesHours = before.Concat(after).All(mode => mode.Span.Hours == hours);
            if (sharesHours)
            {
                _model.Add(after[0].Span.Start >= before[0].Span.End + (hours is null ? wait : 0));
            }

            // A job of no length may end in closed time, which working time cannot tell.
            bool needsClock = hours is not null && (wait > 0 || _problem.Modes[link.After].Duration.IsZero);
            if (!sharesHours || needsClock)
            {
                _model.Add(Clock.StartOf(after) >= Clock.EndOf(before) + wait);
            }
        }
    }

    /// <summary>
    /// Times cannot order jobs of no length, so under precedence each job has a place in one order as well.
    /// </summary>
    private void AddOrderOfInstantJobs()
    {
        Link[] links = _decoder.Precedence.Links;
        Arc[] arcs = [.. _machines.SelectMany(machine => machine.ArcsBetweenJobs)];
        if (links.Length == 0 || arcs.Length == 0 || !_problem.Modes.Any(mode => mode.Duration.IsZero))
        {
            return;
        }

        IntVar[] places = Array.ConvertAll(_modes, _ => _model.NewIntVar(0, _problem.JobCount, ""));
        foreach (Link link in links)
        {
            _model.Add(places[link.After] > places[link.Before]);
        }

        foreach (Arc arc in arcs)
        {
            _model.Add(places[arc.To] > places[arc.From]).OnlyEnforceIf(arc.IsTaken);
        }
    }

    private void AddHint(Plan hint)
    {
        foreach (ModeVariables mode in _modes.SelectMany(modes => modes))
        {
            bool isChosen = _hint.Machines[mode.Job] == mode.Machine;
            if (_modes[mode.Job].Length > 1)
            {
                _model.AddHint(mode.IsChosen, isChosen);
            }

            if (isChosen)
            {
                _model.AddHint(mode.Span.End, _hint.Runs[mode.Job].State.Work.AsLong);
            }
        }

        foreach ((int machine, int[] sequence) in hint.Sequences.Index())
        {
            _machines[machine].AddHint(sequence);
        }
    }
}
