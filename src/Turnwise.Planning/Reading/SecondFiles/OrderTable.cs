using Turnwise.Formats;
using Turnwise.Formats.Tables;
using Turnwise.Planning.Reading.Columns;
using Turnwise.Planning.Reading.Jobs;
using Turnwise.Planning.Settings;
using Turnwise.Problems;

namespace Turnwise.Planning.Reading.SecondFiles;

/// <summary>Reads an order from a table, with a header or without.</summary>
/// <param name="list">The job list, whose headers the table may share.</param>
/// <param name="names">Its jobs.</param>
/// <param name="machines">Its machines.</param>
internal sealed class OrderTable(Layout list, JobNames names, OrderMachines machines)
{
    /// <summary>
    /// Whether a machine that the problem lacks is let through, as an earlier plan may well have one.
    /// </summary>
    public bool TakesUnknownMachines { get; init; }

    public static Layout LayoutOf(Table table) => Layout.Of([table], new SettingValues(), new NoticeList());

    public static int ColumnCalled(string name, Layout layout) =>
        Array.FindIndex(layout.Headers, header => HeaderText.Fold(header) == HeaderText.Fold(name));

    // CSV output puts an apostrophe before text that a spreadsheet would take for a formula.
    public static string WithoutApostrophe(string name, Func<string, bool> isKnown) =>
        name.StartsWith('\'') && !isKnown(name) ? name[1..] : name;

    public IEnumerable<OrderEntry> Read(Table table) =>
        table.RowCount == 0 || HoldsBareIds(table) ? ReadBareIds(table) : ReadBelowHeader(LayoutOf(table));

    public IEnumerable<OrderEntry> ReadBareIds(Table table) =>
        Enumerable.Range(0, table.RowCount).SelectMany(row => ReadBareIds(table, row));

    public IEnumerable<OrderEntry> ReadBelowHeader(Layout layout)
    {
        Table table = layout.Table;
        int idColumn = IdColumn(layout);
        int typeColumn = ColumnCalled("type", layout);
        int endColumn = ColumnCalled("end", layout);
        int stepColumn = ColumnOf(Field.Step, layout);
        int machineColumn = machines.HasNames ? ColumnOf(Field.Machine, layout) : Table.NoColumn;
        Func<string, bool> isJobName = names.Contains;
        foreach (int row in layout.BodyRows)
        {
            // A row with no id is a stop, or a total or the like. A job that lost its id is missed when the order is
            // checked.
            string id = WithoutApostrophe(table.Text(row, idColumn), isJobName);
            if (id != "" || HeaderText.Fold(table[row, typeColumn]) == "maintenance")
            {
                yield return new OrderEntry(
                    id == "" ? EntryKind.Maintenance : EntryKind.Job,
                    id,
                    table.Text(row, endColumn),
                    table.Text(row, stepColumn),
                    ReadMachine(layout, row, machineColumn)
                )
                {
                    Place = EntryPlace.OfRow(table, row),
                    Row = row,
                };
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

    /// <summary>Whether the table is one row or one column, and begins with ids where a header would be.</summary>
    private bool HoldsBareIds(Table table) =>
        (table.RowCount == 1 || table.Width(0) == 1) && table.Texts(0).All(names.Contains);

    private IEnumerable<OrderEntry> ReadBareIds(Table table, int row) =>
        table
            .Texts(row)
            .Select(id => OrderEntry.OfJob(WithoutApostrophe(id, names.Contains)))
            .Select(entry => entry with { Place = EntryPlace.OfRow(table, row) });

    /// <summary>The column with the field's own name, else with the job list's header for it, else any other.</summary>
    private int ColumnOf(Field field, Layout layout)
    {
        int column = Array.IndexOf(layout.Headers, field.Name);
        if (column == Table.NoColumn && list.Has(field))
        {
            column = Array.IndexOf(layout.Headers, list.Headers[list[field]]);
        }

        return column == Table.NoColumn ? layout[field] : column;
    }

    /// <summary>A copy of the job list may still hold a choice of machines, which leaves the machine open.</summary>
    private string ReadMachine(Layout layout, int row, int column)
    {
        if (layout.Table[row, column].IsEmpty)
        {
            return OrderMachines.Open;
        }

        string cell = WithoutApostrophe(layout.Table.Text(row, column), machines.Contains);
        if (machines.Contains(cell))
        {
            return cell;
        }

        if (MachineCell.Split(layout.Table, row, column, Field.Machine) is not [var only])
        {
            return OrderMachines.Open;
        }

        if (!machines.Contains(only.Machine) && !TakesUnknownMachines)
        {
            var fault = new CellFault(row, column, MachineMessages.UnknownMachine(only.Machine, machines.Names));
            throw CellFaults.Refuse(layout, fault, Setting.Order);
        }

        return only.Machine;
    }
}
