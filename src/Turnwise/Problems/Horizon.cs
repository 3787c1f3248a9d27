namespace Turnwise.Problems;

/// <summary>The last time that the searches look at. It sets their integer type and the range of each cost.</summary>
/// <param name="Time">The time.</param>
/// <param name="IsProven">Whether no job ends later in any plan, and not only in any sensible one.</param>
internal readonly record struct Horizon(Rational Time, bool IsProven);

/// <summary>
/// Finds a problem's <see cref="Horizon"/>. In a shop whose machines depend on each other, the worst plan runs one job
/// at a time. With many machines that would take centuries, so there the horizon is a multiple of a simple plan's
/// length.
/// </summary>
internal sealed class HorizonFinder(ResolvedProblem problem)
{
    // A relaxed schedule ends no later than the simple plan, and the steps that follow take no longer again. So with a
    // factor above 2 the horizon cuts off none of those, and the lower bounds hold for all plans.
    private const int SimplePlanFactor = 3;

    // A proven horizon is given up where it is so many times longer, or takes so many steps to find.
    private const int MaxProvenFactor = 30;
    private const int MaxProvenSteps = 300_000;

    // Lists this short may be enumerated, which needs a proven horizon.
    private const int MaxJobsAlwaysProven = 20;

    private readonly Job[] _jobs = problem.Jobs;
    private readonly ResolvedMachine[] _machines = problem.Machines;

    public Horizon Find()
    {
        bool areIndependent = problem.HasIndependentMachines && !problem.HardFeatures.Contains(HardFeature.Waits);
        if (areIndependent && !_machines.Any(machine => machine.NeedsWholeStretch))
        {
            return new Horizon(_machines.Max(EndOfOwnJobs), IsProven: true);
        }

        Rational estimate = SimplePlanFactor * EndOfSimplePlan();
        Rational? limit = _jobs.Length <= MaxJobsAlwaysProven ? null : MaxProvenFactor * estimate;
        bool sharesHours = _machines.All(machine => machine.Hours == _machines[0].Hours && !machine.NeedsWholeStretch);
        Rational? worst = sharesHours ? EndOfAllWorkInTurn(limit) : EndOfLongestJobsInTurn(limit);
        return new Horizon(worst ?? estimate, IsProven: worst is not null);
    }

    /// <summary>The most time that a machine can need before a job.</summary>
    private static Rational LongestSetup(ResolvedMachine machine) => machine.StopLength + machine.LongestChangeover;

    /// <summary>The longest setup from a time on, and then a job.</summary>
    private static Rational EndOfJob(ResolvedMachine machine, Rational from, Rational busyTime, Rational duration)
    {
        Rational ready = machine.EndOfWork(from, LongestSetup(machine));
        Rational? start = machine.NeedsWholeStretch ? machine.Hours?.FirstFit(ready, duration) : null;
        return machine.EndOfWork(start ?? ready, busyTime);
    }

    /// <summary>
    /// All work starts at the last release, with as many stops and as long changeovers as there can be.
    /// </summary>
    private Rational EndOfOwnJobs(ResolvedMachine machine)
    {
        int jobCount = machine.Demand.Jobs;
        if (jobCount == 0)
        {
            return 0;
        }

        int changes = machine.CurrentFamily is null ? jobCount - 1 : jobCount;
        Rational stops = machine.StopLength * machine.Policy.MostStops(machine.TotalWear, jobCount);
        Rational busyTime = machine.Demand.Time + stops + (machine.LongestChangeover * changes);
        return machine.EndOfWork(problem.LastEarliestStart, busyTime);
    }

    /// <summary>A job's duration, with as many stops inside it as there can be.</summary>
    private Rational BusyTime(int job, ResolvedMachine machine, Rational duration)
    {
        if (machine.Maintenance.Unit == WearCount.Jobs || !machine.Policy.HasInterval)
        {
            return duration;
        }

        long wear = machine.WearOf(_jobs[job].Quantity, duration);
        return duration + (machine.StopLength * machine.Policy.Advance(machine.Policy.Interval - 1, wear).StopsInside);
    }

    /// <summary>The jobs go, predecessors first, to their machines in rotation.</summary>
    private Rational EndOfSimplePlan()
    {
        var free = new Rational[_machines.Length];
        Array.Fill(free, problem.LastEarliestStart);
        var ends = new Rational[_jobs.Length];
        var turns = new int[problem.Modes.Sets.Count];
        foreach (int job in problem.Precedence.PredecessorsFirst)
        {
            Mode mode = problem.Modes.ShortestOf(job);
            if (problem.Modes.DurationsOf(job) is null)
            {
                int set = problem.Modes.SetOf(job);
                turns[set] = (turns[set] + 1) % problem.Modes.Sets[set].Length;
                mode = mode with { Machine = problem.Modes.Sets[set][turns[set]] };
            }

            Rational from = free[mode.Machine];
            foreach (int predecessor in problem.Precedence.Predecessors(job))
            {
                from = Rational.Max(from, ends[predecessor] + _jobs[job].Wait);
            }

            ResolvedMachine machine = _machines[mode.Machine];
            ends[job] = EndOfJob(machine, from, BusyTime(job, machine, mode.Duration), mode.Duration);
            free[mode.Machine] = ends[job];
        }

        return free.Max();
    }

    /// <summary>
    /// Under one calendar, work adds up in any order, and a wait holds no more working time than its length.
    /// </summary>
    private Rational? EndOfAllWorkInTurn(Rational? limit)
    {
        if (_jobs.Length > MaxProvenSteps / _machines.Length && limit is not null)
        {
            return null;
        }

        Rational work = 0;
        for (int job = 0; job < _jobs.Length; job++)
        {
            Rational longest = 0;
            foreach (int index in problem.Modes.MachinesOf(job))
            {
                ResolvedMachine machine = _machines[index];
                Rational busyTime = BusyTime(job, machine, problem.Modes.DurationOn(job, index));
                longest = Rational.Max(longest, LongestSetup(machine) + busyTime);
            }

            work += _jobs[job].Wait + longest;
        }

        return work > limit ? null : AfterLastPause(_machines[0].EndOfWork(problem.LastEarliestStart, work));
    }

    /// <summary>A wait may end in closed time, and a job of no length with it.</summary>
    private Rational AfterLastPause(Rational end) => _machines[0].Hours?.NextOpening(end) ?? end;

    /// <summary>
    /// Where the time that a job takes depends on when it starts, each job is taken to be the longest, after the
    /// longest wait, on the machine where that ends last.
    /// </summary>
    private Rational? EndOfLongestJobsInTurn(Rational? limit)
    {
        if (_jobs.Length > MaxProvenSteps / _machines.Length && limit is not null)
        {
            return null;
        }

        var busyTimes = new Rational[_machines.Length];
        var durations = new Rational[_machines.Length];
        for (int job = 0; job < _jobs.Length; job++)
        {
            foreach (int index in problem.Modes.MachinesOf(job))
            {
                ResolvedMachine machine = _machines[index];
                Rational duration = problem.Modes.DurationOn(job, index);
                bool fits = !machine.NeedsWholeStretch || machine.Hours?.HasStretchOf(duration) == true;
                busyTimes[index] = Rational.Max(busyTimes[index], BusyTime(job, machine, duration));
                durations[index] = Rational.Max(durations[index], fits ? duration : 0);
            }
        }

        Rational longestWait = _jobs.Max(job => job.Wait);
        Rational end = problem.LastEarliestStart;
        for (int turn = 0; turn < _jobs.Length; turn++)
        {
            Rational from = end + longestWait;
            foreach ((int index, ResolvedMachine machine) in _machines.Index().Where(used => used.Item.Demand.Jobs > 0))
            {
                end = Rational.Max(end, EndOfJob(machine, from, busyTimes[index], durations[index]));
            }

            if (end > limit)
            {
                return null;
            }
        }

        return end;
    }
}
