using Turnwise.Formats;
using Turnwise.Formats.Tables;
using Turnwise.Planning.Reading.Columns;
using Turnwise.Planning.Settings;

namespace Turnwise.Planning.Reading.SecondFiles;

/// <summary>Reads an order from a table, with a header or without.</summary>
internal static class OrderTable
{
    public static IEnumerable<OrderEntry> Read(Table table, IReadOnlyDictionary<string, int> jobsById)
    {
        if (table.RowCount == 0 || HoldsBareIds(table, jobsById))
        {
            return Enumerable.Range(0, table.RowCount).SelectMany(table.Texts).Select(OrderEntry.OfJob);
        }

        return ReadBelowHeader(Layout.Of([table], new SettingValues(), new NoticeList()));
    }

    /// <summary>Whether the table is one row or one column, and begins with ids where a header would be.</summary>
    private static bool HoldsBareIds(Table table, IReadOnlyDictionary<string, int> jobsById) =>
        (table.RowCount == 1 || table.Width(0) == 1) && table.Texts(0).All(jobsById.ContainsKey);

    private static IEnumerable<OrderEntry> ReadBelowHeader(Layout layout)
    {
        Table table = layout.Table;
        int idColumn = IdColumn(layout);
        int typeColumn = ColumnCalled("type", layout);
        int endColumn = ColumnCalled("end", layout);
        foreach (int row in layout.BodyRows)
        {
            // A row with no id is a stop, or a total or the like. A job that lost its id is missed when the order is
            // checked.
            string id = table.Text(row, idColumn);
            if (id != "")
            {
                yield return new OrderEntry(EntryKind.Job, id, table.Text(row, endColumn));
            }
            else if (HeaderText.Fold(table[row, typeColumn]) == "maintenance")
            {
                yield return new OrderEntry(EntryKind.Maintenance, id, table.Text(row, endColumn));
            }
        }
    }

    private static int IdColumn(Layout layout)
    {
        if (layout.Has(Field.Id))
        {
            return layout[Field.Id];
        }

        if (layout.Headers.Length == 1)
        {
            return 0;
        }

        throw new InputException(SecondFileMessages.OrderTableHasNoIdColumn(layout.Table.Name, layout.Headers));
    }

    private static int ColumnCalled(string name, Layout layout) =>
        Array.FindIndex(layout.Headers, header => HeaderText.Fold(header) == name);
}
