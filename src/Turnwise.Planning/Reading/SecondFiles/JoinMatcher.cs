using Turnwise.Formats.Cells;
using Turnwise.Formats.Tables;
using Turnwise.Messages;
using Turnwise.Planning.Reading.Columns;

namespace Turnwise.Planning.Reading.SecondFiles;

/// <summary>The rows of a second table that match one of the list.</summary>
/// <param name="Rows">None of them just repeats another.</param>
/// <param name="IsByMachine">Whether there is one for each of the job's machines, in their order.</param>
internal sealed record JoinMatch(int[] Rows, bool IsByMachine = false);

/// <summary>
/// Finds a second table's rows for each of the list's. Cells are compared as names are, and 0010 is 10.
/// </summary>
internal sealed class JoinMatcher
{
    private static readonly JoinMatch NoMatch = new([]);

    private readonly Table _list;
    private readonly JoinHeader _second;
    private readonly ILookup<string, int> _rowsByKey;

    // Many jobs may share a key that many rows have, so what follows from a key is worked out once.
    private readonly Dictionary<string, JoinMatch> _matches = [];
    private readonly Dictionary<string, Message> _mismatches = [];
    private readonly Dictionary<string, RowsOfKey> _distinctRows = [];

    // Rows for different steps are a routing, and no choice of machines.
    private readonly bool _offersMachines;

    public JoinMatcher(Table list, JoinHeader second)
    {
        _list = list;
        _second = second;
        _offersMachines = second.Machine is not null && !second.Has(Field.Step);
        _rowsByKey = Enumerable
            .Range(second.Row + 1, second.Table.RowCount - second.Row - 1)
            .ToLookup(row => Key(second.Keys.Select(key => second.Table.Text(row, key.InSecond))));
    }

    public IEnumerable<int> KeyColumns =>
        _second is { MatchesOnMachine: true, Machine: { } machine }
            ? _second.Keys.Append(machine).Select(key => key.InList)
            : _second.Keys.Select(key => key.InList);

    public JoinMatch Match(int row)
    {
        // A blank machine means any, but a blank product, or a line of text, matches nothing.
        bool lacksKey =
            _second.Keys.Count > 0
                ? _second.Keys.TrueForAll(key => _list[row, key.InList].IsEmpty)
                : _list.Width(row) == 1 && KeyColumns.All(column => column > 0);
        if (lacksKey)
        {
            return NoMatch;
        }

        string cells = KeyCells(row);
        if (!_matches.TryGetValue(cells, out JoinMatch? match))
        {
            match = Find(row);
            _matches[cells] = match;
        }

        return match;
    }

    /// <summary>Says that a row has no match, or which several it has.</summary>
    public Message DescribeMismatch(int row)
    {
        string cells = KeyCells(row);
        if (!_mismatches.TryGetValue(cells, out Message? mismatch))
        {
            mismatch = WordMismatch(row);
            _mismatches[cells] = mismatch;
        }

        return mismatch;
    }

    private static string Key(IEnumerable<string> cells) => string.Join(Table.ListSeparator, cells.Select(Standard));

    /// <summary>The form in which cells are compared.</summary>
    public static string Standard(string cell)
    {
        string name = NameText.Standard(cell).ToUpperInvariant();
        return name.Length > 1 && name.All(char.IsAsciiDigit) ? name[..^1].TrimStart('0') + name[^1] : name;
    }

    private string KeyCells(int row) =>
        string.Join(Table.ListSeparator, KeyColumns.Select(column => _list.Text(row, column)));

    private Message WordMismatch(int row)
    {
        string[] keys =
        [
            .. KeyColumns.Select(column => $"{_second.JoinedTexts[column]} {Phrases.Quote(_list.Text(row, column))}"),
        ];
        int[] numbers = Array.ConvertAll(Match(row).Rows, _second.Table.RowNumber);
        return numbers.Length == 0
            ? JoinMessages.NoJoinedRow(_second.Table.Name, keys)
            : JoinMessages.SeveralJoinedRows(_second.Table.Name, keys, numbers);
    }

    private int[] DistinctRows(string key) => [.. _rowsByKey[key].DistinctBy(Content)];

    private RowsOfKey RowsWithMachines(string key, int machineColumn)
    {
        if (!_distinctRows.TryGetValue(key, out RowsOfKey? known))
        {
            int[] rows = DistinctRows(key);
            known = new RowsOfKey(rows, rows.ToLookup(row => Standard(_second.Table.Text(row, machineColumn))));
            _distinctRows[key] = known;
        }

        return known;
    }

    private JoinMatch Find(int row)
    {
        string key = Key(_second.Keys.Select(pair => _list.Text(row, pair.InList)));
        if (_second.Machine is not { } machine)
        {
            return new JoinMatch(DistinctRows(key));
        }

        RowsOfKey ofKey = RowsWithMachines(key, machine.InSecond);
        int[] rows = ofKey.Rows;
        ILookup<string, int> byMachine = ofKey.ByMachine;
        MachineChoice[] choices = MachineCell.Split(_list, row, machine.InList, Field.Machine);
        if (choices.Length == 0)
        {
            bool isOneEach = _offersMachines && byMachine.Count == rows.Length && !byMachine.Contains("");
            return new JoinMatch(rows, IsByMachine: isOneEach && rows.Length > 1);
        }

        // A row with no machine is for any that has none of its own.
        int[][] own =
        [
            .. choices
                .Select(choice => Standard(choice.Machine))
                .Select(name => byMachine[byMachine.Contains(name) ? name : ""].ToArray()),
        ];
        if (Array.Find(own, matches => matches.Length != 1) is { } notOne)
        {
            return new JoinMatch(notOne);
        }

        return new JoinMatch(Array.ConvertAll(own, matches => matches[0]), IsByMachine: own.Length > 1);
    }

    private string Content(int row)
    {
        IEnumerable<ColumnPair> columns = _second.Machine is { } machine
            ? _second.Added.Append(machine)
            : _second.Added;
        return string.Join(Table.ListSeparator, columns.Select(pair => _second.Table.Text(row, pair.InSecond)));
    }

    private sealed record RowsOfKey(int[] Rows, ILookup<string, int> ByMachine);
}
