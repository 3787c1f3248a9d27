using Turnwise.Formats.Tables;
using Turnwise.Planning.Reading.Columns;

namespace Turnwise.Planning.Reading;

/// <summary>The ids for a list that has no column of them.</summary>
internal sealed record ListedIds(int Column, Dictionary<int, string> ByRow);

/// <summary>Makes a copy of the job list with further rows and columns. Its own keep their places.</summary>
/// <param name="list">The list.</param>
/// <param name="furtherHeaders">By column.</param>
/// <param name="ids">What fills a further column of ids.</param>
internal sealed class ExtendedTable(TableHeader list, Dictionary<int, string> furtherHeaders, ListedIds? ids)
{
    private readonly Table _table = list.Table;
    private readonly int _width = furtherHeaders.Keys.Select(column => column + 1).Append(list.Texts.Length).Max();

    /// <param name="rows">Each further row's cells, by column.</param>
    public Table With(List<Dictionary<int, string>> rows)
    {
        var copy = new Table(_table.Name)
        {
            Sheet = _table.Sheet,
            Marks = _table.Marks,
            IsJson = _table.IsJson,
            Separator = _table.Separator,
            AddedRowCount = rows.Count,
        };
        for (int row = 0; row < _table.RowCount; row++)
        {
            CopyRow(row, copy);
        }

        int number = _table.RowNumber(_table.RowCount - 1);
        foreach (Dictionary<int, string> cells in rows)
        {
            for (int column = 0; column < _width; column++)
            {
                copy.Add(cells.GetValueOrDefault(column));
            }

            number++;
            copy.EndRow(number);
        }

        return copy;
    }

    private void CopyRow(int row, Table copy)
    {
        bool isHeader = row == list.Row || (row > list.Row && RepeatsHeader(row));
        for (int column = 0; column < _width; column++)
        {
            if (isHeader && furtherHeaders.TryGetValue(column, out string? header))
            {
                copy.Add(header);
            }
            else if (column == ids?.Column)
            {
                copy.Add(ids.ByRow.GetValueOrDefault(row));
            }
            else if (column < list.Texts.Length)
            {
                copy.Add(_table[row, column], _table.Kind(row, column));
            }
            else
            {
                copy.Add("");
            }
        }

        for (int column = list.Texts.Length; column < _table.Width(row); column++)
        {
            copy.Add(_table[row, column], _table.Kind(row, column));
        }

        copy.EndRow(_table.RowNumber(row));
    }

    private bool RepeatsHeader(int row) =>
        !_table.IsJson && _table[row, 0].SequenceEqual(list.Texts[0]) && _table.Texts(row).SequenceEqual(list.Texts);
}
