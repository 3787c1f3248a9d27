using Turnwise.Formats;
using Turnwise.Formats.Tables;
using Turnwise.Planning.Reading.Columns;
using Turnwise.Planning.Settings;

namespace Turnwise.Planning.Reading.SecondFiles;

/// <summary>
/// Makes a copy of the job list with a second table's columns. Its rows and own columns keep their places.
/// </summary>
internal sealed class TableJoin
{
    private readonly TableHeader _list;
    private readonly JoinHeader _second;
    private readonly JoinMatcher _matcher;
    private readonly JoinedColumns _columns;
    private readonly Table _joined;

    // For each column of the joined list, the second table's column that fills it.
    private readonly int[] _sources;

    private TableJoin(TableHeader list, JoinHeader second)
    {
        _list = list;
        _second = second;
        _matcher = new JoinMatcher(list.Table, second);
        _sources = [.. second.JoinedTexts.Select(_ => Table.NoColumn)];
        foreach (ColumnPair pair in second.Machine is { } machine ? second.Added.Append(machine) : second.Added)
        {
            _sources[pair.InList] = pair.InSecond;
        }

        string[] keys = [.. _matcher.KeyColumns.Select(column => list.Texts[column])];
        int[] filled = [.. Enumerable.Range(0, _sources.Length).Where(column => _sources[column] != Table.NoColumn)];
        _columns = new JoinedColumns(second.Table.Name, keys, filled, _matcher.DescribeMismatch);

        // Only where both are plain CSV is 1.250 sure to have a decimal point.
        char? separator = list.Table.Separator;
        _joined = new Table(list.Table.Name)
        {
            Sheet = list.Table.Sheet,
            Marks = list.Table.Marks,
            IsJson = list.Table.IsJson,
            AddedRowCount = list.Table.AddedRowCount,
            Separator = separator == ',' ? second.Table.Separator ?? separator : separator,
        };
    }

    /// <summary>Finds the table that holds the jobs, and joins to it each table that the settings name.</summary>
    public static Layout Apply(IReadOnlyList<Table> tables, SettingValues settings, NoticeList notices)
    {
        var sources = new JoinSources(tables, settings, notices);
        List<IReadOnlyList<Table>> opened =
        [
            .. settings.All(Setting.Join).Select((value, index) => sources.Open(value, index + 1)),
        ];
        TableHeader list = SheetChooser.Choose(WithoutJoinedSheets(tables, opened, settings), settings, notices);
        List<JoinedColumns> joins = [];
        foreach (IReadOnlyList<Table> candidates in opened)
        {
            var join = new TableJoin(list, FindHeader(list, candidates, settings));
            list = TableHeader.Find(join.CopyRows(), settings);
            if (list.HasRowsBelow && list.BodyRows.All(join._columns.Unmatched.Contains))
            {
                throw settings.Refuse(Setting.Join, JoinMessages.NoRowMatches(join._columns.Mismatch(list.Row + 1)));
            }

            joins.Add(join._columns);
            notices.Add(JoinMessages.JoinedTable(join._columns.Table, join._columns.Keys));
        }

        Layout layout = Layout.Of(list, settings);
        layout.Joins.AddRange(joins);
        return layout;
    }

    // A sheet of rates may look more like a job list than the orders do.
    private static IReadOnlyList<Table> WithoutJoinedSheets(
        IReadOnlyList<Table> tables,
        List<IReadOnlyList<Table>> opened,
        SettingValues settings
    )
    {
        Table[] others =
        [
            .. tables.Where(table => !opened.Exists(joined => joined is [var only] && only.Name == table.Name)),
        ];
        return others.Length == 0 || settings.Has(Setting.Sheet) ? tables : others;
    }

    private static JoinHeader FindHeader(TableHeader list, IReadOnlyList<Table> candidates, SettingValues settings)
    {
        IEnumerable<Table> others = candidates.Where(table => candidates.Count == 1 || table.Name != list.Table.Name);
        JoinHeader header = JoinHeader.Find(list, others, settings)
            ?? throw settings.Refuse(Setting.Join, JoinMessages.JoinedTableIsEmpty(candidates[0].Name));
        if (header.KeyCount == 0)
        {
            throw settings.Refuse(
                Setting.Join,
                JoinMessages.NoCommonHeader(header.Table.Name, header.Texts, list.Texts)
            );
        }

        if (header.Added.Count == 0 && (header.Machine is null || header.MatchesOnMachine))
        {
            throw settings.Refuse(Setting.Join, JoinMessages.NoFurtherHeader(header.Table.Name));
        }

        return header;
    }

    private Table CopyRows()
    {
        Table table = _list.Table;
        for (int row = 0; row < table.RowCount; row++)
        {
            if (row < _list.Row)
            {
                CopyCells(row, firstColumn: 0);
            }
            else if (row == _list.Row || (!table.IsJson && RepeatsHeader(row)))
            {
                _second.JoinedTexts.ForEach(header => _joined.Add(header));
            }
            else
            {
                JoinRow(row);
            }

            _joined.EndRow(table.RowNumber(row));
        }

        return _joined;
    }

    private bool RepeatsHeader(int row) =>
        _list.Table[row, 0].SequenceEqual(_list.Texts[0]) && _list.Table.Texts(row).SequenceEqual(_list.Texts);

    private void JoinRow(int row)
    {
        int[] matches = Matches(row);
        for (int column = 0; column < _sources.Length; column++)
        {
            bool isOwn = column < _list.Texts.Length;
            if (isOwn && HasOwnCell(row, column, matches))
            {
                _joined.Add(_list.Table[row, column], _list.Table.Kind(row, column));
            }
            else
            {
                AddJoinedCell(matches, _sources[column]);
            }
        }

        // A row that is wider than its header stays so, to be refused.
        CopyCells(row, firstColumn: _list.Texts.Length);
    }

    private bool HasOwnCell(int row, int column, int[] matches) =>
        _sources[column] == Table.NoColumn || matches.Length == 0 || !MachineCell.IsBlank(_list.Table, row, column);

    private int[] Matches(int row)
    {
        JoinMatch match = _matcher.Match(row);
        if (match.IsByMachine)
        {
            _columns.ByMachine.Add(row);
        }
        else if (match.Rows.Length == 0)
        {
            _columns.Unmatched.Add(row);
        }
        else if (match.Rows.Length > 1)
        {
            _columns.Ambiguous.Add(row);
            return match.Rows[..1];
        }

        return match.Rows;
    }

    private void AddJoinedCell(int[] matches, int column)
    {
        Table table = _second.Table;
        if (matches.Length == 0)
        {
            _joined.Add("");
        }
        else if (Array.TrueForAll(matches, match => table[match, column].SequenceEqual(table[matches[0], column])))
        {
            _joined.Add(table[matches[0], column], table.Kind(matches[0], column));
        }
        else
        {
            _joined.Add(
                string.Join(Table.ListSeparator, matches.Select(match => AsText(match, column))),
                CellKind.List
            );
        }
    }

    // A list does not mark its numbers, so 1.125 gets a further zero lest its point be taken for a thousands mark.
    private string AsText(int row, int column)
    {
        string text = _second.Table.Text(row, column);
        return _second.Table.Kind(row, column) == CellKind.Number && text is [.., '.', _, _, >= '0' and <= '9']
            ? $"{text}0"
            : text;
    }

    private void CopyCells(int row, int firstColumn)
    {
        for (int column = firstColumn; column < _list.Table.Width(row); column++)
        {
            _joined.Add(_list.Table[row, column], _list.Table.Kind(row, column));
        }
    }
}
