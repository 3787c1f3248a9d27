using System.Globalization;
using Turnwise.Formats.Cells;
using Turnwise.Formats.Tables;
using Turnwise.Messages;
using Turnwise.Planning.Reading.Columns;
using Turnwise.Planning.Reading.Rows;

namespace Turnwise.Planning.Reading.Jobs;

/// <summary>Reads the jobs' ids and steps, and then the cells that refer to them.</summary>
internal sealed class IdReader(Layout layout, RowSelection selection, ColumnForm? stepForm, CellFaults faults)
{
    private static readonly char[] TypedSeparators = [';', ',', '|', '；', '，', '、'];

    private readonly Table _table = layout.Table;
    private readonly int _idColumn = layout[Field.Id];
    private readonly int _stepColumn = layout[Field.Step];
    private readonly Dictionary<string, int> _rowById = new(selection.Rows.Count);
    private readonly Dictionary<string, int> _rowByStepName = [];
    private readonly List<Rational?> _steps = new(stepForm is null ? 0 : selection.Rows.Count);

    public RepeatedRows Repeats { get; } = new(layout);

    public FinishedNames Finished { get; } = new(layout, selection);

    private NumberedIds NumberedIds => field ??= new NumberedIds(_table, _idColumn, _rowById);

    /// <summary>
    /// Each job's id, which is its place in the list where the list gives none. A row that repeats a job is taken out
    /// of the selection here, so that a long list's ids are looked up only once.
    /// </summary>
    public List<string> ReadIds()
    {
        List<int> rows = selection.Rows;
        List<string> ids = new(rows.Count);
        for (int index = 0; index < rows.Count; index++)
        {
            int row = rows[index];
            string id = ReadId(row, index);
            if (stepForm is not null && layout.IsSchedule)
            {
                id = StepName.OrderOf(id, _table[row, _stepColumn]);
            }

            if (TryAddJob(row, id))
            {
                rows[ids.Count] = row;
                ids.Add(id);
            }
        }

        rows.RemoveRange(ids.Count, rows.Count - ids.Count);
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

        if (Finished.Contains(_table[row, column]))
        {
            return [];
        }

        char[] separators = _table.Kind(row, column) == CellKind.List ? [Table.ListSeparator] : TypedSeparators;
        string[] names = _table[row, column]
            .ToString()
            .Split(separators, StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries);
        List<string> references = new(names.Length);
        foreach (string name in names)
        {
            string? known = Find(name);
            if (known is null && Finished.Contains(name))
            {
                continue;
            }

            known ??= NumberedIds.Find(name);
            if (known is not null)
            {
                references.Add(known);
            }
            else if (!Finished.HasNumber(name))
            {
                AddUnknownId(row, column, name);
            }
        }

        return [.. references];
    }

    private string? Find(string name)
    {
        if (_rowById.ContainsKey(name))
        {
            return name;
        }

        string step = StepName.Standard(name);
        return _rowByStepName.ContainsKey(step) ? step : null;
    }

    private string ReadId(int row, int index)
    {
        ReadOnlySpan<char> cell = _table[row, _idColumn];
        if (_idColumn == Table.NoColumn || (_table.IsJson && cell.IsEmpty))
        {
            return selection.NumberOf(row, index).ToString(CultureInfo.InvariantCulture);
        }

        if (cell.IsEmpty || SpreadsheetErrors.IsError(cell))
        {
            faults.AddUnexpected(row, _idColumn, CellMessages.AnId());
        }

        return cell.ToString();
    }

    /// <summary>False for a row that only repeats an earlier job.</summary>
    private bool TryAddJob(int row, string id)
    {
        Rational? step = stepForm is null ? null : ReadStep(row, stepForm);
        if (step is { } number && !_rowByStepName.TryAdd(StepName.Of(id, number), row))
        {
            if (Repeats.TryMerge(row, _rowByStepName[StepName.Of(id, number)]))
            {
                return false;
            }

            faults.Add(row, _stepColumn, CellMessages.RepeatedStepCell(id, number));
        }

        if (id != "" && !_rowById.TryAdd(id, row))
        {
            if (step is null && Repeats.TryMerge(row, _rowById[id]))
            {
                return false;
            }

            RequireSteps(row, id);
        }

        if (stepForm is not null)
        {
            _steps.Add(step);
        }

        return true;
    }

    private Rational? ReadStep(int row, ColumnForm form)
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

        Message? difference = Repeats.DifferingColumn(row, firstRow) is int column
            ? CellMessages.RowsDifferInColumn(layout.Headers[column])
            : null;
        Message? advice = faults.Count == 0 && !_table.IsJson ? CellMessages.NameStepsOrIds(difference) : difference;
        faults.Add(row, _idColumn, CellMessages.RepeatedIdCell(id, firstPlace, advice));
    }

    private void AddUnknownId(int row, int column, string id)
    {
        // The search for a likely id is slow, so it is made only for the first faults.
        IEnumerable<string> known = _rowByStepName.Keys.Concat(_rowById.Keys);
        string? nearest = faults.Count < CellFaults.MaxShown ? Phrases.Nearest(id, known) : null;
        faults.Add(row, column, CellMessages.UnknownPredecessorCell(id, nearest));
    }
}
