using Turnwise.Messages;
using Turnwise.Problems;

namespace Turnwise.Explaining;

/// <summary>A conflict that took no search.</summary>
/// <param name="Conflict">The jobs and the reason.</param>
/// <param name="MayHaveSpareJobs">Whether fewer of the jobs may conflict too, for some other reason.</param>
internal sealed record StructuralFinding(Conflict Conflict, bool MayHaveSpareJobs);

/// <summary>Reasons why no schedule exists that need no search, and that no limit can help.</summary>
internal sealed class StructuralConflict(ResolvedProblem problem)
{
    public StructuralFinding? Find()
    {
        if ((OfPinAgainstLink() ?? new WearConflict(problem).Find() ?? OfJobThatFitsNowhere()) is { } conflict)
        {
            return new StructuralFinding(conflict, MayHaveSpareJobs: false);
        }

        Conflict? ofSeveralJobs = OfCycleThroughPins() ?? OfOverlappingFixedStarts();
        return ofSeveralJobs is null ? null : new StructuralFinding(ofSeveralJobs, MayHaveSpareJobs: true);
    }

    private Conflict? OfPinAgainstLink()
    {
        if (problem.Precedence.PinnedTooEarly is not { } link)
        {
            return null;
        }

        Job predecessor = problem.Jobs[link.Before];
        Job pinned = problem.Jobs[link.After];
        Message reason = ConflictMessages.PinnedBeforePredecessor(pinned.Name, predecessor.Name);
        return new Conflict([pinned, predecessor], reason) { Machine = OnlyMachineOf(link.After)?.Name };
    }

    private Conflict? OfCycleThroughPins()
    {
        List<Job>? jobs = problem.Precedence.CycleThroughPins?.ConvertAll(job => problem.Jobs[job]);
        return jobs is null ? null : new Conflict(jobs, ConflictMessages.PinsMakeCycle(jobs.Select(job => job.Name)));
    }

    private ResolvedMachine? OnlyMachineOf(int job) =>
        problem.Modes.OnlyMachineOf(job) is int machine ? problem.Machines[machine] : null;

    private Conflict? OfJobThatFitsNowhere()
    {
        if (!problem.HardFeatures.Any(feature => feature is HardFeature.NoPause or HardFeature.FixedStarts))
        {
            return null;
        }

        for (int job = 0; job < problem.Jobs.Length; job++)
        {
            int[] machines = problem.Modes.MachinesOf(job);
            if (WhyUnfit(job, machines[0]) is { } reason && machines.All(machine => WhyUnfit(job, machine) is not null))
            {
                Message onMachine = ConflictMessages.OnItsMachines(
                    reason,
                    problem.Machines[machines[0]].Name,
                    machines.Length
                );
                return new Conflict([problem.Jobs[job]], onMachine) { Machine = OnlyMachineOf(job)?.Name };
            }
        }

        return null;
    }

    /// <summary>Why a job could not run on a machine even if it had that to itself.</summary>
    private Message? WhyUnfit(int index, int machineIndex)
    {
        Job job = problem.Jobs[index];
        ResolvedMachine machine = problem.Machines[machineIndex];
        Rational duration = problem.Modes.DurationOn(index, machineIndex);
        if (machine.NeedsWholeStretch && machine.Hours?.HasStretchOf(duration) == false)
        {
            return ConflictMessages.JobFitsNoShift(job.Name, problem.WriteDuration(duration));
        }

        bool outlastsInterval = machine.WearOf(job.Quantity, duration) > machine.Policy.Interval;
        if (machine.Policy.KeepsJobsWhole && outlastsInterval && machine.Maintenance.Interval is long interval)
        {
            return ConflictMessages.JobOutlastsInterval(
                job.Name,
                MachineMessages.NameWear(problem, machine.Maintenance, interval)
            );
        }

        return job.FixedStart is { } start ? WhyCannotStart(job, machine, start, duration) : null;
    }

    private Message? WhyCannotStart(Job job, ResolvedMachine machine, Rational start, Rational duration)
    {
        if (start.Sign < 0)
        {
            return ConflictMessages.FixedStartBeforePlan(job.Name, problem.WriteTime(start), problem.WriteTime(0));
        }

        if (job.Release is { } release && release > start)
        {
            return ConflictMessages.FixedStartBeforeRelease(
                job.Name,
                problem.WriteTime(start),
                problem.WriteTime(release)
            );
        }

        if (machine.Hours is not { } hours || duration.IsZero)
        {
            return null;
        }

        if (hours.NextOpening(start) > start)
        {
            return ConflictMessages.FixedStartWhileClosed(job.Name, problem.WriteTime(start));
        }

        bool wouldPause = machine.NeedsWholeStretch && hours.FirstFit(start, duration) != start;
        return wouldPause ? ConflictMessages.FixedStartTooLateInShift(job.Name, problem.WriteTime(start)) : null;
    }

    private Conflict? OfOverlappingFixedStarts()
    {
        if (!problem.HardFeatures.Contains(HardFeature.FixedStarts))
        {
            return null;
        }

        IEnumerable<int> byStart = Enumerable
            .Range(0, problem.Jobs.Length)
            .Where(job => problem.Jobs[job].FixedStart is not null && OnlyMachineOf(job) is not null)
            .OrderBy(job => problem.Jobs[job].FixedStart)
            .ThenBy(job => problem.Modes.ShortestOf(job).Duration);
        var lastByMachine = new Dictionary<int, int>();
        foreach (int job in byStart)
        {
            int machine = problem.Modes.MachinesOf(job)[0];
            if (
                lastByMachine.TryGetValue(machine, out int earlier)
                && OfOverlap(earlier, job, problem.Machines[machine]) is { } conflict
            )
            {
                return conflict;
            }

            lastByMachine[machine] = job;
        }

        return null;
    }

    private Conflict? OfOverlap(int earlier, int later, ResolvedMachine machine)
    {
        Job first = problem.Jobs[earlier];
        Job second = problem.Jobs[later];
        Rational start = first.FixedStart.GetValueOrDefault();
        Rational duration = problem.Modes.ShortestOf(earlier).Duration;
        Rational end = duration.IsZero ? start : machine.EndOfWork(start, duration);
        if (second.FixedStart is not { } secondStart || secondStart >= end)
        {
            return null;
        }

        Message reason = ConflictMessages.FixedStartsOverlap(
            first.Name,
            problem.WriteTime(start),
            problem.WriteTime(end),
            second.Name,
            problem.WriteTime(secondStart)
        );
        return new Conflict([first, second], ConflictMessages.OnItsMachines(reason, machine.Name))
        {
            Machine = machine.Name,
        };
    }
}
