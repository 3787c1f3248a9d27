namespace Turnwise.Problems;

/// <summary>One wall-clock day, from its first moment until that of the next.</summary>
internal readonly record struct Day(Rational From, Rational Until)
{
    public bool Contains(Rational time) => time >= From && time < Until;
}

/// <summary><see cref="Problem.Previous"/>, matched with today's jobs and machines.</summary>
internal sealed class PreviousPlan
{
    private readonly ResolvedProblem _problem;
    private readonly PlannedJob?[] _entries;

    /// <summary>By job, the machines that its entry's name stands for today. Null where it names none.</summary>
    private readonly int[]?[] _machines;
    private readonly Dictionary<DateTime, Day> _days = [];

    /// <exception cref="InvalidProblemException">The plan has a job twice, or one without a name.</exception>
    public PreviousPlan(ResolvedProblem problem)
    {
        _problem = problem;
        _entries = new PlannedJob?[problem.Jobs.Length];
        List<int> jobs = [];
        List<PlannedJob> gone = [];
        foreach (PlannedJob entry in problem.Stated.Previous)
        {
            IReadOnlyList<int> matches = Match(entry);
            jobs.AddRange(matches);
            if (matches.Count == 0)
            {
                gone.Add(entry);
            }
        }

        Gone = gone;
        _machines = Array.ConvertAll(_entries, FindMachines);
        HasTimes = jobs.TrueForAll(job => _entries[job] is { Start: not null, End: not null });
        Jobs = HasTimes ? [.. jobs.OrderBy(job => _entries[job]?.Start).ThenBy(job => _entries[job]?.End)] : [.. jobs];
        Ranks = new int[_entries.Length];
        Array.Fill(Ranks, -1);
        foreach ((int rank, int job) in Jobs.Index())
        {
            Ranks[job] = rank;
        }

        bool hasOwnTimes = HasTimes && !jobs.Exists(job => _entries[job] is { IsTimedAfresh: true });
        Days = hasOwnTimes && problem.Stated.Calendar is { } calendar ? FindDays(calendar) : null;
    }

    /// <summary>Today's jobs that the plan has, in its order.</summary>
    public int[] Jobs { get; }

    /// <summary>By job, its place in <see cref="Jobs"/>, or -1 for a new one.</summary>
    public int[] Ranks { get; }

    /// <summary>The plan's jobs that today's list lacks.</summary>
    public IReadOnlyList<PlannedJob> Gone { get; }

    /// <summary>Whether each of <see cref="Jobs"/> has a start and an end.</summary>
    public bool HasTimes { get; }

    /// <summary>By job, the day on which it was to start. Null unless both plans have dates.</summary>
    public Day[]? Days { get; }

    /// <summary>Null for a new job.</summary>
    public PlannedJob? EntryOf(int job) => _entries[job];

    /// <summary>Whether a job has left its machine if it runs on this one. A group of copies counts as one.</summary>
    public bool ChangesMachine(int job, int machine) => _machines[job] is { } named && !named.Contains(machine);

    /// <summary>Null for a new job.</summary>
    public bool? WasLate(int job) =>
        _entries[job] is { End: { } end } entry ? end > (entry.Due ?? _problem.Jobs[job].Due) : null;

    /// <summary>Whether none of the machines that the job may use today is the one that it had.</summary>
    public bool HasLostMachine(int job) => _problem.Modes.MachinesOf(job).All(machine => ChangesMachine(job, machine));

    /// <summary>
    /// The job's one machine, or else the one that it had and may still use. Null where that is open.
    /// </summary>
    public int? MachineOf(int job)
    {
        if (_problem.Modes.OnlyMachineOf(job) is int only)
        {
            return only;
        }

        return _machines[job] is [int machine] && _problem.Modes.CanRunOn(job, machine) ? machine : null;
    }

    private static InvalidProblemException Refuse(Messages.Message reason) =>
        new(reason, field: nameof(Problem.Previous));

    /// <summary>A problem whose one machine has no name takes any name for it.</summary>
    private int[]? FindMachines(PlannedJob? entry) =>
        entry?.Machine is { } name && _problem.Machines[0].Name is not null
            ? _problem.MachineList.Find(name) ?? []
            : null;

    private IReadOnlyList<int> Match(PlannedJob? entry)
    {
        if (string.IsNullOrEmpty(entry?.Name))
        {
            throw Refuse(PreviousMessages.PlannedJobWithoutName());
        }

        IReadOnlyList<int> matches = _problem.Stated.List.Find(entry.Name);
        foreach (int job in matches)
        {
            if (_entries[job] is not null)
            {
                throw Refuse(PreviousMessages.JobTwiceInPreviousPlan(entry.Name));
            }

            _entries[job] = entry;
        }

        return matches;
    }

    /// <summary>A start outside the calendar's years is on no day, so that its job counts as moved.</summary>
    private Day[] FindDays(ShopCalendar calendar)
    {
        var days = new Day[_entries.Length];
        foreach (int job in Jobs)
        {
            if (_entries[job]?.Start is { } start && calendar.TryDateOf(start, out DateTime date))
            {
                days[job] = DayOf(date.Date, calendar);
            }
        }

        return days;
    }

    private Day DayOf(DateTime midnight, ShopCalendar calendar)
    {
        if (!_days.TryGetValue(midnight, out Day day))
        {
            DateTime next = midnight == DateTime.MaxValue.Date ? DateTime.MaxValue : midnight.AddDays(1);
            day = new Day(calendar.TimeOf(midnight), calendar.TimeOf(next));
            _days[midnight] = day;
        }

        return day;
    }
}
