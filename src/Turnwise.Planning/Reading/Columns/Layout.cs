using Turnwise.Formats;
using Turnwise.Formats.Cells;
using Turnwise.Formats.Tables;
using Turnwise.Messages;
using Turnwise.Planning.Settings;

namespace Turnwise.Planning.Reading.Columns;

/// <summary>Where a table's header is, and which column is read as what.</summary>
internal sealed class Layout
{
    private readonly Field?[] _fields;

    private Layout(TableHeader header, Field?[] fields)
    {
        Header = header;
        Table = header.Table;
        _fields = fields;
    }

    public Table Table { get; }

    public TableHeader Header { get; }

    public int HeaderRow => Header.Row;

    public string[] Headers => Header.Texts;

    /// <summary>The notice of which column was read as what, once it is given. Plain headers need none.</summary>
    public Message? ColumnsNotice { get; set; }

    /// <summary>The places of all rows below the header.</summary>
    public IEnumerable<int> BodyRows => Enumerable.Range(HeaderRow + 1, Table.RowCount - HeaderRow - 1);

    /// <summary>The field's column, or <see cref="Table.NoColumn"/>.</summary>
    public int this[Field field] => Array.IndexOf(_fields, field);

    /// <summary>Finds the table that holds the jobs, and reads its header.</summary>
    public static Layout Of(IReadOnlyList<Table> tables, SettingValues settings, NoticeList notices)
    {
        TableHeader header = SheetChooser.Choose(tables, settings, notices);
        return new Layout(header, ColumnAssigner.Assign(header, settings));
    }

    public bool Has(Field field) => this[field] != Table.NoColumn;

    /// <summary>The unit that the header of the field's column states.</summary>
    public TimeUnit? UnitOf(Field field) => Has(field) ? Header.Meanings[this[field]].Unit : null;

    public Field? FieldOf(int column) => _fields[column];

    /// <summary>Leaves a field unread, so that its column is only carried along and its cells cannot be bad.</summary>
    public void Ignore(Field field)
    {
        if (Has(field))
        {
            _fields[this[field]] = null;
        }
    }
}
