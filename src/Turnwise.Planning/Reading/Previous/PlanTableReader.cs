using Turnwise.Formats.Tables;
using Turnwise.Planning.Reading.Columns;
using Turnwise.Planning.Reading.SecondFiles;
using Turnwise.Planning.Settings;

namespace Turnwise.Planning.Reading.Previous;

/// <summary>Reads a previous plan from tables: an exported schedule, a table with an id column, or bare ids.</summary>
internal sealed class PlanTableReader(TodaysList today, SettingValues settings)
{
    private readonly OrderTable _order = new(today.Layout, today.Names, today.Machines) { TakesUnknownMachines = true };

    public WrittenPlan Read(string name, IReadOnlyList<Table> tables)
    {
        var plan = new WrittenPlan(name);
        var assembler = new PlanAssembler(today, plan);
        foreach (Table table in OrderFile.TablesOfOrder(tables))
        {
            if (HoldsBareIds(table))
            {
                AddBareIds(table, assembler);
            }
            else
            {
                AddRows(OrderTable.LayoutOf(table), assembler);
            }
        }

        return plan;
    }

    private static bool HasDigit(ReadOnlySpan<char> text) => text.ContainsAnyInRange('0', '9');

    /// <summary>The first ids are the likeliest to be gone, so a header is not known just by being no id.</summary>
    private bool HoldsBareIds(Table table)
    {
        if (table.RowCount == 0)
        {
            return true;
        }

        bool isOneColumn = Enumerable.Range(0, table.RowCount).All(row => table.Width(row) == 1);
        if (table.RowCount > 1 && !isOneColumn)
        {
            return false;
        }

        string[] first = table.Texts(0);
        if (first.Any(IsKnownName))
        {
            return true;
        }

        bool standsAboveNumbers = table.RowCount > 1 && !HasDigit(first[0]) && HasDigit(table[1, 0]);
        return !standsAboveNumbers && !first.Any(IsHeader);
    }

    private bool IsKnownName(string text) => today.Names.Contains(text) || today.Listed.Finished.Contains(text);

    private bool IsHeader(string text) =>
        HeaderReader.Read(text).Field == Field.Id || today.Layout.Headers.Contains(text);

    private void AddBareIds(Table table, PlanAssembler assembler)
    {
        foreach (OrderEntry entry in _order.ReadBareIds(table).Where(entry => entry.Id != ""))
        {
            assembler.Add(entry, MachineState.Unknown, job => job);
        }
    }

    private void AddRows(Layout layout, PlanAssembler assembler)
    {
        List<OrderEntry> entries = [.. _order.ReadBelowHeader(layout)];
        List<int> jobRows = [.. entries.Where(entry => entry.Kind == EntryKind.Job).Select(entry => entry.Row)];
        var cells = new PlanCells(layout, jobRows, today, settings);
        foreach (OrderEntry entry in entries)
        {
            assembler.Add(entry, cells.ReadState(entry.Row), job => cells.WithDetails(job, entry.Row));
        }
    }
}
