using Turnwise.Formats;
using Turnwise.Formats.Tables;
using Turnwise.Planning.Reading.Columns;
using Turnwise.Planning.Settings;

namespace Turnwise.Planning.Reading.Rows;

/// <summary>
/// Leaves the columns of a routing unread where the rows are no routing. One machine's share of a routing, with each
/// order once, is a plain list whose jobs go by their ids.
/// </summary>
internal sealed class RoutingReview(Layout layout, SettingValues settings)
{
    private readonly Table _table = layout.Table;

    public void Run()
    {
        if (layout.LeavesMachinesUnread)
        {
            layout.Ignore(Field.Durations);
        }

        if (_table.IsJson)
        {
            return;
        }

        if (layout.Has(Field.Step) && !HasSteps())
        {
            layout.Ignore(Field.Step);
        }

        if (layout.Has(Field.Wait) && !HasWaits())
        {
            layout.Ignore(Field.Wait);
        }
    }

    private bool HasWaits()
    {
        bool hasPredecessors = layout.Has(Field.Step) || layout.Has(Field.After);
        return hasPredecessors || layout.IsChosen(Field.Wait) || layout.Headers[layout[Field.Wait]] == Field.Wait.Name;
    }

    private bool HasSteps()
    {
        if (!layout.Has(Field.Id))
        {
            return false;
        }

        if (layout.IsChosen(Field.Step))
        {
            return true;
        }

        // A step keeps its name when the others of its order are finished.
        RowSelection selection = new JobRowSelector(layout, settings, new NoticeList()).SelectInSilence();
        List<int> rows = [.. selection.Rows, .. selection.FinishedOfFilter];
        return HasOrderOfSeveralSteps(rows) || (NamesSeveralMachines(rows) && HasOnlyNumbers(rows));
    }

    private bool HasOrderOfSeveralSteps(List<int> rows)
    {
        int idColumn = layout[Field.Id];
        int stepColumn = layout[Field.Step];
        Dictionary<string, int> firstRows = [];
        foreach (int row in rows)
        {
            string id = _table.Text(row, idColumn);
            string order = layout.IsSchedule ? StepName.OrderOf(id, _table[row, stepColumn]) : id;
            if (
                !firstRows.TryAdd(order, row)
                && !_table[row, stepColumn].SequenceEqual(_table[firstRows[order], stepColumn])
            )
            {
                return true;
            }
        }

        return false;
    }

    private bool NamesSeveralMachines(List<int> rows)
    {
        int column = layout[Field.Machine];
        IEnumerable<string> machines = rows.SelectMany(row => MachineCell.Split(_table, row, column, Field.Machine))
            .Select(choice => choice.Machine);
        return machines.Distinct(StringComparer.OrdinalIgnoreCase).Skip(1).Any();
    }

    private bool HasOnlyNumbers(List<int> rows)
    {
        int column = layout[Field.Step];
        return rows.TrueForAll(row => _table[row, column].IsEmpty || CellSample.IsNumber(_table[row, column]));
    }
}
