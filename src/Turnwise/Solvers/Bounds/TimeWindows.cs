using Turnwise.Numbers;
using Turnwise.Problems;
using Turnwise.Scaled;
using Turnwise.Timing;

namespace Turnwise.Solvers.Bounds;

/// <summary>
/// How early each job can start and how late it may end if it had its quickest machine to itself: the heads and tails
/// of the critical path method. Times are clock ticks.
/// </summary>
internal sealed class TimeWindows<T>
    where T : struct, IInteger<T>
{
    private readonly ScheduleDecoder<T> _decoder;
    private readonly ScaledProblem<T> _problem;

    /// <summary>By set of machines, the hours that they share. Null where they share none, or never pause.</summary>
    private readonly WorkingTime<T>?[] _hours;

    /// <summary>By job, its hard deadline and any that follows from its fixed start.</summary>
    private readonly T[] _hardDeadlines;

    public TimeWindows(ScheduleDecoder<T> decoder)
    {
        _decoder = decoder;
        _problem = decoder.Problem;
        _hours = [.. decoder.Modes.Sets.Select(SharedHours)];
        EarliestStarts = Array.ConvertAll(decoder.Jobs, job => job.Release);
        foreach (Link link in decoder.Precedence.Links.Reverse())
        {
            T ready = EarliestEnd(link.Before) + WaitOn(link);
            EarliestStarts[link.After] = T.Max(EarliestStarts[link.After], ready);
        }

        _hardDeadlines = [.. Enumerable.Range(0, _problem.JobCount).Select(HardDeadline)];
    }

    public T[] EarliestStarts { get; }

    public T EarliestEnd(int job) => EndIfStarted(job, EarliestStarts[job], _problem.Modes[job].Duration);

    /// <summary>By job, under bounds that are at least the agents' least costs.</summary>
    public T[] LatestEnds(T[] bounds)
    {
        T[] latest = [.. _hardDeadlines];
        for (int job = 0; job < latest.Length; job++)
        {
            ref readonly CostCurve<T> curve = ref _problem.Curves[job];
            if (!curve.IsFlat)
            {
                T byCost = curve.LatestEnd(bounds[_problem.AgentOf[job]], T.Zero, _problem.ClockHorizon);
                latest[job] = T.Min(latest[job], byCost);
            }
        }

        foreach (Link link in _decoder.Precedence.Links)
        {
            latest[link.Before] = T.Min(
                latest[link.Before],
                LatestStart(link.After, latest[link.After]) - WaitOn(link)
            );
        }

        return latest;
    }

    public T LatestStart(int job, T latestEnd)
    {
        T duration = _problem.Modes[job].Duration;
        T start = latestEnd - duration;
        if (HoursOf(job) is { } hours && !duration.IsZero)
        {
            T work = hours.WorkBy(latestEnd) - duration;
            start = hours.StartClockAt(work);
        }

        return _decoder.Jobs[job].FixedStart is { } fixedStart ? T.Min(start, fixedStart) : start;
    }

    private WorkingTime<T>? HoursOf(int job) => _hours[_decoder.Modes.SetOf(job)];

    private WorkingTime<T>? SharedHours(int[] machines)
    {
        WorkingTime<T>? hours = _problem.Machines[machines[0]].Hours;
        return machines.All(machine => _problem.Machines[machine].Hours == hours) ? hours : null;
    }

    private T EndIfStarted(int job, T start, T duration) =>
        HoursOf(job) is { } hours && !duration.IsZero
            ? hours.ClockAt(hours.WorkBy(start) + duration)
            : start + duration;

    /// <summary>The links of pins have no wait.</summary>
    private T WaitOn(Link link)
    {
        T wait = _decoder.Jobs[link.After].Wait;
        return !wait.IsZero && _decoder.Precedence.Predecessors(link.After).Contains(link.Before) ? wait : T.Zero;
    }

    /// <summary>A fixed start fixes the end too, on one machine that makes no stop inside a job.</summary>
    private T HardDeadline(int job)
    {
        JobTiming<T> timing = _decoder.Jobs[job];
        if (timing.FixedStart is not { } start || _decoder.Modes.OnlyMachineOf(job) is not int index)
        {
            return timing.Deadline;
        }

        ResolvedMachine machine = _problem.Resolved.Machines[index];
        bool mayStopInside = machine.Policy.HasInterval && machine.Maintenance.Unit != WearCount.Jobs;
        return mayStopInside
            ? timing.Deadline
            : T.Min(timing.Deadline, EndIfStarted(job, T.Max(T.Zero, start), _problem.Modes[job].Duration));
    }
}
