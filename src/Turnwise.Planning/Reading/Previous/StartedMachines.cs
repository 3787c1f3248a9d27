using Turnwise.Formats;
using Turnwise.Problems;

namespace Turnwise.Planning.Reading.Previous;

/// <summary>
/// A running job cannot change its machine. Where the list leaves it a choice, the previous plan says which it is on.
/// </summary>
internal sealed class StartedMachines(TodaysList today, IReadOnlyList<PlannedJob> plan)
{
    private readonly MachineList _machines = new(today.Problem);

    private JobModes Modes => field ??= new JobModes(today.Problem.List, _machines, today.Problem.BoundMachines);

    /// <summary>
    /// By name, the machines of such jobs. Of two that would share a machine, one is not where it was planned, so both
    /// keep their choice.
    /// </summary>
    public Dictionary<string, string> Find(NoticeList notices)
    {
        Dictionary<string, string> bound = [];
        if (today.Started.Count == 0 || _machines.Count == 1)
        {
            return bound;
        }

        ILookup<string, string?> planned = plan.Where(job => today.Started.Contains(job.Name))
            .ToLookup(job => job.Name, job => job.Machine);
        foreach (IGrouping<int?, string> names in today.Started.GroupBy(name => MachineOf(name, planned[name])))
        {
            if (names.Key is int machine && names.ToArray() is [var name] && HasChoice(name))
            {
                bound[name] = _machines.Settings[machine].Name ?? "";
            }
        }

        if (bound.Count > 0)
        {
            notices.Add(PreviousPlanMessages.RunningJobsStay(bound));
        }

        return bound;
    }

    private int NumberOf(string name) => today.Problem.List.Places[name];

    private bool HasChoice(string name) => Modes.OnlyMachineOf(NumberOf(name)) is null;

    /// <summary>Null where neither the list nor the plan tells.</summary>
    private int? MachineOf(string name, IEnumerable<string?> planned)
    {
        int job = NumberOf(name);
        if (planned.FirstOrDefault() is { } own && _machines.Find(own) is [int machine] && Modes.CanRunOn(job, machine))
        {
            return machine;
        }

        return Modes.OnlyMachineOf(job);
    }
}
