using System.Globalization;
using Turnwise.Formats.Tables;
using Turnwise.Messages;
using Turnwise.Planning.Reading.Columns;
using Turnwise.Planning.Reading.Rows;

namespace Turnwise.Planning.Reading.Jobs;

/// <summary>Reads the jobs' ids, and then the cells that refer to them.</summary>
internal sealed class IdReader(Layout layout, List<int> rows, CellFaults faults)
{
    private static readonly char[] TypedSeparators = [';', ',', '|', '；', '，', '、'];

    private readonly Table _table = layout.Table;
    private readonly int _idColumn = layout[Field.Id];
    private readonly Dictionary<string, int> _rowById = new(rows.Count);

    private NumberedIds NumberedIds => field ??= new NumberedIds(_table, _idColumn, _rowById);

    /// <summary>Each job's id, which is its place in the list where the list gives none.</summary>
    public string[] ReadIds()
    {
        var ids = new string[rows.Count];
        for (int job = 0; job < ids.Length; job++)
        {
            int row = rows[job];
            string id = ReadId(row, job);
            if (id != "" && !_rowById.TryAdd(id, row))
            {
                AddRepeatedId(row, id);
            }

            ids[job] = id;
        }

        return ids;
    }

    /// <summary>The ids that a cell lists. <see cref="ReadIds"/> must have been called.</summary>
    public string[] ReadReferences(int row, int column)
    {
        if (_table[row, column].IsEmpty)
        {
            return [];
        }

        // An id may hold a separator itself.
        string cell = _table[row, column].ToString();
        if (_rowById.ContainsKey(cell))
        {
            return [cell];
        }

        char[] separators = _table.Kind(row, column) == CellKind.List ? [Table.ListSeparator] : TypedSeparators;
        string[] ids = cell.Split(separators, StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries);
        for (int place = 0; place < ids.Length; place++)
        {
            if (_rowById.ContainsKey(ids[place]))
            {
                continue;
            }

            if (NumberedIds.Find(ids[place]) is { } id)
            {
                ids[place] = id;
            }
            else
            {
                AddUnknownId(row, column, ids[place]);
            }
        }

        return ids;
    }

    private string ReadId(int row, int job)
    {
        ReadOnlySpan<char> cell = _table[row, _idColumn];
        if (_idColumn == Table.NoColumn || (_table.IsJson && cell.IsEmpty))
        {
            return (job + 1).ToString(CultureInfo.InvariantCulture);
        }

        if (cell.IsEmpty || SpreadsheetErrors.IsError(cell))
        {
            faults.AddUnexpected(row, _idColumn, CellMessages.AnId());
        }

        return cell.ToString();
    }

    private void AddRepeatedId(int row, string id)
    {
        Message firstPlace = RowMessages.Place(_table, _rowById[id]);
        Message? advice = faults.Count == 0 && !_table.IsJson ? CellMessages.NumberTheRowsInstead() : null;
        faults.Add(row, _idColumn, CellMessages.RepeatedIdCell(id, firstPlace, advice));
    }

    private void AddUnknownId(int row, int column, string id)
    {
        // The search for a likely id is slow, so it is made only for the first faults.
        string? nearest = faults.Count < CellFaults.MaxShown ? Phrases.Nearest(id, _rowById.Keys) : null;
        faults.Add(row, column, CellMessages.UnknownPredecessorCell(id, nearest));
    }
}
