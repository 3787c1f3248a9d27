using Turnwise.Planning.Reading.SecondFiles;
using Turnwise.Planning.Settings;
using Turnwise.Problems;

namespace Turnwise.Planning.Reading.Previous;

/// <summary>
/// Replays a previous plan's finished jobs, machine by machine, and then the running ones. A job is finished if today's
/// list lacks it, or marks it so. One that is cancelled or filtered out is not.
/// </summary>
internal sealed class FinishedWork(TodaysList today, WrittenPlan plan, PlanClock clock, SettingValues settings)
{
    private readonly LeftOutRows _leftOut = new(today, settings);
    private readonly Dictionary<string, MachineReplay> _replays = [];
    private readonly List<string> _withoutMachine = [];

    private readonly List<string> _goneOutOfTurn = [];

    /// <summary>Once a machine has passed over a job, the plan no longer says where it stopped.</summary>
    private readonly HashSet<MachineReplay> _offPlan = [];

    /// <summary>By name, each running job as the plan has it.</summary>
    private readonly Dictionary<string, WrittenJob> _running = today.Started.ToDictionary(
        name => name,
        name => new WrittenJob(name, name)
    );

    /// <summary>By machine, for those of which the plan says anything.</summary>
    public IReadOnlyDictionary<string, MachineReplay> Replays => _replays;

    public int FinishedCount { get; private set; }

    /// <summary>The finished jobs whose machine is not known.</summary>
    public IReadOnlyList<string> WithoutMachine => _withoutMachine;

    /// <summary>
    /// The jobs that are gone although their machine has not come to them. They may have been withdrawn.
    /// </summary>
    public IReadOnlyList<string> GoneOutOfTurn => _goneOutOfTurn;

    public void Run()
    {
        foreach (string machine in plan.StatesAtStart.Keys)
        {
            ReplayOf(machine);
        }

        foreach (WrittenJob job in plan.Jobs)
        {
            Follow(OnTodaysScale(job));
        }

        foreach (WrittenJob job in _running.Values)
        {
            Start(job);
        }
    }

    private WrittenJob OnTodaysScale(WrittenJob job) =>
        job with
        {
            Wear = job.Wear with
            {
                Family = Spelling(job.Wear.Family),
                RunningTime = job.Wear.RunningTime is { } time ? clock.LengthOf(time) : null,
            },
        };

    private string? Spelling(string? family) => family is null ? null : today.Listed.Families.Of(family);

    private void Follow(WrittenJob job)
    {
        // An order's id stands for all of its steps, of which some may be finished.
        List<int> rows = today.Names.Find(job.Name) is null ? _leftOut.Find(job.Name) : [];
        List<int> finished = rows.FindAll(_leftOut.IsFinished);
        if (finished.Count > 0)
        {
            finished.ForEach(row => Finish(WithCellsOf(row, job)));
        }
        else if (rows.Count == 0 && !today.Names.Contains(job.Name))
        {
            FinishGone(job);
        }
        else if (ReplayOf(job.Machine) is { } replay)
        {
            if (_running.ContainsKey(job.Name))
            {
                _running[job.Name] = WithSureStop(job, replay);
            }

            _offPlan.Add(replay);
        }
    }

    private void FinishGone(WrittenJob job)
    {
        if (ReplayOf(job.Machine) is { } replay && _offPlan.Contains(replay))
        {
            _goneOutOfTurn.Add(job.Name);
        }

        Finish(job);
    }

    private WrittenJob WithCellsOf(int row, WrittenJob job)
    {
        string? machine = job.Machine ?? _leftOut.MachineOf(row);
        JobWear listed = _leftOut.WearOf(row, machine ?? OrderMachines.Open);
        var wear = new JobWear(
            job.Wear.Family ?? Spelling(listed.Family),
            job.Wear.Quantity ?? listed.Quantity,
            job.Wear.RunningTime ?? listed.RunningTime
        );
        return job with { Machine = machine, Wear = wear };
    }

    private WrittenJob WithSureStop(WrittenJob job, MachineReplay replay) =>
        job with
        {
            FollowsStop = job.FollowsStop && !_offPlan.Contains(replay),
        };

    private void Finish(WrittenJob job)
    {
        if (ReplayOf(job.Machine) is { } replay)
        {
            replay.Finish(WithSureStop(job, replay));
            FinishedCount++;
        }
        else if (job.Machine is null or OrderMachines.Open)
        {
            _withoutMachine.Add(job.Name);
        }
    }

    private void Start(WrittenJob planned)
    {
        if (today.Names.Find(planned.Name) is not { } job)
        {
            return;
        }

        string? machine =
            job.Machines is [var only] && today.Machines.Of(only) != OrderMachines.Open ? only : planned.Machine;
        Rational duration = job.Durations.GetValueOrDefault(machine ?? OrderMachines.Open, job.Duration);
        ReplayOf(machine)?.Start(planned, new JobWear(job.Family ?? "", job.Quantity, duration));
    }

    /// <summary>Null for a machine that today's shop lacks, or that is left open among several.</summary>
    private MachineReplay? ReplayOf(string? machine)
    {
        if (today.Machines.SettingsOf(machine ?? OrderMachines.Open) is not { } own)
        {
            return null;
        }

        string name = own.Name ?? OrderMachines.Open;
        if (!_replays.TryGetValue(name, out MachineReplay? replay))
        {
            replay = new MachineReplay(own, StateAtStart(own));
            _replays[name] = replay;
        }

        return replay;
    }

    private MachineState StateAtStart(MachineSettings machine)
    {
        MachineState state = plan.StatesAtStart.GetValueOrDefault(machine.Name ?? OrderMachines.Open)
            ?? plan.StatesAtStart.GetValueOrDefault(OrderMachines.Open, MachineState.Unknown);
        bool isTime = machine.Count == WearCount.Time;
        return new MachineState(
            isTime && state.Wear is { } time ? clock.LengthOf(time) : state.Wear,
            Spelling(state.Family)
        );
    }
}
