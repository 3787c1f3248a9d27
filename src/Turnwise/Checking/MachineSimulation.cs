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
    private readonly bool _noPause;
    private List<ScheduleRow>? _rows;
    private MachineClock _clock;
    private int? _family;
    private bool _hasJustStopped;

    /// <param name="problem">The problem.</param>
    /// <param name="machine">The machine's number.</param>
    /// <param name="rows">Receives a row for each job, stop and changeover, if they are wanted.</param>
    public MachineSimulation(ResolvedProblem problem, int machine, List<ScheduleRow>? rows)
    {
        ResolvedMachine resolved = problem.Machines[machine];
        _problem = problem;
        _machine = machine;
        _rows = rows;
        _rule = resolved.Maintenance;
        _changeovers = resolved.Changeovers;
        _noPause = resolved.Settings.NoPause;
        _clock = new MachineClock(resolved.Hours);
        _family = resolved.CurrentFamily;
        Wear = _rule.WearAtStart;
    }

    /// <summary>The wear since the last stop.</summary>
    public Rational Wear { get; set; }

    public Rational Now => _clock.Now;

    private Rational StopLength => _rule.Length ?? 0;

    public static Rational WearOf(ResolvedProblem problem, int job, int machine)
    {
        MaintenanceRule rule = problem.Machines[machine].Maintenance;
        return rule.Unit switch
        {
            WearCount.Pieces => problem.Jobs[job].Quantity,
            WearCount.Time => problem.Modes.DurationOn(job, machine) / rule.TimePerCount,
            _ => 1,
        };
    }

    public bool StopsForFamilyOf(int job) => _rule.OnFamilyChange && ChangesFamilyFor(job);

    /// <summary>Whether a stop, and the changeover, would be over before the job can start anyway.</summary>
    public bool HasTimeForStopBefore(int job, Rational ready)
    {
        MachineClock withoutStop = _clock;
        withoutStop.Work(ChangeoverFor(job));
        Rational start = WaitForStart(ref withoutStop, _problem.Modes.DurationOn(job, _machine), ready);
        MachineClock withStop = _clock;
        return start > _clock.Now && withStop.Work(ChangeoverFor(job) + StopLength) <= start;
    }

    public void StopBefore(int job)
    {
        AddRow(EntryKind.Maintenance, job, StopLength);
        Wear = 0;
        _hasJustStopped = true;
    }

    /// <summary>Runs the job, after any stop that is due and its changeover.</summary>
    public void Run(int job, Rational ready)
    {
        Rational jobWear = WearOf(_problem, job, _machine);
        if (!_hasJustStopped && (StopsForFamilyOf(job) || IsStopDue(jobWear)))
        {
            StopBefore(job);
        }

        Rational changeover = ChangeoverFor(job);
        if (!changeover.IsZero)
        {
            AddRow(EntryKind.Changeover, job, changeover);
        }

        _family = _changeovers?.Families.OfJob[job];
        Process(job, jobWear, ready);
        _hasJustStopped = false;
    }

    /// <summary>Makes an early stop where it is asked for or costs nothing, if the machine may make any.</summary>
    public void OfferStopBefore(int job, Rational ready, bool isAskedFor)
    {
        if (_problem.MayWait && _rule.Interval is not null && (isAskedFor || HasTimeForStopBefore(job, ready)))
        {
            StopBefore(job);
        }
    }

    public Rational EndIfRun(int job, Rational ready, bool isStopAskedFor)
    {
        var trial = (MachineSimulation)MemberwiseClone();
        trial._rows = null;
        trial.OfferStopBefore(job, ready, isStopAskedFor);
        trial.Run(job, ready);
        return trial.Now;
    }

    private bool IsStopDue(Rational jobWear)
    {
        if (_rule.Interval is not long interval || jobWear.IsZero)
        {
            return false;
        }

        return Wear >= interval || (_noPause && Wear.Sign > 0 && Wear + jobWear > interval);
    }

    private bool ChangesFamilyFor(int job) => _family is not null && _family != _changeovers?.Families.OfJob[job];

    private Rational ChangeoverFor(int job) =>
        _changeovers is not null && _family is int family
            ? _changeovers.Between(family, _changeovers.Families.OfJob[job])
            : 0;

    private Rational WaitForStart(ref MachineClock clock, Rational duration, Rational ready)
    {
        clock.WaitUntil(ready);
        return _noPause ? clock.BeginUnbroken(duration) : clock.Begin(duration);
    }

    private void Process(int index, Rational jobWear, Rational ready)
    {
        Rational duration = _problem.Modes.DurationOn(index, _machine);
        Rational start = WaitForStart(ref _clock, duration, ready);
        if (_rows is null)
        {
            WorkWithStops(index, duration, jobWear);
            return;
        }

        // The job's row comes before those of the stops inside it, and is filled in once its end is known.
        int row = _rows.Count;
        _rows.Add(default);
        Rational end = WorkWithStops(index, duration, jobWear);
        _rows[row] = new ScheduleRow(EntryKind.Job, _machine, index, start, end)
        {
            Agent = _problem.Agents.OfJob[index],
            Cost = _problem.HasCost(index) ? _problem.CostOf(index).At(_problem.Jobs[index], end) : null,
        };
    }

    private Rational WorkWithStops(int job, Rational duration, Rational jobWear)
    {
        Rational wearLeft = jobWear;
        Rational timeLeft = duration;
        while (_rule.Interval is long interval && !wearLeft.IsZero && Wear + wearLeft > interval)
        {
            Rational batch = interval - Wear;
            Rational batchTime = duration * batch / jobWear;
            _clock.Work(batchTime);
            wearLeft -= batch;
            timeLeft -= batchTime;
            StopBefore(job);
        }

        Wear += wearLeft;
        return _clock.Work(timeLeft);
    }

    private void AddRow(EntryKind kind, int job, Rational work)
    {
        Rational start = _clock.Begin(work);
        Rational end = _clock.Work(work);
        _rows?.Add(new ScheduleRow(kind, _machine, job, start, end));
    }
}
