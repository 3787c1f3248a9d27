using Turnwise.Formats;
using Turnwise.Messages;
using Turnwise.Planning.Cells;
using Turnwise.Planning.Settings;
using Turnwise.Planning.Tables;
using static Turnwise.Messages.Phrases;

namespace Turnwise.Planning.Lists;

/// <summary>Where a table's header is, and which column is read as what.</summary>
internal sealed class Layout
{
    private readonly Field?[] _fields;
    private readonly Header[] _read;

    private Layout(Table table, SettingValues settings)
    {
        Table = table;
        (HeaderRow, Score) = Header.Find(table, settings.Pairs(Setting.Column).ConvertAll(choice => choice.Value));
        Headers = table.Count == 0 ? [] : table.Texts(HeaderRow);
        _read = Array.ConvertAll(Headers, Header.Read);
        _fields = new Field?[Headers.Length];

        // Some exports put the units in a row of their own.
        for (int column = 0; column < Headers.Length && HeaderRow + 1 < table.Count && !table.IsJson; column++)
        {
            if (
                _read[column].Field?.Kind is FieldKind.Duration or FieldKind.Time
                && table[HeaderRow + 1, column] is { Length: < 12 } cell
                && !cell.ContainsAnyInRange('0', '9')
                && TimeUnit.Find(Header.Fold(cell)) is { } unit
            )
            {
                (_read[column], HasUnitsRow) = (
                    _read[column] with
                    {
                        Unit = unit,
                    },
                    HasUnitsRow || _read[column].Field == Field.Duration
                );
            }
        }
    }

    public Table Table { get; }

    public int HeaderRow { get; }

    public string[] Headers { get; }

    public bool HasUnitsRow { get; }

    /// <summary>The notice of which column was read as what, if there was need of one.</summary>
    public string? Reading { get; private set; }

    private int Score { get; }

    /// <summary>The field's column, or -1.</summary>
    public int this[Field field] => Array.IndexOf(_fields, field);

    /// <summary>Finds the table that holds the jobs, and reads its header.</summary>
    public static Layout Of(IReadOnlyList<Table> tables, SettingValues settings, List<Message> notices)
    {
        Layout layout = Choose(tables, settings, notices);
        layout.Assign(settings);
        return layout;
    }

    public TimeUnit? UnitOf(Field field) => this[field] < 0 ? null : _read[this[field]].Unit;

    public Field? FieldOf(int column) => _fields[column];

    /// <summary>The column of a header that the user names.</summary>
    public int Column(string header, Setting setting, SettingValues settings)
    {
        int column = Array.IndexOf(Headers, header);
        column =
            column >= 0
                ? column
                : Array.FindIndex(Headers, known => known.Equals(header, StringComparison.OrdinalIgnoreCase));
        column =
            column >= 0
                ? column
                : Array.FindIndex(Headers, known =>
                    Header.Fold(known) is not "" and var folded && folded == Header.Fold(header)
                );
        return column >= 0
            ? column
            : throw settings.Refuse(setting, $"{Table.Name} has no column {Quote(header)}.{Suggest(header, Headers)}");
    }

    /// <summary>Stops the reader from using a column that no setting needs, so that its cells cannot be bad.</summary>
    public void Ignore(Field field)
    {
        if (this[field] >= 0)
        {
            _fields[this[field]] = null;
        }
    }

    public InputException Refuse(IReadOnlyList<CellFault> faults, long count, string? setting = null)
    {
        const int Screenful = 20;
        IEnumerable<string> lines = faults
            .Take(Screenful)
            .Select(fault =>
                $"{Table.Place(fault.Row)}{(fault.Column < 0 ? "" : $", {(Table.IsJson ? "key" : "column")} {Quote(Headers[fault.Column])}")}: {fault.Reason}"
            );
        string message =
            count == 1
                ? $"{Table.Name}, {lines.First()}"
                : $"{Table.Name} has {Count(count, "fault")}:\n  {string.Join("\n  ", lines)}{(count > Screenful ? $"\n  and {Number(count - Screenful)} more." : "")}";
        return new InputException(message) { Faults = faults, Setting = setting };
    }

    public void RequireDuration()
    {
        if (this[Field.Duration] < 0)
        {
            string example = Array.Find(Headers, header => Nearest(header, ["duration"]) is not null) ?? "HEADER";
            throw new InputException(
                $"{Table.Name} has no column that is known as the duration. Its headers are {List(Headers.Select(Quote), 30)}.\n"
                    + $"Name it with --column \"duration={example}\", and likewise id, agent, due and weight."
            )
            {
                Setting = Setting.Column.Name,
            };
        }
    }

    /// <summary>Says which column was read as what, unless all have their own names.</summary>
    public void Describe(SettingValues settings, List<Message> notices)
    {
        List<string> read = [],
            carried = [];
        bool plain = true;
        for (int column = 0; column < Headers.Length; column++)
        {
            Field? field = FieldOf(column);
            plain &= Headers[column] == (field ?? _read[column].Field)?.Name || Headers[column] == "";
            if (field is not null && Headers[column] != field.Name)
            {
                read.Add(
                    $"{Quote(Headers[column])} as {field.Name}{(UnitOf(field) is { } unit ? $" in {unit.Name}" : "")}"
                );
            }
            else if (field is null && Headers[column] != "")
            {
                carried.Add(Quote(Headers[column]));
            }
        }

        if (!plain && !Table.IsJson)
        {
            notices.Add(
                Reading =
                    $"Read {(read.Count > 0 ? List(read, 12) : "the columns by their own names")}{(Table.Sheet is null ? "" : $" from sheet {Quote(Table.Sheet)}")}."
                    + (
                        carried.Count == 0
                            ? ""
                            : $" Carried along but not used: {List(carried)}; --column changes that."
                    )
            );
        }

        foreach (Field field in Table.IsJson || carried.Count == 0 ? [] : (Field[])[Field.Agent, Field.Due])
        {
            if (this[field] < 0 && !settings.Pairs(Setting.Column).Exists(choice => choice.Name == field.Name))
            {
                notices.Add(
                    $"No column is known as the {(field == Field.Agent ? "agent, so all jobs belong to one" : "due date")}. Name one with --column {field.Name}=HEADER."
                );
            }
        }
    }

    private static Layout Choose(IReadOnlyList<Table> tables, SettingValues settings, List<Message> notices)
    {
        if (settings.One(Setting.Sheet) is { } name)
        {
            Table? named = tables.FirstOrDefault(table =>
                string.Equals(table.Sheet, name, StringComparison.OrdinalIgnoreCase)
            )
                ?? (
                    tables[0].Sheet is not null && int.TryParse(name, out int place)
                        ? tables.ElementAtOrDefault(place - 1)
                        : null
                );
            return new Layout(
                named
                    ?? throw settings.Refuse(
                        Setting.Sheet,
                        tables[0].Sheet is null
                            ? $"{tables[0].Name} is not a workbook."
                            : $"There is no sheet {Quote(name)}.{Suggest(name, [.. tables.Select(table => table.Sheet ?? "")])}"
                    ),
                settings
            );
        }

        if (tables.Count == 1)
        {
            return new Layout(tables[0], settings);
        }

        Layout[] layouts =
        [
            .. tables
                .Select(table => new Layout(table, settings))
                .OrderByDescending(layout =>
                    layout.HeaderRow + 1 < layout.Table.Count ? layout.Score : Math.Min(layout.Score, 1)
                ),
        ];
        string[] rivals =
        [
            .. layouts
                .Where(layout => layout.Score > 1 && layout.HeaderRow + 1 < layout.Table.Count)
                .Select(layout => Quote(layout.Table.Sheet)),
        ];
        if (rivals.Length > 1 && layouts[0].Score == layouts[1].Score)
        {
            throw new InputException($"The sheets {List(rivals)} all look like job lists. Choose one with --sheet.")
            {
                Setting = Setting.Sheet.Name,
            };
        }

        if (rivals.Length > 1)
        {
            notices.Add(
                $"Read sheet {rivals[0]}, not {List(rivals[1..], last: "or")}. To choose another, use --sheet."
            );
        }

        return layouts[0];
    }

    private void Assign(SettingValues settings)
    {
        List<Field> chosen = [];
        foreach ((string name, string header) in settings.Pairs(Setting.Column))
        {
            Field field = Array.Find(Field.All, known => Header.Fold(known.Name) == Header.Fold(name))
                ?? throw settings.Refuse(
                    Setting.Column,
                    $"There is no field {Quote(name)}.{Suggest(name, [.. Field.All.Select(known => known.Name)])}"
                );
            chosen.Add(
                !chosen.Contains(field)
                    ? field
                    : throw settings.Refuse(Setting.Column, $"It is given more than once for {field.Name}.")
            );
            if (header != "" && Column(header, Setting.Column, settings) is int column)
            {
                _fields[column] = _fields[column] is not { } other
                    ? field
                    : throw settings.Refuse(
                        Setting.Column,
                        $"Column {Quote(header)} cannot be both {other.Name} and {field.Name}."
                    );
            }
        }

        // The columns that a JSON job carries along come after its fields, and are never read as one.
        for (
            int column = 0;
            column < Math.Min(Headers.Length, Table.IsJson ? Field.All.Length : int.MaxValue);
            column++
        )
        {
            if (_fields[column] is not null || _read[column].Field is not { } field || chosen.Contains(field))
            {
                continue;
            }

            int rival = this[field];
            if (rival >= 0 && _read[column].Rank == _read[rival].Rank && field != Field.Family)
            {
                throw new InputException(
                    $"{Table.Name}: columns {rival + 1} and {column + 1}, {Quote(Headers[rival])} and {Quote(Headers[column])}, could both be the {field.Name}. "
                        + "Choose with --column, or rename one."
                )
                {
                    Setting = Setting.Column.Name,
                };
            }

            if (rival < 0 || _read[column].Rank < _read[rival].Rank)
            {
                Ignore(field);
                _fields[column] = field;
            }
        }
    }
}
