using Turnwise.Planning.Reading.SecondFiles;

namespace Turnwise.Planning.Reading.Previous;

/// <summary>Follows the entries of a plan's file, to give each job its machine and any stop before it.</summary>
internal sealed class PlanAssembler(TodaysList today, WrittenPlan plan)
{
    private readonly EarlyStops _stops = new(today.Machines);

    /// <param name="entry">The next entry.</param>
    /// <param name="state">What the entry says of its machine at the plan's start.</param>
    /// <param name="complete">Adds what else the entry says of a job.</param>
    public void Add(OrderEntry entry, MachineState state, Func<WrittenJob, WrittenJob> complete)
    {
        string machine = today.Machines.Of(entry.Machine);
        plan.AddStateAtStart(machine, state);
        if (entry.Kind == EntryKind.Maintenance)
        {
            _stops.AddMaintenance(machine, entry.End);
        }
        else if (entry.Kind == EntryKind.Job)
        {
            WrittenJob job = today.JobOf(entry);
            int jobsAfterStops = _stops.Jobs.Count;
            _stops.AddJob(job.Name, machine, entry.End);
            job = job with
            {
                Machine = machine == OrderMachines.Open ? null : machine,
                FollowsStop = _stops.Jobs.Count > jobsAfterStops,
            };
            plan.Jobs.Add(complete(job));
        }
    }
}
