using Turnwise.Messages;
using Turnwise.Problems;

namespace Turnwise.Replanning;

/// <summary>
/// Turns a freeze into pins and machines. A job that can no longer run as it was planned is left free, with a notice.
/// </summary>
internal sealed class Freezer(ResolvedProblem problem, PreviousPlan previous, Rational freeze)
{
    private readonly HashSet<int> _pinned = [.. problem.Precedence.Pinned];
    private readonly List<int> _frozen = [];
    private readonly List<string> _onLostMachine = [];
    private readonly List<string> _afterFreeJob = [];

    public Problem Apply()
    {
        foreach (int job in new CarriedPlan(problem, previous, NewJobs.Last).Order)
        {
            if (previous.EntryOf(job)?.Start < freeze)
            {
                TryFreeze(job);
            }
        }

        string[] newPins = [.. _frozen.Except(problem.Precedence.Pinned).Select(NameOf)];
        return problem.Stated with
        {
            First = [.. problem.Stated.First, .. newPins],
            Freeze = null,
            Frozen = new FrozenJobs([.. _frozen.Select(NameOf)], FindNotices()),
            BoundMachines = FindMachines(),
        };
    }

    private string NameOf(int job) => problem.Jobs[job].Name;

    private bool StartsAfterFreeze(int job) =>
        problem.Jobs[job].Release > freeze || problem.Jobs[job].FixedStart > freeze;

    private void TryFreeze(int job)
    {
        if (previous.HasLostMachine(job))
        {
            _onLostMachine.Add(NameOf(job));
        }
        else if (_pinned.Contains(job) || problem.Precedence.Predecessors(job).ToArray().All(_pinned.Contains))
        {
            _pinned.Add(job);
            _frozen.Add(job);
        }
        else
        {
            _afterFreeJob.Add(NameOf(job));
        }
    }

    private Dictionary<string, string> FindMachines()
    {
        Dictionary<string, string> machines = new(problem.Stated.BoundMachines);
        foreach (int job in _frozen.Where(job => problem.Modes.OnlyMachineOf(job) is null))
        {
            if (previous.MachineOf(job) is int machine && problem.Machines[machine].Name is { } name)
            {
                machines[NameOf(job)] = name;
            }
        }

        return machines;
    }

    private List<Message> FindNotices()
    {
        List<Message> notices = [];
        if (_onLostMachine.Count > 0)
        {
            notices.Add(PreviousMessages.NotFrozenOnLostMachine(_onLostMachine));
        }

        if (_afterFreeJob.Count > 0)
        {
            notices.Add(PreviousMessages.NotFrozenAfterFreeJob(_afterFreeJob));
        }

        if (notices.Count == 0 && _frozen.Count == 0 && freeze.Sign > 0)
        {
            notices.Add(PreviousMessages.NothingIsFrozen());
        }

        string[] notReady = [.. _frozen.Where(StartsAfterFreeze).Select(NameOf)];
        if (notReady.Length > 0)
        {
            notices.Add(PreviousMessages.FrozenButNotReady(notReady));
        }

        return notices;
    }
}
