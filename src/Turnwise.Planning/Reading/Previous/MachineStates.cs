using Turnwise.Formats;
using Turnwise.Messages;
using Turnwise.Planning.Reading.SecondFiles;
using Turnwise.Planning.Settings;
using Turnwise.Problems;

namespace Turnwise.Planning.Reading.Previous;

/// <summary>Finds each machine's wear and family from a previous plan, where they matter and are not given.</summary>
internal sealed class MachineStates(TodaysList today, SettingValues settings, NoticeList notices)
{
    private readonly Dictionary<string, SettingValues> _ownSettings = (settings.Machines?.Entries ?? []).ToDictionary(
        entry => entry.Name,
        entry => entry.Settings
    );

    public Dictionary<string, MachineState> Find(WrittenPlan plan, PlanClock clock)
    {
        MachineSettings[] machines =
        [
            .. today.Machines.All.Where(machine => NeedsWear(machine) || NeedsFamily(machine)),
        ];
        if (machines.Length == 0)
        {
            return [];
        }

        if (plan.StatesToday is { } saved)
        {
            return Keep(machines, saved.GetValueOrDefault);
        }

        var work = new FinishedWork(today, plan, clock, settings);
        work.Run();
        Dictionary<string, MachineState> states = Keep(machines, name =>
            work.Replays.GetValueOrDefault(name) is { } replay ? new MachineState(replay.Wear, replay.Family) : null
        );
        Notice(machines, states, work);
        Doubt(machines, work);
        return states;
    }

    private static string NameOf(MachineSettings machine) => machine.Name ?? OrderMachines.Open;

    private bool NeedsWear(MachineSettings machine) =>
        machine.CountsWear && !IsGiven(machine, Setting.SinceMaintenance);

    private bool NeedsFamily(MachineSettings machine) =>
        (machine.IsAboutFamilies || ForbidsAllChanges(machine)) && !IsGiven(machine, Setting.CurrentFamily);

    /// <summary>Where today's jobs are all of one family, the problem has no trace of that.</summary>
    private bool ForbidsAllChanges(MachineSettings machine)
    {
        SettingValues holder = OwnSettings(machine) is { } own && own.Mentions(Setting.Changeover) ? own : settings;
        return ChangeoverEntry.IsNever(holder.One(Setting.Changeover));
    }

    private bool IsGiven(MachineSettings machine, Setting setting) =>
        settings.Has(setting) || OwnSettings(machine)?.Has(setting) == true;

    private SettingValues? OwnSettings(MachineSettings machine) =>
        machine.Own is { } own ? _ownSettings.GetValueOrDefault(own.Name) : null;

    private Dictionary<string, MachineState> Keep(MachineSettings[] machines, Func<string, MachineState?> stateOf)
    {
        Dictionary<string, MachineState> states = [];
        foreach (MachineSettings machine in machines)
        {
            if (stateOf(NameOf(machine)) is { } state)
            {
                states[NameOf(machine)] = new MachineState(
                    NeedsWear(machine) ? state.Wear : null,
                    NeedsFamily(machine) ? state.Family : null
                );
            }
        }

        return states;
    }

    private void Notice(MachineSettings[] machines, Dictionary<string, MachineState> states, FinishedWork work)
    {
        List<Message> parts = [];
        foreach (MachineSettings machine in machines)
        {
            MachineState state = states.GetValueOrDefault(NameOf(machine), MachineState.Unknown);
            if (state.Family is not null || state.Wear > 0 || (state.Wear is not null && work.FinishedCount > 0))
            {
                parts.Add(PreviousPlanMessages.MachineIsLeft(machine, state, today.Clock.Unit));
            }
        }

        if (parts.Count == 0)
        {
            return;
        }

        List<Setting> overrides = [];
        if (states.Values.Any(state => state.Wear is not null))
        {
            overrides.Add(Setting.SinceMaintenance);
        }

        if (states.Values.Any(state => state.Family is not null))
        {
            overrides.Add(Setting.CurrentFamily);
        }

        notices.Add(PreviousPlanMessages.MachinesAreLeft(work.FinishedCount, parts, overrides));
        if (work.GoneOutOfTurn.Count > 0)
        {
            notices.Add(PreviousPlanMessages.GoneOutOfTurnCountAsFinished(work.GoneOutOfTurn));
        }
    }

    private void Doubt(MachineSettings[] machines, FinishedWork work)
    {
        if (work.WithoutMachine.Count > 0)
        {
            notices.AddDoubt(column: null, PreviousPlanMessages.FinishedJobsLackMachine(work.WithoutMachine));
        }

        string[] uncounted = [.. Replays(machines.Where(NeedsWear)).SelectMany(replay => replay.Uncounted)];
        if (uncounted.Length > 0)
        {
            notices.AddDoubt(column: null, PreviousPlanMessages.FinishedJobsLackWear(uncounted));
        }

        string[] lastJobs =
        [
            .. Replays(machines.Where(NeedsFamily)).Select(replay => replay.JobOfUnknownFamily).OfType<string>(),
        ];
        if (lastJobs.Length > 0)
        {
            notices.AddDoubt(column: null, PreviousPlanMessages.FinishedJobsLackFamily(lastJobs));
        }

        IEnumerable<MachineReplay> Replays(IEnumerable<MachineSettings> some) =>
            some.Select(machine => work.Replays.GetValueOrDefault(NameOf(machine))).OfType<MachineReplay>();
    }
}
