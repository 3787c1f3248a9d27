using Turnwise.Formats;
using Turnwise.Messages;
using Turnwise.Problems;

namespace Turnwise.Planning.Settings;

/// <summary>One machine, or a group of like ones, with the settings in which it differs from the shop.</summary>
/// <param name="Name">Its name.</param>
/// <param name="Settings">Its own settings. One that is set to no value takes the shop's away.</param>
/// <param name="Copies">How many there are.</param>
internal sealed record MachineEntry(string Name, SettingValues Settings, int Copies)
{
    /// <summary>What a job may call it: its own name, and those of a group's machines.</summary>
    public IEnumerable<string> Names =>
        Copies == 1 ? [Name] : Enumerable.Range(1, Copies).Select(copy => $"{Name} {copy}").Prepend(Name);

    public static MachineEntry Of(string name, SettingValues settings) =>
        new(name, settings, SettingParser.MachineCount(settings, Setting.Copies) ?? 1);
}

/// <summary>The machines that a table or a JSON problem lists.</summary>
internal sealed class ListedMachines
{
    private readonly List<MachineEntry> _entries = [];
    private readonly HashSet<string> _names = new(StringComparer.OrdinalIgnoreCase);
    private int _machineCount;

    /// <summary>
    /// The name of the file or sheet that lists them, and so lists all. Null for the key of a JSON problem, which may
    /// hold only the machines that differ.
    /// </summary>
    public string? Source { get; init; }

    public IReadOnlyList<MachineEntry> Entries => _entries;

    public bool Contains(string name) => _names.Contains(name);

    public void Add(MachineEntry entry)
    {
        if (entry.Name == "")
        {
            throw Refuse(entry, SettingMessages.MachineLacksName());
        }

        _machineCount += entry.Copies;
        if (_machineCount > MachineList.MaxMachines)
        {
            throw Refuse(entry, MachineMessages.TooManyMachines(MachineList.MaxMachines));
        }

        foreach (string name in entry.Names)
        {
            if (!_names.Add(name))
            {
                throw Refuse(entry, SettingMessages.MachineListedTwice(name));
            }
        }

        _entries.Add(entry);
    }

    private static InputException Refuse(MachineEntry entry, Message complaint) =>
        entry.Settings.Refuse(Setting.Machines, complaint);
}
