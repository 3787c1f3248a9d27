using Turnwise.Formats;
using Turnwise.Messages;
using Turnwise.Planning.Cells;
using Turnwise.Planning.Settings;
using Turnwise.Planning.Tables;
using static Turnwise.Messages.Phrases;

namespace Turnwise.Planning.Lists;

/// <summary>How one column writes its numbers and dates.</summary>
internal sealed class ColumnForm(Field field, int column, TimeUnit? unit)
{
    public Field Field => @field;

    public int Column => column;

    /// <summary>The unit that its header states.</summary>
    public TimeUnit? Unit => unit;

    public char Mark { get; set; } = '.';

    public bool DayFirst { get; set; } = true;

    public bool HasDates { get; set; }

    /// <summary>Whether any cell spells out its own unit.</summary>
    public bool HasSpelled { get; set; }

    public Evidence Marks { get; } = new();

    public Evidence Orders { get; } = new();
}

/// <summary>The first row that can be read only one way, only the other way, or both ways with different results.</summary>
internal sealed class Evidence
{
    public int? One { get; private set; }

    public int? Other { get; private set; }

    public int? Either { get; private set; }

    /// <summary>True for the one way, false for the other, null where the cells do not say or disagree.</summary>
    public bool? Verdict => One is null == Other is null ? null : One is not null;

    public void Add(int row, bool one, bool other, bool same)
    {
        (One, Other) = (One ?? (one && !other ? row : null), Other ?? (other && !one ? row : null));
        Either ??= one && other && !same ? row : null;
    }
}

/// <summary>Decides each column's decimal mark and date order from all of its cells, then from the other columns, and otherwise asks.</summary>
internal sealed class ColumnForms(Layout layout, List<int> rows, SettingValues settings, List<Message> notices)
{
    private readonly Table _table = layout.Table;

    public List<ColumnForm> Decide()
    {
        List<ColumnForm> forms = [];
        foreach (Field field in Field.All)
        {
            if (field.Kind != FieldKind.Text && layout[field] >= 0)
            {
                forms.Add(Survey(new ColumnForm(field, layout[field], layout.UnitOf(field))));
            }
        }

        foreach (ColumnForm form in forms)
        {
            // A comma-separated file with no decimal comma in it is plain CSV, where 1.250 is one and a quarter.
            bool plain =
                _table.IsJson
                || (_table.Separator is ',' && form.Marks.Either is int row && _table[row, form.Column].Contains('.'));
            form.Mark =
                settings.One(Setting.Decimal) is { } mark ? (mark == "point" ? '.' : ',')
                : Settle(
                    form,
                    forms,
                    other => other.Marks,
                    plain ? true : null,
                    Setting.Decimal,
                    "a decimal point",
                    "a decimal comma"
                )
                    ? '.'
                : ',';
            bool dotted = form.Orders.Either is int first && DateText.IsDotted(_table[first, form.Column]);
            form.DayFirst = settings.One(Setting.DateOrder) is { } order
                ? order == "dmy"
                : Settle(
                    form,
                    forms,
                    other => other.Orders,
                    dotted ? true : null,
                    Setting.DateOrder,
                    "the day first",
                    "the month first"
                );
        }

        return forms;
    }

    private ColumnForm Survey(ColumnForm form)
    {
        bool compact = form.Field.Kind == FieldKind.Time,
            serial = compact && !_table.IsJson,
            any = false;
        foreach (int row in rows)
        {
            ReadOnlySpan<char> cell = _table[row, form.Column];
            if (cell.IsEmpty)
            {
                continue;
            }

            any = true;
            compact = compact && cell is ['2', '0', _, _, _, _, _, _] && DateText.TryRead(cell, true, out _);
            serial = serial && cell is ['4' or '5', _, _, _, _] or ['4' or '5', _, _, _, _, '.' or ',', ..];
            if (_table.Kind(row, form.Column) != CellKind.Number && cell.ContainsAnyExceptInRange('0', '9'))
            {
                Survey(form, row, cell);
            }
        }

        // Numbers that look like dates are dates only in a list that is known to have a calendar.
        form.HasDates |= any && compact && settings.Has(Setting.Start);
        if (any && serial && !form.HasDates && form.Unit is null && settings.Has(Setting.Start))
        {
            throw layout.Refuse(
                [
                    new CellFault(
                        rows.Find(row => !_table[row, form.Column].IsEmpty),
                        form.Column,
                        "these numbers look like Excel's day numbers. If they are dates, format the cells as dates; if they are times from the start, put their unit in the header, as in \"due (min)\"."
                    ),
                ],
                1
            );
        }

        if (any && !form.HasDates && (compact || (serial && _table.Sheet is not null)))
        {
            notices.Add(
                $"Column {Quote(layout.Headers[form.Column])} was read as plain numbers, although they look like dates. "
                    + (
                        compact
                            ? "If they are, give --start."
                            : "If they are, format the cells as dates and save the file again."
                    )
            );
        }

        return form;
    }

    private static void Survey(ColumnForm form, int row, ReadOnlySpan<char> cell)
    {
        if (form.Field.Kind == FieldKind.Time && DateText.MayBe(cell))
        {
            bool dmy = DateText.TryRead(cell, dayFirst: true, out WrittenDate first),
                mdy = dmy;
            WrittenDate second = first;
            mdy = cell is ['1' or '2', _, >= '0' and <= '9', _, '-', ..]
                ? mdy
                : DateText.TryRead(cell, dayFirst: false, out second);
            if (dmy || mdy)
            {
                form.HasDates = true;
                form.Orders.Add(row, dmy, mdy, first == second);
                return;
            }
        }

        bool point = NumberText.TryRead(cell, '.', out Rational one),
            comma = NumberText.TryRead(cell, ',', out Rational other);
        if (!point && !comma && form.Field.Kind != FieldKind.Number)
        {
            (point, comma) = (DurationText.TryRead(cell, '.', out one), DurationText.TryRead(cell, ',', out other));
            form.HasSpelled |= point || comma;
        }

        form.Marks.Add(row, point, comma, one == other);
    }

    private bool Settle(
        ColumnForm form,
        List<ColumnForm> forms,
        Func<ColumnForm, Evidence> of,
        bool? usual,
        Setting setting,
        string one,
        string other
    )
    {
        Evidence evidence = of(form);
        if (evidence is { One: int first, Other: int second })
        {
            throw Refuse(
                Math.Max(first, second),
                $"the column mixes two forms: {Cell(first)} in {_table.Place(first)} has {one}, and {Cell(second)} in {_table.Place(second)} has {other}. Write them alike."
            );
        }

        if (evidence.Verdict is not null || evidence.Either is not int row)
        {
            return evidence.Verdict ?? true;
        }

        bool? elsewhere = forms.Select(column => of(column).Verdict).OfType<bool>().Distinct().ToArray() is [bool only]
            ? only
            : null;
        if (elsewhere is bool borrowed && borrowed != usual)
        {
            notices.Add(
                $"Read {Cell(row)} in column {Quote(layout.Headers[form.Column])} with {(borrowed ? one : other)}, as in the other columns. {setting.Option} changes that."
            );
        }

        return elsewhere
            ?? usual
            ?? throw Refuse(
                row,
                $"{Cell(row)} could have {one} or {other}, and no other cell settles it. Say which with {setting.Option} {setting.Choices[0]} or {setting.Option} {setting.Choices[1]}."
            );

        string Cell(int at) => Quote(_table.Text(at, form.Column));

        InputException Refuse(int at, string text) =>
            layout.Refuse([new CellFault(at, form.Column, text)], 1, setting.Name);
    }
}
