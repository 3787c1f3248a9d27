using Turnwise.Problems;

namespace Turnwise.Planning.Reading.Previous;

/// <summary>
/// Follows one machine through the work that has been done since a previous plan began. A stop counts as made where the
/// plan or the machine's rule had one before or inside such a job. One that is only due next has not been made.
/// </summary>
internal sealed class MachineReplay
{
    private readonly MaintenanceRule _rule;
    private readonly bool _noPause;
    private readonly List<string> _uncounted = [];

    public MachineReplay(MachineSettings settings, MachineState atStart)
    {
        _rule = MaintenanceRule.Of(settings, mayStopEarly: false);
        _noPause = settings.NoPause;
        Wear = atStart.Wear ?? 0;
        Family = atStart.Family;
    }

    /// <summary>The jobs, pieces or running time since the last stop.</summary>
    public Rational Wear { get; private set; }

    public string? Family { get; private set; }

    /// <summary>The last job, where its family is not known.</summary>
    public string? JobOfUnknownFamily { get; private set; }

    /// <summary>The jobs since the last stop whose wear is not known.</summary>
    public IReadOnlyList<string> Uncounted => _uncounted;

    private Rational? Interval => _rule.Interval * (_rule.Unit == WearCount.Time ? _rule.TimePerCount : 1);

    public void Finish(WrittenJob job)
    {
        Rational? wear = job.Wear.CountedIn(_rule.Unit);
        Begin(job, wear ?? 0);
        if (wear is null)
        {
            _uncounted.Add(job.Name);
        }

        Add(wear ?? 0);
    }

    /// <summary>A running job has had its stop and its change of family, and has done what is no longer left.</summary>
    public void Start(WrittenJob job, JobWear left)
    {
        Rational rest = left.CountedIn(_rule.Unit) ?? 0;
        Rational whole = Rational.Max(rest, job.Wear.CountedIn(_rule.Unit) ?? rest);
        Begin(job with { Wear = left }, whole);
        Add(whole - rest);
    }

    private void Begin(WrittenJob job, Rational wear)
    {
        bool changesFamily = Family is not null && job.Wear.Family is not null && Family != job.Wear.Family;
        bool isDue = wear.Sign > 0 && (Wear >= Interval || (_noPause && Wear + wear > Interval));
        if (isDue || (changesFamily && _rule.OnFamilyChange) || job.FollowsStop)
        {
            Wear = 0;
            _uncounted.Clear();
        }

        Family = job.Wear.Family;
        JobOfUnknownFamily = Family is null ? job.Name : null;
    }

    private void Add(Rational wear)
    {
        Wear += wear;
        if (Interval is { } interval && wear.Sign > 0 && Wear > interval)
        {
            Rational stopsInside = (Wear / interval).Ceiling() - 1;
            Wear -= stopsInside * interval;
        }
    }
}
