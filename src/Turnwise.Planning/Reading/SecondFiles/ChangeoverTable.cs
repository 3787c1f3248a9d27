using Turnwise.Formats;
using Turnwise.Formats.Cells;
using Turnwise.Formats.Tables;
using Turnwise.Messages;
using Turnwise.Planning.Reading.Columns;
using Turnwise.Planning.Reading.Rows;
using Turnwise.Planning.Settings;

namespace Turnwise.Planning.Reading.SecondFiles;

/// <summary>
/// A table of changeover times: a matrix with the families down its first column and along its first row, or three
/// columns of from, to and time.
/// </summary>
internal sealed class ChangeoverTable
{
    private const int FromColumn = 0;
    private const int PairToColumn = 1;
    private const int PairTimeColumn = 2;

    private readonly Table _table;
    private readonly SettingCells _cells;
    private readonly int _headerRow;
    private readonly string[] _headers;
    private readonly bool _listsPairs;
    private readonly TimeUnit? _unit;
    private readonly HashSet<string> _changesSeen = new(StringComparer.OrdinalIgnoreCase);

    public ChangeoverTable(Table table, DecimalMark? statedMark)
    {
        _table = table;
        _cells = new SettingCells(table, statedMark);

        // Rows of one cell above the header are titles.
        _headerRow = Enumerable.Range(0, table.RowCount).FirstOrDefault(row => table.Width(row) > 1);
        _headers = table.RowCount == 0 ? [] : table.Texts(_headerRow);
        _listsPairs = AreHeadersOfPairs(_headers);

        // A matrix states its unit in its corner.
        string unitHeader = _listsPairs ? _headers[PairTimeColumn] : _headers.FirstOrDefault("");
        _unit = HeaderReader.Read(unitHeader).Unit;
    }

    /// <summary>At least one entry. Each time has a decimal point, and its unit if the table states one.</summary>
    public List<ChangeoverEntry> Read()
    {
        List<ChangeoverEntry> entries = [];
        int firstTimeColumn = _listsPairs ? PairTimeColumn : FromColumn + 1;
        for (int row = _headerRow + 1; row < _table.RowCount; row++)
        {
            for (int column = firstTimeColumn; column < _table.Width(row); column++)
            {
                if (!_cells.IsBlank(row, column))
                {
                    entries.Add(ReadEntry(row, column));
                }
            }
        }

        if (entries.Count == 0)
        {
            throw Refuse(SecondFileMessages.NoChangeoverTimes(_table.Name));
        }

        return entries;
    }

    private static bool AreHeadersOfPairs(string[] headers) =>
        headers is [var from, var to, _]
        && HeaderText.Fold(from).StartsWith("from", StringComparison.Ordinal)
        && HeaderText.Fold(to) is "to" or "tofamily";

    private static InputException Refuse(Message reason) => new(reason) { Setting = Setting.Changeovers.Name };

    private ChangeoverEntry ReadEntry(int row, int column)
    {
        string from = _table.Text(row, FromColumn);
        string to = _listsPairs ? _table.Text(row, PairToColumn) : _table.Text(_headerRow, column);
        if (column >= _headers.Length || from == "" || to == "")
        {
            throw RefuseCell(row, column, SecondFileMessages.ChangeoverLacksFamily());
        }

        if (!_changesSeen.Add($"{from}\n{to}"))
        {
            throw RefuseCell(row, column, SecondFileMessages.ChangeoverGivenTwice(from, to));
        }

        string time = _cells.ReadChangeoverTime(row, column, _unit, reason => RefuseCell(row, column, reason));
        return new ChangeoverEntry(from, to, time);
    }

    private InputException RefuseCell(int row, int column, Message reason)
    {
        Message place = RowMessages.Place(_table, row);
        return Refuse(SecondFileMessages.FaultInChangeoverCell(_table.Name, place, column + 1, reason));
    }
}
