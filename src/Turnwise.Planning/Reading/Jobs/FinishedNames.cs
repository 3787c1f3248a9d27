using System.Globalization;
using Turnwise.Formats.Tables;
using Turnwise.Planning.Reading.Columns;
using Turnwise.Planning.Reading.Rows;

namespace Turnwise.Planning.Reading.Jobs;

/// <summary>The names of the finished jobs and steps, for which nothing has to wait any more.</summary>
internal sealed class FinishedNames(Layout layout, RowSelection selection)
{
    private Dictionary<string, int> RowByName => field ??= Index();

    private NumberedIds NumberedIds => field ??= new NumberedIds(layout.Table, layout[Field.Id], RowByName);

    public bool Contains(ReadOnlySpan<char> name)
    {
        if (selection.Finished.Count == 0)
        {
            return false;
        }

        string text = name.ToString();
        return RowByName.ContainsKey(text) || RowByName.ContainsKey(StepName.Standard(text));
    }

    /// <inheritdoc cref="NumberedIds"/>
    public bool HasNumber(string digits) => NumberedIds.Find(digits) is not null;

    private Dictionary<string, int> Index()
    {
        Table table = layout.Table;
        int idColumn = layout[Field.Id];
        int stepColumn = layout[Field.Step];
        Dictionary<string, int> rows = [];
        foreach (int row in selection.Finished.Where(row => !table[row, idColumn].IsEmpty))
        {
            string id = table.Text(row, idColumn);
            rows[id] = row;
            if (!table[row, stepColumn].IsEmpty)
            {
                rows[StepName.Of(id, table[row, stepColumn])] = row;
            }
        }

        foreach ((int index, int row) in selection.FinishedOfFilter.Index())
        {
            if (table[row, idColumn].IsEmpty)
            {
                rows[selection.NumberOfFinished(index).ToString(CultureInfo.InvariantCulture)] = row;
            }
        }

        return rows;
    }
}
