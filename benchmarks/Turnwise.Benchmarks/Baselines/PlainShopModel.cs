using Google.OrTools.Sat;
using Turnwise.Benchmarks.Checking;
using static Turnwise.Benchmarks.WholeNumbers;

namespace Turnwise.Benchmarks.Baselines;

/// <summary>
/// The rules of a shop as an experienced user would write them for CP-SAT: an interval for each job on each machine
/// that can run it, and a no-overlap constraint for each machine. On a single machine, maintenance adds an interval for
/// each stop and puts each job in a batch, and families add a circuit.
/// </summary>
internal sealed class PlainShopModel
{
    private readonly CpModel _model;
    private readonly Problem _problem;
    private readonly Mode[][] _modes;
    private readonly IntVar[] _starts;
    private readonly LinearExpr[] _ends;
    private readonly Dictionary<string, List<IntervalVar>> _intervalsByMachine = [];

    public PlainShopModel(CpModel model, Problem problem)
    {
        _model = model;
        _problem = problem;
        _modes = [.. Jobs.Select(job => Mode.AllOf(problem, job))];
        long work = _modes.Sum(modes => modes.Max(mode => mode.Duration)) + (Jobs.Count * LongestChange);
        Horizon = Jobs.Max(job => Whole(job.Release)) + work + (StopCount * Maintenance);
        _starts = [.. Jobs.Select(job => model.NewIntVar(Whole(job.Release), Horizon, ""))];
        _ends = [.. Enumerable.Range(0, Jobs.Count).Select(AddIntervals)];

        if (_intervalsByMachine.Count > 1 && (StopCount > 0 || LongestChange > 0))
        {
            throw new NotSupportedException("Maintenance and changeovers are modelled for one machine only.");
        }

        AddRoutings();
        if (StopCount > 0 && !problem.MaintainOnChange)
        {
            AddBatches();
        }

        if (LongestChange > 0)
        {
            AddCircuit();
        }

        foreach (List<IntervalVar> intervals in _intervalsByMachine.Values)
        {
            model.AddNoOverlap(intervals);
        }
    }

    public long Horizon { get; }

    private IReadOnlyList<Job> Jobs => _problem.Jobs;

    private long BatchSize => _problem.MaintainEvery ?? Jobs.Count;

    private int StopCount => (int)((Jobs.Count - 1) / BatchSize);

    private long Maintenance => Whole(_problem.Maintenance);

    private long LongestChange =>
        _problem.MaintainOnChange ? Maintenance : Whole(_problem.Changeovers.Values.Append(_problem.Changeover).Max());

    public LinearExpr End(int job) => _ends[job];

    private List<IntervalVar> IntervalsOn(string machine)
    {
        _intervalsByMachine.TryAdd(machine, []);
        return _intervalsByMachine[machine];
    }

    /// <summary>Gives the job's end.</summary>
    private LinearExpr AddIntervals(int job)
    {
        IntVar start = _starts[job];
        if (_modes[job] is [Mode only])
        {
            IntervalsOn(only.Machine).Add(_model.NewFixedSizeIntervalVar(start, only.Duration, ""));
            return start + only.Duration;
        }

        long[] durations = [.. _modes[job].Select(mode => mode.Duration)];
        IntVar duration = _model.NewIntVar(durations.Min(), durations.Max(), "");
        BoolVar[] isChosen = Array.ConvertAll(durations, _ => _model.NewBoolVar(""));
        _model.AddExactlyOne(isChosen);
        _model.Add(duration == LinearExpr.WeightedSum(isChosen, durations));
        foreach ((int index, Mode mode) in _modes[job].Index())
        {
            IntervalVar interval = _model.NewOptionalFixedSizeIntervalVar(start, mode.Duration, isChosen[index], "");
            IntervalsOn(mode.Machine).Add(interval);
        }

        return start + duration;
    }

    /// <summary>An order's steps stand together in the list.</summary>
    private void AddRoutings()
    {
        for (int job = 1; job < Jobs.Count; job++)
        {
            if (Jobs[job].Id == Jobs[job - 1].Id)
            {
                _model.Add(_starts[job] >= End(job - 1));
            }
        }
    }

    private void AddBatches()
    {
        IntVar[] stopStarts = [.. Enumerable.Range(0, StopCount).Select(_ => _model.NewIntVar(0, Horizon, ""))];
        List<IntervalVar> machine = _intervalsByMachine.Values.Single();
        machine.AddRange(stopStarts.Select(start => _model.NewFixedSizeIntervalVar(start, Maintenance, "")));

        // runsBefore[j][k]: job j runs before stop k. Exactly k + 1 full batches do.
        BoolVar[][] runsBefore = [.. Jobs.Select(_ => Array.ConvertAll(stopStarts, _ => _model.NewBoolVar("")))];
        for (int stop = 0; stop < stopStarts.Length; stop++)
        {
            _model.Add(LinearExpr.Sum(runsBefore.Select(job => job[stop])) == (stop + 1) * BatchSize);
            for (int job = 0; job < Jobs.Count; job++)
            {
                BoolVar isBefore = runsBefore[job][stop];
                _model.Add(End(job) <= stopStarts[stop]).OnlyEnforceIf(isBefore);
                _model.Add(_starts[job] >= stopStarts[stop] + Maintenance).OnlyEnforceIf(isBefore.Not());
                if (stop + 1 < stopStarts.Length)
                {
                    _model.AddImplication(isBefore, runsBefore[job][stop + 1]);
                }
            }
        }
    }

    private void AddCircuit()
    {
        // The depot comes before the first job and after the last. Job j is node j + 1.
        const int Depot = 0;
        CircuitConstraint circuit = _model.AddCircuit();
        IntVar[] wear = _problem.MaintainOnChange ? [.. Jobs.Select(_ => _model.NewIntVar(1, BatchSize, ""))] : [];
        for (int from = 0; from < Jobs.Count; from++)
        {
            BoolVar isFirst = _model.NewBoolVar("");
            circuit.AddArc(Depot, from + 1, isFirst);
            circuit.AddArc(from + 1, Depot, _model.NewBoolVar(""));
            long firstChangeover = FamilyChanges.Time(_problem, _problem.CurrentFamily, Jobs[from].Family);
            _model.Add(_starts[from] >= firstChangeover).OnlyEnforceIf(isFirst);
            foreach (int to in Enumerable.Range(0, Jobs.Count).Where(to => to != from))
            {
                BoolVar isNext = _model.NewBoolVar("");
                circuit.AddArc(from + 1, to + 1, isNext);
                LinearExpr gap = _problem.MaintainOnChange ? StopBetween(from, to, isNext, wear) : Changeover(from, to);
                _model.Add(_starts[to] >= End(from) + gap).OnlyEnforceIf(isNext);
            }
        }
    }

    private LinearExpr Changeover(int from, int to) =>
        LinearExpr.Constant(FamilyChanges.Time(_problem, Jobs[from].Family, Jobs[to].Family));

    /// <summary>The time of a stop, which comes at a change of family, and wherever the count starts afresh.</summary>
    private LinearExpr StopBetween(int from, int to, BoolVar isNext, IntVar[] wear)
    {
        if (FamilyChanges.IsChange(Jobs[from].Family, Jobs[to].Family))
        {
            return LinearExpr.Constant(Maintenance);
        }

        BoolVar stops = _model.NewBoolVar("");
        _model.Add(wear[to] == wear[from] + 1).OnlyEnforceIf([isNext, stops.Not()]);
        return Maintenance * stops;
    }
}
