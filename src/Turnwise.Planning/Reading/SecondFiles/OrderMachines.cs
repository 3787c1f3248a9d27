using Turnwise.Planning.Reading.Jobs;
using Turnwise.Problems;

namespace Turnwise.Planning.Reading.SecondFiles;

/// <summary>A problem's machines, as an order to check refers to them.</summary>
internal sealed class OrderMachines
{
    /// <summary>In place of a name, where an order leaves the machine open or the problem names none.</summary>
    public const string Open = "";

    private readonly MachineList _machines;
    private readonly Spellings _spellings = new();

    public OrderMachines(Problem problem)
    {
        _machines = new MachineList(problem);
        foreach (string name in _machines.Names)
        {
            _spellings.Add(name);
        }
    }

    public IReadOnlyCollection<string> Names => _machines.Names;

    public bool HasNames => Names.Count > 0;

    public IReadOnlyList<MachineSettings> All => _machines.Settings;

    /// <summary>Null for an unknown machine or a group. Where there is only one, it need not be named.</summary>
    public MachineSettings? SettingsOf(string name)
    {
        if (name == Open || !HasNames)
        {
            return All is [var only] ? only : null;
        }

        return _machines.Find(name) is [int machine] ? All[machine] : null;
    }

    /// <summary>Whether a name is that of the machine, or of its group.</summary>
    public bool Includes(string name, string machine) =>
        _machines.Find(machine) is [int number] && _machines.Find(_spellings.Of(name))?.Contains(number) == true;

    public bool Contains(string name) => _machines.Find(_spellings.Of(name)) is not null;

    /// <summary>The problem's spelling of a machine. A group leaves open which of its machines it is.</summary>
    public string Of(string name)
    {
        if (!HasNames)
        {
            return Open;
        }

        string machine = _spellings.Of(name);
        return _machines.Find(machine) is { Length: > 1 } ? Open : machine;
    }

    public bool MayStopInsideJob(string name) =>
        _machines.Find(name) is [int machine]
            ? _machines.Settings[machine].Count != WearCount.Jobs
            : _machines.Settings.Any(settings => settings.Count != WearCount.Jobs);
}
