using System.Globalization;
using Turnwise.Formats.Cells;
using Turnwise.Formats.Tables;
using Turnwise.Messages;
using Turnwise.Planning.Reading.Columns;
using Turnwise.Planning.Reading.Rows;

namespace Turnwise.Planning.Reading.Jobs;

/// <summary>Reads the jobs' ids and steps, and then the cells that refer to them.</summary>
internal sealed class IdReader(Layout layout, List<int> rows, ColumnForm? stepForm, CellFaults faults)
{
    private static readonly char[] TypedSeparators = [';', ',', '|', '；', '，', '、'];

    private readonly Table _table = layout.Table;
    private readonly int _idColumn = layout[Field.Id];
    private readonly int _stepColumn = layout[Field.Step];
    private readonly Dictionary<string, int> _rowById = new(rows.Count);
    private readonly HashSet<string> _stepNames = [];
    private readonly Rational?[] _steps = stepForm is null ? [] : new Rational?[rows.Count];

    private NumberedIds NumberedIds => field ??= new NumberedIds(_table, _idColumn, _rowById);

    /// <summary>Each job's id, which is its place in the list where the list gives none.</summary>
    public string[] ReadIds()
    {
        var ids = new string[rows.Count];
        for (int job = 0; job < ids.Length; job++)
        {
            int row = rows[job];
            string id = ReadId(row, job);
            if (stepForm is not null)
            {
                id = layout.IsSchedule ? StepName.OrderOf(id, _table[row, _stepColumn]) : id;
                _steps[job] = ReadStep(row, id, stepForm);
            }

            if (id != "" && !_rowById.TryAdd(id, row))
            {
                RequireSteps(row, id);
            }

            ids[job] = id;
        }

        return ids;
    }

    /// <summary><see cref="ReadIds"/> must have been called.</summary>
    public Rational? StepOf(int job) => stepForm is null ? null : _steps[job];

    /// <summary>The jobs and orders that a cell lists. <see cref="ReadIds"/> must have been called.</summary>
    public string[] ReadReferences(int row, int column)
    {
        if (_table[row, column].IsEmpty)
        {
            return [];
        }

        // An id may hold a separator itself.
        if (Find(_table[row, column].ToString()) is { } only)
        {
            return [only];
        }

        char[] separators = _table.Kind(row, column) == CellKind.List ? [Table.ListSeparator] : TypedSeparators;
        string[] names = _table[row, column]
            .ToString()
            .Split(separators, StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries);
        for (int index = 0; index < names.Length; index++)
        {
            if ((Find(names[index]) ?? NumberedIds.Find(names[index])) is { } known)
            {
                names[index] = known;
            }
            else
            {
                AddUnknownId(row, column, names[index]);
            }
        }

        return names;
    }

    private string? Find(string name)
    {
        if (_rowById.ContainsKey(name))
        {
            return name;
        }

        return _stepNames.TryGetValue(StepName.Standard(name), out string? step) ? step : null;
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

    private Rational? ReadStep(int row, string id, ColumnForm form)
    {
        ReadOnlySpan<char> cell = _table[row, _stepColumn];
        if (cell.IsEmpty)
        {
            return null;
        }

        if (!NumberText.TryRead(cell, form.MarkOf(_table, row), out Rational step))
        {
            faults.AddUnexpected(row, _stepColumn, CellMessages.AStepNumber());
            return null;
        }

        if (!_stepNames.Add(StepName.Of(id, step)))
        {
            faults.Add(row, _stepColumn, CellMessages.RepeatedStepCell(id, step));
        }

        return step;
    }

    /// <summary>Rows may share an id only as the steps of one order.</summary>
    private void RequireSteps(int row, string id)
    {
        int firstRow = _rowById[id];
        if (!_table[row, _stepColumn].IsEmpty && !_table[firstRow, _stepColumn].IsEmpty)
        {
            return;
        }

        Message firstPlace = RowMessages.Place(_table, firstRow);
        if (stepForm is not null)
        {
            faults.Add(row, _stepColumn, CellMessages.SharedIdLacksStep(id, firstPlace));
            return;
        }

        Message? advice = faults.Count == 0 && !_table.IsJson ? CellMessages.NumberTheRowsInstead() : null;
        faults.Add(row, _idColumn, CellMessages.RepeatedIdCell(id, firstPlace, advice));
    }

    private void AddUnknownId(int row, int column, string id)
    {
        // The search for a likely id is slow, so it is made only for the first faults.
        IEnumerable<string> known = _stepNames.Concat(_rowById.Keys);
        string? nearest = faults.Count < CellFaults.MaxShown ? Phrases.Nearest(id, known) : null;
        faults.Add(row, column, CellMessages.UnknownPredecessorCell(id, nearest));
    }
}
