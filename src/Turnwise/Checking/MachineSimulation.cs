using Turnwise.Problems;
using Turnwise.Results;

namespace Turnwise.Checking;

/// <summary>
/// Runs jobs on one machine, one after another, in the problem's own unscaled numbers. It follows the rules as they are
/// stated, stop by stop and shift by shift, where the searches use closed formulas.
/// </summary>
internal sealed class MachineSimulation
{
    private readonly ResolvedProblem _problem;
    private readonly int _machine;
    private readonly MaintenanceRule _rule;
    private readonly ChangeoverTimes? _changeovers;
    private readonly List<ScheduleRow> _rows;
    private MachineClock _clock;
    private int? _family;

    /// <param name="problem">The problem.</param>
    /// <param name="machine">The machine's number.</param>
    /// <param name="rows">Receives a row for each job, stop and changeover.</param>
    public MachineSimulation(ResolvedProblem problem, int machine, List<ScheduleRow> rows)
    {
        _problem = problem;
        _machine = machine;
        _rows = rows;
        _rule = problem.Machines[machine].Maintenance;
        _changeovers = problem.Machines[machine].Changeovers;
        _clock = new MachineClock(problem.Machines[machine].Hours);
        Wear = _rule.WearAtStart;
    }

    /// <summary>The jobs or pieces since the last stop.</summary>
    public long Wear { get; set; }

    private Rational StopLength => _rule.Length ?? 0;

    public static long WearOf(Job job, MaintenanceRule rule) => rule.Unit == WearCount.Pieces ? job.Quantity : 1;

    public bool StopsForFamilyOf(int job) => _rule.OnFamilyChange && ChangesFamilyFor(job);

    /// <summary>Whether a stop, and the changeover, would be over before the job is released.</summary>
    public bool HasTimeForStopBefore(int job)
    {
        Rational? release = _problem.Jobs[job].Release;
        MachineClock lookahead = _clock;
        return release > _clock.Now && lookahead.Work(ChangeoverFor(job) + StopLength) <= release;
    }

    public void StopBefore(int job)
    {
        AddRow(EntryKind.Maintenance, job, StopLength);
        Wear = 0;
    }

    /// <summary>Runs the job, after any stop that is due and its changeover.</summary>
    public void Run(int job)
    {
        if (Wear >= _rule.Interval)
        {
            StopBefore(job);
        }

        Rational changeover = ChangeoverFor(job);
        if (!changeover.IsZero)
        {
            AddRow(EntryKind.Changeover, job, changeover);
        }

        _family = _changeovers?.Families.OfJob[job];
        _clock.WaitUntil(_problem.Jobs[job].Release ?? 0);
        Process(job);
    }

    private bool ChangesFamilyFor(int job) => _family is not null && _family != _changeovers?.Families.OfJob[job];

    private Rational ChangeoverFor(int job) =>
        _changeovers is not null && _family is int family
            ? _changeovers.Between(family, _changeovers.Families.OfJob[job])
            : 0;

    private void Process(int index)
    {
        Job job = _problem.Jobs[index];
        Rational start = _clock.Begin(job.Duration);

        // The job's row comes before those of the stops inside it, and is filled in once its end is known.
        int row = _rows.Count;
        _rows.Add(default);
        Rational end = WorkWithStops(index, job.Duration);
        Cost cost = _problem.CostOf(index);
        _rows[row] = new ScheduleRow(EntryKind.Job, _machine, index, job.Duration.IsZero ? end : start, end)
        {
            Cost = cost.AppliesTo(job) ? cost.At(job, end) : null,
        };
    }

    private Rational WorkWithStops(int job, Rational duration)
    {
        long pieces = WearOf(_problem.Jobs[job], _rule);
        long piecesLeft = pieces;
        Rational timeLeft = duration;
        while (_rule.Interval is long interval && Wear + piecesLeft > interval)
        {
            long batch = interval - Wear;
            Rational batchTime = duration * batch / pieces;
            _clock.Work(batchTime);
            piecesLeft -= batch;
            timeLeft -= batchTime;
            StopBefore(job);
        }

        Wear += piecesLeft;
        return _clock.Work(timeLeft);
    }

    private void AddRow(EntryKind kind, int job, Rational work)
    {
        Rational start = _clock.Begin(work);
        Rational end = _clock.Work(work);
        _rows.Add(new ScheduleRow(kind, _machine, job, start, end));
    }
}
