using Turnwise.Formats;
using Turnwise.Formats.Tables;
using Turnwise.Planning.Reading.Columns;
using Turnwise.Planning.Settings;

namespace Turnwise.Planning.Reading.Jobs;

/// <summary>Reads the cells that give a job's machines and its duration on them.</summary>
internal sealed class MachineReader
{
    private static readonly char[] OtherSeparators = [',', ';', '/', '，', '；', '、'];

    private readonly Table _table;
    private readonly ListedMachines? _listed;
    private readonly TimeReader _times;
    private readonly CellFaults _faults;
    private readonly Column _machine;
    private readonly Column _durations;
    private readonly Column _duration;

    // Most lists have few different cells, each many times.
    private readonly Dictionary<string, JobMachines> _byCell = [];
    private readonly HashSet<string> _named = [];

    public MachineReader(
        Layout layout,
        List<ColumnForm> forms,
        ListedMachines? listed,
        TimeReader times,
        CellFaults faults
    )
    {
        _table = layout.Table;
        _listed = listed;
        _times = times;
        _faults = faults;
        _machine = ColumnOf(Field.Machine);
        _durations = ColumnOf(Field.Durations);
        _duration = ColumnOf(Field.Duration);

        // Where the machines are listed, that spelling stands.
        foreach (string name in listed?.Entries.SelectMany(entry => entry.Names) ?? [])
        {
            Spellings.Add(name);
        }

        Column ColumnOf(Field field) => new(field, layout[field], forms.Find(form => form.Field == field));
    }

    public Spellings Spellings { get; } = new();

    public JobMachines Read(int row)
    {
        JobMachines machines = ReadMachineCell(row);
        if (!_table[row, _durations.Index].IsEmpty)
        {
            machines = WithDurationsCell(machines, row);
        }

        return machines;
    }

    /// <summary>A job with a duration on each of its machines needs none of its own, and then has the least.</summary>
    public Rational ReadDuration(int row, JobMachines machines)
    {
        if (machines.HasEveryDuration && _table[row, _duration.Index].IsEmpty)
        {
            return machines.Durations.Values.Min();
        }

        if (_duration.Form is { } form)
        {
            return _times.ReadDuration(row, form);
        }

        AddLackingDuration(row, machines);
        return 0;
    }

    public void AddNotices(NoticeList notices)
    {
        if (_named.FirstOrDefault(JoinsOtherNames) is { } joined)
        {
            notices.Add(CellMessages.MachinesReadAsOneName(joined));
        }

        List<NamePair> lookalikes = Spellings.Lookalikes();
        if (lookalikes.Count > 0)
        {
            notices.Add(CellMessages.MachinesLookAlike(lookalikes));
        }
    }

    private void AddLackingDuration(int row, JobMachines machines)
    {
        int column = _machine.Index == Table.NoColumn ? _durations.Index : _machine.Index;
        if (machines.Names.FirstOrDefault(name => !machines.Durations.ContainsKey(name)) is { } machine)
        {
            _faults.Add(row, column, CellMessages.MachineLacksDuration(machine));
        }
        else
        {
            _faults.AddUnexpected(row, column, CellMessages.MachinesWithDurations());
        }
    }

    private bool JoinsOtherNames(string name)
    {
        string[] parts = name.Split(OtherSeparators, StringSplitOptions.TrimEntries);
        return parts.Length > 1 && !IsListed(name) && parts.Any(part => _named.Contains(Spellings.Of(part)));
    }

    private bool IsListed(string name) => _listed is not null && _listed.Contains(name);

    private JobMachines ReadMachineCell(int row)
    {
        ReadOnlySpan<char> cell = _table[row, _machine.Index];
        if (cell.IsEmpty)
        {
            return JobMachines.Any;
        }

        bool isList = _table.Kind(row, _machine.Index) == CellKind.List;
        if (!isList && _byCell.GetAlternateLookup<ReadOnlySpan<char>>().TryGetValue(cell, out JobMachines? known))
        {
            return known;
        }

        long earlierFaults = _faults.Count;
        JobMachines machines = ReadChoices(row, _machine);
        _named.UnionWith(machines.Names);
        if (!isList && machines.Durations.Count == 0 && _faults.Count == earlierFaults)
        {
            _byCell[cell.ToString()] = machines;
        }

        return machines;
    }

    private JobMachines WithDurationsCell(JobMachines machines, int row)
    {
        JobMachines stated = ReadChoices(row, _durations);
        if (!stated.HasEveryDuration)
        {
            _faults.AddUnexpected(row, _durations.Index, CellMessages.DurationsByMachine());
        }

        Dictionary<string, Rational> durations = new(machines.Durations);
        foreach ((string machine, Rational duration) in stated.Durations)
        {
            if (!durations.TryAdd(machine, duration))
            {
                _faults.Add(row, _durations.Index, CellMessages.MachineTwiceInCell(machine));
            }
        }

        // With no other duration, the job can run only where it has one.
        if (machines.Names.Count == 0 && _table[row, _duration.Index].IsEmpty)
        {
            _named.UnionWith(stated.Names);
            return stated;
        }

        return new JobMachines(machines.Names, durations);
    }

    private JobMachines ReadChoices(int row, Column column)
    {
        List<string> names = [];
        Dictionary<string, Rational> durations = [];
        HashSet<string> seen = [];
        foreach (MachineChoice choice in Split(row, column))
        {
            if (choice.Machine == "" || SpreadsheetErrors.IsError(choice.Machine))
            {
                _faults.AddUnexpected(row, column.Index, CellMessages.AMachineName());
                continue;
            }

            string name = Spellings.Add(choice.Machine);
            if (!seen.Add(name))
            {
                _faults.Add(row, column.Index, CellMessages.MachineTwiceInCell(name));
                continue;
            }

            names.Add(name);
            if (choice.Duration is { } text && column.Form is { } form)
            {
                durations[name] = _times.ReadDuration(row, form, text);
            }
        }

        return new JobMachines(names, durations);
    }

    // A listed name may hold a separator itself.
    private MachineChoice[] Split(int row, Column column)
    {
        string cell = _table[row, column.Index].ToString();
        return IsListed(cell)
            ? [new MachineChoice(cell, Duration: null)]
            : MachineCell.Split(_table, row, column.Index, column.Field);
    }

    /// <summary>It has a form where any of its cells has a duration.</summary>
    private sealed record Column(Field Field, int Index, ColumnForm? Form);
}
