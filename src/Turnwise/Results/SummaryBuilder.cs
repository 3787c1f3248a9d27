using Turnwise.Problems;
using Turnwise.Problems.Calendars;

namespace Turnwise.Results;

/// <summary>
/// Adds up a schedule. Jobs are visited in the list's order, as they lie in memory: in the schedule's order, each job
/// of a long list would be a cache miss.
/// </summary>
internal sealed class SummaryBuilder
{
    private readonly Schedule _schedule;
    private readonly ResolvedProblem _problem;
    private readonly Dictionary<OpenHours, Rational> _openTimes = [];

    /// <summary>Each job's end, until <see cref="AddJobs"/> puts its delay there.</summary>
    private readonly Rational[] _times;

    private readonly Rational[] _runningTimes;
    private Rational _end;
    private int _orders;
    private int _onTime;
    private int _late;
    private Rational _totalTardiness;
    private Rational _maxTardiness;

    public SummaryBuilder(Schedule schedule)
    {
        _schedule = schedule;
        _problem = schedule.Problem;
        _times = new Rational[schedule.Count == 0 ? 0 : _problem.Jobs.Length];
        _runningTimes = new Rational[_problem.Machines.Length];
    }

    public ScheduleSummary Build()
    {
        NoteEnds();
        AddJobs();
        MachineLoad[] machines = [.. Enumerable.Range(0, _problem.Machines.Length).Select(LoadOf)];
        return new ScheduleSummary
        {
            Orders = _orders,
            OnTimeJobs = _onTime,
            LateJobs = _late,
            TotalTardiness = _totalTardiness,
            MaxTardiness = _maxTardiness,
            End = _end,
            Machines = machines.AsReadOnly(),
            Delays = _times,
        };
    }

    /// <summary>A changeover's row may span a pause, so its length comes from the families.</summary>
    private static Rational ChangeoverTime(ResolvedMachine machine, ReadOnlySpan<ScheduleRow> rows)
    {
        if (machine.Changeovers is not { } times)
        {
            return 0;
        }

        Rational total = 0;
        int? family = machine.CurrentFamily;
        foreach (ScheduleRow row in rows)
        {
            if (row.IsJob)
            {
                family = times.Families.OfJob[row.Job];
            }
            else if (row.Kind == EntryKind.Changeover && family is int from)
            {
                total += times.Between(from, times.Families.OfJob[row.Job]);
            }
        }

        return total;
    }

    private void NoteEnds()
    {
        foreach (ScheduleRow row in _schedule.Rows)
        {
            if (row.IsJob)
            {
                _times[row.Job] = row.End;
                _end = Rational.Max(_end, row.End);
            }
        }
    }

    private void AddJobs()
    {
        int[] machineOf = _schedule.Plan.FindMachines(_times.Length);
        for (int job = 0; job < _times.Length; job++)
        {
            _runningTimes[machineOf[job]] += _problem.Modes.DurationOn(job, machineOf[job]);
            _times[job] = _problem.Stated.List.IsLastStep(job) ? AddOrder(_times[job], _problem.Jobs[job].Due) : 0;
        }
    }

    /// <summary>Gives the order's delay.</summary>
    private Rational AddOrder(Rational end, Rational? dueDate)
    {
        _orders++;
        if (dueDate is not { } due)
        {
            return 0;
        }

        if (end <= due)
        {
            _onTime++;
            return 0;
        }

        Rational delay = end - due;
        _late++;
        _totalTardiness += delay;
        _maxTardiness = Rational.Max(_maxTardiness, delay);
        return delay;
    }

    private MachineLoad LoadOf(int index)
    {
        ResolvedMachine machine = _problem.Machines[index];
        ReadOnlySpan<ScheduleRow> rows = _schedule.RowsOn(index);
        int jobs = 0;
        int stops = 0;
        Rational? end = null;
        foreach (ref readonly ScheduleRow row in rows)
        {
            if (row.IsJob)
            {
                jobs++;
                end = row.End;
            }
            else if (row.Kind == EntryKind.Maintenance)
            {
                stops++;
            }
        }

        return new MachineLoad
        {
            Name = machine.Name,
            Jobs = jobs,
            Stops = stops,
            Changeovers = rows.Length - jobs - stops,
            RunningTime = _runningTimes[index],
            MaintenanceTime = stops * machine.StopLength,
            ChangeoverTime = ChangeoverTime(machine, rows),
            OpenTime = OpenTime(machine.Hours),
            End = end,
        };
    }

    private Rational OpenTime(OpenHours? hours)
    {
        if (hours is null)
        {
            return _end;
        }

        if (!_openTimes.TryGetValue(hours, out Rational openTime))
        {
            openTime = hours.Until(_end).Aggregate((Rational)0, (sum, open) => sum + open.Closes - open.Opens);
            _openTimes.Add(hours, openTime);
        }

        return openTime;
    }
}
