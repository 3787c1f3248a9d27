using Turnwise.Formats.Tables;
using Turnwise.Planning.Reading.Columns;

namespace Turnwise.Planning.Reading.Rows;

/// <summary>Where a row stands in its list, leaving aside the notes below it.</summary>
internal enum RowPosition
{
    Inner,
    Last,
}

/// <summary>
/// Tells totals and subtotals from jobs. Total is also a company's name, so the word alone marks only a row that lacks
/// what a job has. A label that merely holds the word needs the proof that its duration is the sum of the rows above.
/// </summary>
internal sealed class TotalDetector(Layout layout)
{
    private readonly Table _table = layout.Table;
    private readonly int _idColumn = layout[Field.Id];
    private readonly int _agentColumn = layout[Field.Agent];
    private readonly int _dueColumn = layout[Field.Due];
    private readonly DurationSums _sums = new(layout.Table, SummedColumn(layout));
    private readonly List<int> _doubtfulRows = [];

    /// <summary>Rows that are labelled like a total, but were taken for jobs.</summary>
    public IReadOnlyList<int> DoubtfulRows => _doubtfulRows;

    private bool ListHasIds => _idColumn != Table.NoColumn;

    private bool ListHasAgents => _agentColumn != Table.NoColumn;

    private bool ListHasDueDates => _dueColumn != Table.NoColumn;

    /// <summary>Rows must be asked about in order, since each counts towards the sums below it.</summary>
    public bool IsTotal(int row, RowPosition position)
    {
        if (LacksWhatAJobHas(row) && LooksLikeTotal(row, position))
        {
            _sums.AddTotal();
            return true;
        }

        _sums.AddJob(row);
        return false;
    }

    /// <summary>The column that says how much work a row is.</summary>
    private static int SummedColumn(Layout layout)
    {
        int[] columns =
        [
            layout[Field.Duration],
            layout[Field.Remaining],
            layout[Field.Quantity],
            .. layout.Formula?.Columns ?? [],
        ];
        return columns.FirstOrDefault(column => column != Table.NoColumn, Table.NoColumn);
    }

    private bool HasId(int row) => !_table[row, _idColumn].IsEmpty;

    private bool HasAgent(int row) => !_table[row, _agentColumn].IsEmpty;

    private bool LacksWhatAJobHas(int row)
    {
        bool hasId = HasId(row);
        bool hasAgent = HasAgent(row);
        if (hasId && hasAgent)
        {
            return false;
        }

        return _table[row, _dueColumn].IsEmpty || (ListHasAgents && !hasAgent) || (ListHasIds && !hasId);
    }

    private bool LooksLikeTotal(int row, RowPosition position)
    {
        int labelColumn = FirstFilledColumn(row);
        bool isLabelled =
            TotalLabel.IsWithin(_table[row, labelColumn])
            || TotalLabel.IsWithin(_table[row, _idColumn])
            || TotalLabel.IsWithin(_table[row, _agentColumn]);
        if (isLabelled)
        {
            return IsLabelledTotal(row, labelColumn, position);
        }

        bool isNameless = (ListHasIds || ListHasAgents) && !HasId(row) && !HasAgent(row);
        return isNameless && IsUnlabelledTotal(row, position);
    }

    private bool IsUnlabelledTotal(int row, RowPosition position)
    {
        if (position == RowPosition.Last)
        {
            return SumsSeveralJobs(row) || SumsOnlyOtherColumns(row);
        }

        // With no ids, a subtotal cannot be told from an order for stock.
        if (!ListHasIds && _table[row, _dueColumn].IsEmpty && SumsSeveralJobs(row))
        {
            _doubtfulRows.Add(row);
        }

        return false;
    }

    private bool SumsOnlyOtherColumns(int row) =>
        _sums.JobCount > 0
        && _table[row, SummedColumn(layout)].IsEmpty
        && _table[row, _dueColumn].IsEmpty
        && _table.Texts(row).All(cell => cell == "" || cell.Any(char.IsDigit));

    private bool IsLabelledTotal(int row, int labelColumn, RowPosition position)
    {
        bool isBareLabel = IsBareLabel(row, labelColumn);

        // In a list with no ids, a row in the middle whose customer is just "Total" is that company's job.
        if (isBareLabel && !ListHasIds && HasAgent(row) && position == RowPosition.Inner)
        {
            return ListHasDueDates && SumsSeveralJobs(row);
        }

        bool hasOtherId = HasId(row) && labelColumn != _idColumn;
        bool hasOtherAgent = HasAgent(row) && labelColumn != _agentColumn;
        if (isBareLabel && !hasOtherId && !hasOtherAgent)
        {
            return true;
        }

        if (_sums.JobCount > 0 && _sums.IsSum(row))
        {
            return true;
        }

        if (ListHasDueDates)
        {
            _doubtfulRows.Add(row);
        }

        return false;
    }

    /// <summary>
    /// Whether the label is just the word. Where the agent is left blank, it need only begin with it.
    /// </summary>
    private bool IsBareLabel(int row, int labelColumn)
    {
        ReadOnlySpan<char> label = _table[row, labelColumn];
        if (TotalLabel.Is(label))
        {
            return true;
        }

        int firstSpace = label.IndexOf(' ');
        return ListHasAgents && !HasAgent(row) && firstSpace >= 0 && TotalLabel.Is(label[..firstSpace]);
    }

    private bool SumsSeveralJobs(int row) => _sums.JobCount > 1 && _sums.IsSum(row);

    // A table keeps no blank rows, so there is one.
    private int FirstFilledColumn(int row)
    {
        int column = 0;
        while (_table[row, column].IsEmpty)
        {
            column++;
        }

        return column;
    }
}
