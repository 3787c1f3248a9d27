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
    private readonly IReadOnlySet<Field> _chosen;

    private Layout(TableHeader header, ColumnAssigner assigned)
    {
        Header = header;
        Table = header.Table;
        _fields = assigned.Fields;
        _chosen = assigned.Chosen;
    }

    public Table Table { get; }

    public TableHeader Header { get; }

    public int HeaderRow => Header.Row;

    public string[] Headers => Header.Texts;

    /// <summary>The notice of which column was read as what, once it is given. Plain headers need none.</summary>
    public Message? ColumnsNotice { get; set; }

    /// <summary>The columns that second tables have added.</summary>
    public List<JoinedColumns> Joins { get; } = [];

    /// <summary>The fields whose columns could not be read.</summary>
    public IReadOnlyList<Field> PassedOver { get; private set; } = [];

    /// <summary>The names of all sheets of its workbook.</summary>
    public IReadOnlyList<string> Sheets { get; set; } = [];

    /// <summary>The formula that gives the durations, once it is read.</summary>
    public DurationFormula? Formula { get; set; }

    /// <summary>Whether run times may come from the quantity, with a rate or a piece time.</summary>
    public bool TimesQuantities => Has(Field.Quantity) && (Has(Field.Rate) || Has(Field.PieceTime));

    /// <summary>Whether durations can be had without a column of them.</summary>
    public bool DerivesDurations => Formula is not null || TimesQuantities || Has(Field.Remaining);

    /// <inheritdoc cref="TableHeader.BodyRows"/>
    public IEnumerable<int> BodyRows => Header.BodyRows;

    /// <summary>Whether the table is a schedule that Turnwise wrote.</summary>
    public bool IsSchedule => Headers is ["type", "id", ..];

    /// <summary>Whether the user has left the list's column of machines unread, and so merges them.</summary>
    public bool LeavesMachinesUnread =>
        IsChosen(Field.Machine)
        && !Has(Field.Machine)
        && Header.Meanings.Any(meaning => meaning.Field == Field.Machine);

    /// <summary>The field's column, or <see cref="Table.NoColumn"/>.</summary>
    public int this[Field field] => Array.IndexOf(_fields, field);

    /// <summary>Finds the table that holds the jobs, and reads its header.</summary>
    public static Layout Of(IReadOnlyList<Table> tables, SettingValues settings, NoticeList notices) =>
        Of(SheetChooser.Choose(tables, settings, notices), settings);

    public static Layout Of(TableHeader header, SettingValues settings) =>
        new(header, ColumnAssigner.Assign(header, settings, passedOver: []));

    /// <summary>The same table, as if these columns' headers were not known.</summary>
    public Layout Without(IReadOnlyCollection<int> columns, SettingValues settings)
    {
        var layout = new Layout(Header, ColumnAssigner.Assign(Header, settings, columns));
        layout.Joins.AddRange(Joins);
        layout.PassedOver = [.. columns.Select(column => Header.Meanings[column].Field).OfType<Field>()];
        return layout;
    }

    /// <summary>Whether the column is read on the word of a header that is not established.</summary>
    public bool IsTentative(int column) =>
        FieldOf(column) is { } field && !IsChosen(field) && !Header.Meanings[column].IsEstablished;

    /// <inheritdoc cref="TableHeader.Offer"/>
    public SettingReference Offer(Field field, int column) => Header.Offer(field, column);

    public bool Has(Field field) => this[field] != Table.NoColumn;

    /// <summary>Whether the field is read, on the user's word, from a column whose header says nothing.</summary>
    public bool HasUnknownHeader(Field field) => Has(field) && !Header.Meanings[this[field]].IsKnown;

    /// <summary>Whether the user has given the field a column, or has left it unread.</summary>
    public bool IsChosen(Field field) => _chosen.Contains(field);

    /// <summary>Whether any of these rows has a duration by machine in the field's column.</summary>
    public bool HasDurationsIn(Field field, IEnumerable<int> rows)
    {
        int column = this[field];
        return column != Table.NoColumn && rows.Any(row => MachineCell.HasDurations(Table, row, column, field));
    }

    /// <summary>The unit that the header of the field's column states.</summary>
    public TimeUnit? UnitOf(Field field) => Has(field) ? Header.Meanings[this[field]].UnitAs(field) : null;

    public Field? FieldOf(int column) => _fields[column];

    /// <summary>Whether the column is read as a field, or by the formula.</summary>
    public bool Reads(int column) => _fields[column] is not null || (Formula?.Columns.Contains(column) ?? false);

    /// <summary>Leaves a field unread, so that its column is only carried along and its cells cannot be bad.</summary>
    public void Ignore(Field field)
    {
        if (Has(field))
        {
            _fields[this[field]] = null;
        }
    }
}
