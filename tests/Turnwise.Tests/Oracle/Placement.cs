namespace Turnwise.Tests.Oracle;

/// <summary>Whether a machine stops before a job only if a rule says so, or in any case.</summary>
internal enum StopChoice
{
    WhenDue,
    Early,
}

/// <summary>A machine between two jobs.</summary>
/// <param name="Free">When its last job ended.</param>
/// <param name="Wear">Its wear since the last stop.</param>
/// <param name="Family">What it is set up for. Null if the next job needs no change.</param>
/// <param name="PinRank">Its last job's place among the pinned jobs.</param>
internal sealed record MachineStatus(Rational Free, Rational Wear, string Family, int PinRank);

/// <summary>A job, a stop or a changeover, with its times.</summary>
internal sealed record Activity(EntryKind Kind, string Job, Rational Start, Rational End)
{
    public override string ToString() => $"{Job ?? Kind.ToString()} {Start}..{End}";
}

/// <summary>One job run next on one machine, timed stop by stop, with the rules that this breaks.</summary>
internal sealed class Placement
{
    private readonly MachineSettings _machine;
    private readonly long? _interval;
    private readonly Job _job;
    private Rational _now;
    private Rational _wear;

    public Placement(PlainShop shop, int job, int machine, MachineStatus before, Rational ready, StopChoice stop)
    {
        _machine = shop.Machines[machine];
        _interval = shop.IntervalOf(machine);
        _job = shop.Jobs[job];
        _now = before.Free;
        _wear = before.Wear;

        string family = _job.Family ?? "";
        Prepare(before.Family ?? family, family, stop);
        Start = FindStart(Rational.Max(_now, ready));
        Run();
        After = new MachineStatus(_now, _wear, family, shop.PinRanks[job]);

        Require(Rule.Machine, _machine.CanRun(_job));
        Require(Rule.First, before.PinRank <= After.PinRank);
        Require(Rule.FixedStart, _job.FixedStart is null || _job.FixedStart == Start);
        Require(Rule.Deadline, _job.Deadline is null || End <= _job.Deadline);
    }

    public Rational Start { get; }

    public Rational End => After.Free;

    public MachineStatus After { get; }

    /// <summary>Whether the machine stops between its last job and this one.</summary>
    public bool StopsFirst { get; private set; }

    /// <summary>The job, and the stops and the changeover that take any time.</summary>
    public List<Activity> Activities { get; } = [];

    public List<Rule> Broken { get; } = [];

    private void Prepare(string from, string to, StopChoice stop)
    {
        Rational wear = _machine.WearOf(_job);
        bool isDue = wear > 0 && _wear >= _interval;
        bool wouldBeInterrupted = _machine.NoPause && wear > 0 && _wear > 0 && _wear + wear > _interval;
        bool isCleaned = _machine.MaintainOnChange && from != to;
        StopsFirst = stop == StopChoice.Early || isDue || wouldBeInterrupted || isCleaned;
        if (StopsFirst)
        {
            Maintain();
        }

        Spend(EntryKind.Changeover, _machine.Changeover(from, to));
        Require(Rule.ForbiddenChange, !_machine.ForbiddenChanges.Contains((from, to)));
    }

    private Rational FindStart(Rational earliest)
    {
        earliest = Rational.Max(earliest, _job.FixedStart ?? 0);
        Rational duration = _machine.DurationOf(_job);
        if (duration == 0)
        {
            return earliest;
        }

        if (_machine.NoPause && _machine.Hours.EverCloses)
        {
            Rational? start = _machine.Hours.FirstStretch(earliest, duration);
            Require(Rule.NoPause, start is not null);
            earliest = start ?? earliest;
        }

        return _machine.Hours.NextOpen(earliest);
    }

    private void Run()
    {
        _now = Start;
        int place = Activities.Count;
        Rational wear = _machine.WearOf(_job);
        Rational left = wear;
        while (left > 0)
        {
            if (_wear >= _interval)
            {
                Require(Rule.NoPause, !_machine.NoPause);
                Maintain();
            }

            Rational part = _interval is { } interval ? Rational.Min(left, interval - _wear) : left;
            _now = _machine.Hours.EndOfWork(_now, _machine.DurationOf(_job) * part / wear);
            _wear += part;
            left -= part;
            Require(Rule.WearLimit, _machine.WearLimit is null || _wear <= _machine.WearLimit);
        }

        Activities.Insert(place, new Activity(EntryKind.Job, _job.Name, Start, _now));
    }

    private void Maintain()
    {
        Spend(EntryKind.Maintenance, _machine.Maintenance.Value);
        _wear = 0;
    }

    private void Spend(EntryKind kind, Rational length)
    {
        if (length > 0)
        {
            Rational start = _machine.Hours.NextOpen(_now);
            _now = _machine.Hours.EndOfWork(start, length);
            Activities.Add(new Activity(kind, Job: null, start, _now));
        }
    }

    private void Require(Rule rule, bool isKept)
    {
        if (!isKept)
        {
            Broken.Add(rule);
        }
    }
}
