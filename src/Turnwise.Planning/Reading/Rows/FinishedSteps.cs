using Turnwise.Formats.Tables;
using Turnwise.Planning.Reading.Columns;

namespace Turnwise.Planning.Reading.Rows;

/// <summary>Finds an order's customer, due date, weight and cost where only a finished step of it has them.</summary>
internal sealed class FinishedSteps
{
    private static readonly Field[] OrderFields = [Field.Agent, Field.Due, Field.Weight, Field.CostFormula];

    private readonly Layout _layout;
    private readonly List<int> _rows;

    // By field, and then by a job's row.
    private readonly Dictionary<Field, Dictionary<int, int>> _finishedRows = [];

    public FinishedSteps(Layout layout, List<int> rows, List<int> finished)
    {
        _layout = layout;
        _rows = rows;
        if (finished.Count == 0 || !layout.Has(Field.Step))
        {
            return;
        }

        foreach (Field field in OrderFields.Where(layout.Has))
        {
            _finishedRows[field] = FindFinishedRows(layout[field], finished);
        }
    }

    /// <summary>The row from which a job's field is read, which is nearly always its own.</summary>
    public int RowOf(Field field, int row) =>
        _finishedRows.Count > 0 && _finishedRows.TryGetValue(field, out Dictionary<int, int>? finishedRows)
            ? finishedRows.GetValueOrDefault(row, row)
            : row;

    /// <summary>The same for all jobs.</summary>
    public List<int> RowsOf(Field field) =>
        _finishedRows.ContainsKey(field) ? _rows.ConvertAll(row => RowOf(field, row)) : _rows;

    private Dictionary<int, int> FindFinishedRows(int column, List<int> finished)
    {
        Table table = _layout.Table;
        int idColumn = _layout[Field.Id];
        Dictionary<string, int> rowByOrder = [];
        foreach (int row in finished.Where(row => !table[row, column].IsEmpty))
        {
            rowByOrder[table.Text(row, idColumn)] = row;
        }

        foreach (int row in _rows.Where(row => !table[row, column].IsEmpty))
        {
            rowByOrder.Remove(table.Text(row, idColumn));
        }

        return _rows
            .Where(row => rowByOrder.ContainsKey(table.Text(row, idColumn)))
            .ToDictionary(row => row, row => rowByOrder[table.Text(row, idColumn)]);
    }
}
