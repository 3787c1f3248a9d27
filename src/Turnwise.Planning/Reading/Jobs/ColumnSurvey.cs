using Turnwise.Formats.Cells;
using Turnwise.Formats.Tables;
using Turnwise.Planning.Reading.Columns;

namespace Turnwise.Planning.Reading.Jobs;

/// <summary>What all the cells of one column show of how it is written.</summary>
internal sealed class ColumnSurvey
{
    private ColumnSurvey(Field field, int column)
    {
        Field = field;
        Column = column;
    }

    public Field Field { get; }

    public int Column { get; }

    public Evidence<DecimalMark> Marks { get; } = new(DecimalMark.Point, DecimalMark.Comma);

    public Evidence<DateOrder> DateOrders { get; } = new(DateOrder.DayFirst, DateOrder.MonthFirst);

    /// <summary>Whether the column is read as dates.</summary>
    public bool HasDates { get; private set; }

    /// <summary>Whether any cell spells out its own unit.</summary>
    public bool HasSpelledUnits { get; private set; }

    /// <summary>Whether there are filled cells, and all are like 20260316.</summary>
    public bool LooksLikeCompactDates { get; private set; }

    /// <summary>
    /// Whether there are filled cells, and all are like 46097, which is how Excel stores a day of our time.
    /// </summary>
    public bool LooksLikeDayNumbers { get; private set; }

    public static ColumnSurvey Of(Layout layout, Field field, List<int> rows)
    {
        var survey = new ColumnSurvey(field, layout[field]);
        if (field.NamesMachines)
        {
            survey.AddDurationsByMachine(layout.Table, rows);
        }
        else
        {
            survey.AddCells(layout.Table, rows);
        }

        return survey;
    }

    public void TakeAsDates() => HasDates = true;

    private static bool IsCompactDate(ReadOnlySpan<char> cell) =>
        cell is ['2', '0', _, _, _, _, _, _] && DateText.TryRead(cell, DateOrder.DayFirst, out _);

    private static bool IsDayNumber(ReadOnlySpan<char> cell) =>
        cell is ['4' or '5', _, _, _, _] or ['4' or '5', _, _, _, _, '.' or ',', ..];

    private static bool StartsWithYear(ReadOnlySpan<char> cell) =>
        cell is ['1' or '2', _, >= '0' and <= '9', _, '-', ..];

    private static WrittenDate? AsDate(ReadOnlySpan<char> cell, DateOrder order) =>
        DateText.TryRead(cell, order, out WrittenDate date) ? date : null;

    private static Rational? AsNumber(ReadOnlySpan<char> cell, DecimalMark mark) =>
        NumberText.TryRead(cell, mark, out Rational number) ? number : null;

    private static Rational? AsDuration(ReadOnlySpan<char> cell, DecimalMark mark) =>
        DurationText.TryRead(cell, mark, out Rational seconds) ? seconds : null;

    private void AddDurationsByMachine(Table table, List<int> rows)
    {
        foreach (int row in rows)
        {
            foreach (MachineChoice choice in MachineCell.Split(table, row, Column, Field))
            {
                if (choice.Duration is { } duration)
                {
                    AddCell(row, duration);
                }
            }
        }
    }

    private void AddCells(Table table, List<int> rows)
    {
        bool anyFilled = false;
        bool allCompactDates = Field.Kind == FieldKind.Time;
        bool allDayNumbers = Field.Kind == FieldKind.Time && !table.IsJson;
        foreach (int row in rows)
        {
            ReadOnlySpan<char> cell = table[row, Column];
            if (cell.IsEmpty)
            {
                continue;
            }

            anyFilled = true;
            allCompactDates = allCompactDates && IsCompactDate(cell);
            allDayNumbers = allDayNumbers && IsDayNumber(cell);

            // Bare digits, and what the file marks as a number, read the same in every form.
            if (table.Kind(row, Column) != CellKind.Number && cell.ContainsAnyExceptInRange('0', '9'))
            {
                AddCell(row, cell);
            }
        }

        LooksLikeCompactDates = anyFilled && allCompactDates;
        LooksLikeDayNumbers = anyFilled && allDayNumbers;
    }

    private void AddCell(int row, ReadOnlySpan<char> cell)
    {
        if (Field.Kind == FieldKind.Time && DateText.MayBe(cell) && TryAddDate(row, cell))
        {
            return;
        }

        Rational? withPoint = AsNumber(cell, DecimalMark.Point);
        Rational? withComma = AsNumber(cell, DecimalMark.Comma);
        if (withPoint is null && withComma is null && (Field.HasTimeUnit || Field.NamesMachines))
        {
            withPoint = AsDuration(cell, DecimalMark.Point);
            withComma = AsDuration(cell, DecimalMark.Comma);
            HasSpelledUnits |= withPoint is not null || withComma is not null;
        }

        Marks.Add(row, withPoint, withComma);
    }

    private bool TryAddDate(int row, ReadOnlySpan<char> cell)
    {
        // A date with the year first is the same in both orders, and is common enough to be worth reading only once.
        WrittenDate? dayFirst = AsDate(cell, DateOrder.DayFirst);
        WrittenDate? monthFirst = StartsWithYear(cell) ? dayFirst : AsDate(cell, DateOrder.MonthFirst);
        if (dayFirst is null && monthFirst is null)
        {
            return false;
        }

        HasDates = true;
        DateOrders.Add(row, dayFirst, monthFirst);
        return true;
    }
}
