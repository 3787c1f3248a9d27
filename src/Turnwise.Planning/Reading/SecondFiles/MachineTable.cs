using Turnwise.Formats;
using Turnwise.Formats.Cells;
using Turnwise.Formats.Tables;
using Turnwise.Messages;
using Turnwise.Planning.Reading.Columns;
using Turnwise.Planning.Reading.Jobs;
using Turnwise.Planning.Reading.Rows;
using Turnwise.Planning.Settings;

namespace Turnwise.Planning.Reading.SecondFiles;

/// <summary>
/// A table with a row for each machine, and a column for each setting that differs. A blank cell takes the shop's
/// setting, and "none" takes it away.
/// </summary>
internal sealed class MachineTable
{
    // A machine may be called "Press 63 t".
    private const int MinWordsInNote = 4;

    private static readonly char[] ValueSeparators = [';', '|', '\n', '；'];

    private readonly Table _table;
    private readonly IReadOnlyList<Table> _sheets;
    private readonly DecimalMark? _statedMark;
    private readonly SettingCells _cells;
    private readonly int _headerRow;
    private readonly string[] _headers;
    private readonly MachineHeader?[] _meanings;
    private readonly int _nameColumn;

    /// <param name="table">The table.</param>
    /// <param name="sheets">All tables of its file, among which a cell may name one of changeover times.</param>
    /// <param name="statedMark">The decimal mark, if the user has stated it.</param>
    public MachineTable(Table table, IReadOnlyList<Table> sheets, DecimalMark? statedMark)
    {
        _table = table;
        _sheets = sheets;
        _statedMark = statedMark;
        _cells = new SettingCells(table, statedMark);
        _headerRow = MachineHeaders.Words.FindHeader(table).Row;
        _headers = table.RowCount == 0 ? [] : table.Texts(_headerRow);
        _meanings = Array.ConvertAll(_headers, MachineHeaders.Read);
        _nameColumn = Columns
            .Where(column => _meanings[column]?.Setting == Setting.Machines)
            .OrderBy(column => _meanings[column]?.Rank)
            .FirstOrDefault(Table.NoColumn);
    }

    public bool HasMachines => _nameColumn != Table.NoColumn && _headerRow + 1 < _table.RowCount;

    private IEnumerable<int> Columns => Enumerable.Range(0, _headers.Length);

    public ListedMachines Read(NoticeList notices)
    {
        if (!HasMachines)
        {
            throw Refuse(SecondFileMessages.NoMachinesInTable(_table.Name));
        }

        Dictionary<Setting, int> columns = SettingColumns();
        Dictionary<Setting, string> headers = columns.ToDictionary(pair => pair.Key, pair => _headers[pair.Value]);
        headers[Setting.Machines] = _headers[_nameColumn];

        var machines = new ListedMachines { Source = _table.Name };
        List<Message> skipped = [];
        for (int row = _headerRow + 1; row < _table.RowCount; row++)
        {
            if (Classify(row) is { } reason)
            {
                skipped.Add(RowMessages.SkippedRowWithReason(RowMessages.Place(_table, row), reason));
                continue;
            }

            var settings = new SettingValues(new MachineRowOrigin(_table.Name, _table.RowNumber(row), headers));
            machines.Add(ReadMachine(row, columns, settings));
        }

        if (machines.Entries.Count == 0)
        {
            throw Refuse(SecondFileMessages.NoMachinesInTable(_table.Name));
        }

        if (skipped.Count > 0)
        {
            notices.Add(
                SecondFileMessages.SkippedMachineRows(_table.Name, RowMessages.SkippedRows(skipped, skipped.Count))
            );
        }

        string[] unread = [.. _headers.Where(header => header != "").Except(headers.Values)];
        if (unread.Length > 0)
        {
            notices.Add(SecondFileMessages.MachineColumnsNotUsed(_table.Name, unread));
        }

        return machines;
    }

    private static InputException Refuse(Message reason) => new(reason) { Setting = Setting.Machines.Name };

    private static string ReadFlag(string cell, Func<Message, Exception> refuse)
    {
        string word = HeaderText.Fold(cell);
        if (KnownWords.Yes.Contains(word))
        {
            return "true";
        }

        return KnownWords.No.Contains(word) ? "false" : throw refuse(SettingMessages.NotAChoice(["yes", "no"], cell));
    }

    private static bool SaysNone(string cell, Setting setting)
    {
        // As a changeover time, never forbids the change.
        bool isNeverDue = setting.Kind == SettingKind.Wear && ChangeoverEntry.IsNever(cell);
        return isNeverDue || KnownWords.None.Contains(HeaderText.Fold(cell));
    }

    /// <summary>Why a row is no machine, or null if it is one.</summary>
    private SkipReason? Classify(int row)
    {
        string[] cells = _table.Texts(row);
        if (cells.SequenceEqual(_headers))
        {
            return SkipReason.RepeatedHeader;
        }

        if (TotalLabel.Is(cells.First(cell => cell != "")))
        {
            return SkipReason.Total;
        }

        if (cells is [['#', ' ', ..]])
        {
            return SkipReason.Comment;
        }

        bool followsBlankRow = _table.RowNumber(row) > _table.RowNumber(row - 1) + 1;
        bool isSentence = cells is [var only] && only.Split(' ').Length >= MinWordsInNote;
        return followsBlankRow && isSentence ? SkipReason.Note : null;
    }

    private Dictionary<Setting, int> SettingColumns()
    {
        Dictionary<Setting, int> columns = [];
        foreach (int column in Columns)
        {
            Setting? setting = _meanings[column]?.Setting;
            if (setting is not null && setting != Setting.Machines && !columns.TryAdd(setting, column))
            {
                string first = _headers[columns[setting]];
                throw Refuse(SecondFileMessages.RivalMachineColumns(_table.Name, first, _headers[column]));
            }
        }

        return columns;
    }

    private MachineEntry ReadMachine(int row, Dictionary<Setting, int> columns, SettingValues settings)
    {
        if (_table.Separator is char separator && _table.Width(row) > _headers.Length)
        {
            Message reason = CellMessages.RowWiderThanHeader(_table.Width(row), _headers.Length, separator);
            throw Refuse(SettingMessages.RefusedRowOfFile(_table.Name, _table.RowNumber(row), reason));
        }

        RequireNoError(row, _nameColumn, Setting.Machines, settings);
        foreach ((Setting setting, int column) in columns)
        {
            if (!_cells.IsBlank(row, column))
            {
                RequireNoError(row, column, setting, settings);
                ReadCell(row, column, setting, settings);
            }
        }

        return MachineEntry.Of(_table.Text(row, _nameColumn), settings);
    }

    private void RequireNoError(int row, int column, Setting setting, SettingValues settings)
    {
        if (SpreadsheetErrors.IsError(_table[row, column]))
        {
            throw settings.Refuse(setting, SecondFileMessages.MachineCellHasError(_table.Text(row, column)));
        }
    }

    private void ReadCell(int row, int column, Setting setting, SettingValues settings)
    {
        string cell = _table.Text(row, column);
        if (SaysNone(cell, setting))
        {
            settings.Set(setting);
        }
        else if (setting == Setting.Changeovers)
        {
            Table sheet = _sheets.FirstOrDefault(other => cell.Equals(other.Sheet, StringComparison.OrdinalIgnoreCase))
                ?? throw settings.Refuse(setting, SecondFileMessages.NotAChangeoverSheet(cell));
            settings.SetChangeovers(new ChangeoverTable(sheet, _statedMark).Read());
        }
        else
        {
            settings.Set(setting, ReadValues(row, column, setting, reason => settings.Refuse(setting, reason)));
        }
    }

    private string[] ReadValues(int row, int column, Setting setting, Func<Message, Exception> refuse)
    {
        string cell = _table.Text(row, column);
        TimeUnit? unit = _meanings[column]?.Unit;
        if (setting == Setting.Changeover)
        {
            return [_cells.ReadChangeoverTime(row, column, unit, refuse)];
        }

        // Days that are listed before a semicolon may share the hours after it.
        char[] separators = setting == Setting.Shifts ? ['|', '\n'] : ValueSeparators;
        return setting.Kind switch
        {
            SettingKind.Duration or SettingKind.Wear or SettingKind.Whole =>
            [
                _cells.ReadAmount(row, column, unit, refuse),
            ],
            SettingKind.Flag => [ReadFlag(cell, refuse)],
            SettingKind.Repeatable => cell.Split(
                separators,
                StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries
            ),
            _ => [cell],
        };
    }
}
