using Turnwise.Formats;
using Turnwise.Formats.Tables;
using Turnwise.Messages;
using Turnwise.Planning.Reading.Columns;
using Turnwise.Planning.Reading.Rows;
using Turnwise.Planning.Settings;

namespace Turnwise.Planning.Reading.Jobs;

/// <summary>Collects a list's bad cells, so that one refusal reports them all.</summary>
internal sealed class CellFaults(Layout layout)
{
    /// <summary>How many faults a refusal spells out: a screenful.</summary>
    public const int MaxShown = 20;

    // How many it carries, for a front end that shows them beside their rows.
    private const int MaxKept = 200;

    private readonly Table _table = layout.Table;
    private readonly List<CellFault> _kept = [];
    private Setting? _firstRemedy;

    public long Count { get; private set; }

    /// <summary>The refusal of a list for one fault.</summary>
    public static InputException Refuse(Layout layout, CellFault fault, Setting? remedy = null)
    {
        var faults = new CellFaults(layout);
        faults.Add(fault.Row, fault.Column, fault.Reason, remedy);
        return faults.Refusal();
    }

    /// <param name="row">The row's place.</param>
    /// <param name="column">The column's place, or <see cref="CellFault.WholeRow"/>.</param>
    /// <param name="reason">What is wrong.</param>
    /// <param name="remedy">The setting that would settle it, if one would.</param>
    public void Add(int row, int column, Message reason, Setting? remedy = null)
    {
        _firstRemedy ??= remedy;
        Count++;
        if (_kept.Count < MaxKept)
        {
            _kept.Add(new CellFault(row, column, reason));
        }
    }

    /// <summary>Adds a cell that does not hold what is <paramref name="expected"/>.</summary>
    public void AddUnexpected(int row, int column, Message expected)
    {
        Message reason = _table[row, column] switch
        {
            "" when layout.Joins.Find(join => join.LeavesBlank(row, column)) is { } join => join.Mismatch(row),
            "" when _table.IsJson => CellMessages.ExpectedButAbsent(expected),
            "" => CellMessages.ExpectedButEmpty(expected),
            SpreadsheetErrors.Uncalculated => CellMessages.FormulaHasNoSavedValue(),
            _ => CellMessages.ExpectedButFound(expected, _table.Text(row, column)),
        };
        Add(row, column, reason);
    }

    public void ThrowIfAny()
    {
        if (Count > 0)
        {
            throw Refusal();
        }
    }

    private InputException Refusal()
    {
        List<CellFault> faults = [.. _kept.OrderBy(fault => fault.Row)];
        return new InputException(Summarise(faults)) { Faults = faults, Setting = _firstRemedy?.Name };
    }

    private Message Summarise(List<CellFault> faults)
    {
        if (Count == 1)
        {
            return CellMessages.ListHasOneFault(_table.Name, Describe(faults[0]));
        }

        List<Message> lines = [.. faults.Take(MaxShown).Select(Describe)];
        if (Count > MaxShown)
        {
            lines.Add(CellMessages.FurtherFaults(Count - MaxShown));
        }

        return CellMessages.ListHasFaults(_table.Name, Count, MessageJoiner.IndentedLines(lines));
    }

    private Message Describe(CellFault fault)
    {
        Message place = RowMessages.Place(_table, fault.Row);
        if (fault.Column == CellFault.WholeRow)
        {
            return CellMessages.FaultInRow(place, fault.Reason);
        }

        string header = layout.Headers[fault.Column];
        if (layout.Joins.Find(join => join.Fills(fault.Row, fault.Column)) is { } source)
        {
            return CellMessages.FaultInJoinedColumn(place, header, source.Table, fault.Reason);
        }

        return _table.IsJson
            ? CellMessages.FaultInKey(place, header, fault.Reason)
            : CellMessages.FaultInColumn(place, header, fault.Reason);
    }
}
