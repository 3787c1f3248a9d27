using Turnwise.Problems;
using Turnwise.Problems.Calendars;

namespace Turnwise.Results;

/// <summary>
/// Adds up a schedule. Orders and machines share one pass, since each job of a long list is a cache miss.
/// </summary>
internal sealed class SummaryBuilder(Schedule schedule)
{
    private readonly ResolvedProblem _problem = schedule.Problem;
    private readonly Rational _end = LastEnd(schedule.Rows);
    private readonly Dictionary<OpenHours, Rational> _openTimes = [];
    private int _orders;
    private int _onTime;
    private int _late;
    private Rational _totalTardiness;
    private Rational _maxTardiness;

    public ScheduleSummary Build()
    {
        MachineLoad[] machines = [.. Enumerable.Range(0, _problem.Machines.Length).Select(AddMachine)];
        return new ScheduleSummary
        {
            Orders = _orders,
            OnTimeJobs = _onTime,
            LateJobs = _late,
            TotalTardiness = _totalTardiness,
            MaxTardiness = _maxTardiness,
            End = _end,
            Machines = machines.AsReadOnly(),
        };
    }

    private static Rational LastEnd(List<ScheduleRow> rows)
    {
        Rational end = 0;
        foreach (ScheduleRow row in rows)
        {
            end = Rational.Max(end, row.End);
        }

        return end;
    }

    private MachineLoad AddMachine(int index)
    {
        ResolvedMachine machine = _problem.Machines[index];
        ReadOnlySpan<ScheduleRow> rows = schedule.RowsOn(index);
        int jobs = 0;
        int stops = 0;
        Rational runningTime = 0;
        Rational? end = null;
        foreach (ScheduleRow row in rows)
        {
            if (row.IsJob)
            {
                jobs++;
                runningTime += _problem.Modes.DurationOn(row.Job, index);
                end = row.End;
                AddOrder(row);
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
            RunningTime = runningTime,
            MaintenanceTime = stops * machine.StopLength,
            ChangeoverTime = ChangeoverTime(machine, rows),
            OpenTime = OpenTime(machine.Hours),
            End = end,
        };
    }

    private void AddOrder(ScheduleRow row)
    {
        if (!_problem.Stated.List.IsLastStep(row.Job))
        {
            return;
        }

        _orders++;
        if (_problem.Jobs[row.Job].Due is not { } due)
        {
            return;
        }

        if (row.End <= due)
        {
            _onTime++;
            return;
        }

        Rational tardiness = row.End - due;
        _late++;
        _totalTardiness += tardiness;
        _maxTardiness = Rational.Max(_maxTardiness, tardiness);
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
