using Turnwise.Formats.Cells;
using Turnwise.Formats.Tables;
using Turnwise.Planning.Reading.Columns;

namespace Turnwise.Planning.Reading.Jobs;

/// <summary>What all the cells of one column show of how it is written.</summary>
internal sealed class ColumnSurvey
{
    private readonly Table _table;
    private readonly List<int> _rows;
    private readonly HashSet<TimeUnit> _formatUnits = [];
    private bool _hasMidnights;
    private bool _hasOtherTimes;

    private ColumnSurvey(Table table, List<int> rows, Field field, int column)
    {
        _table = table;
        _rows = rows;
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

    /// <summary>The unit that a workbook's formats show, where they show just one.</summary>
    public TimeUnit? SoleFormatUnit => _formatUnits.Count == 1 ? _formatUnits.First() : null;

    /// <summary>The unit of time in the first cell that spells out a rate or a time per piece.</summary>
    public TimeUnit? PaceUnit { get; private set; }

    /// <summary>Whether dates have times, and each is 00:00, which is how databases export a bare day.</summary>
    public bool HasOnlyMidnights => _hasMidnights && !_hasOtherTimes;

    /// <summary>The distances from UTC that its dates state. Null where none does.</summary>
    public HashSet<TimeSpan>? Offsets { get; private set; }

    /// <summary>Whether there are filled cells, and all are like 14:30.</summary>
    public bool LooksLikeTimesOfDay { get; private set; }

    /// <summary>Whether there are filled cells, and all are like 20260316 or 16032026.</summary>
    public bool LooksLikeCompactDates { get; private set; }

    /// <summary>
    /// Whether there are filled cells, and all are like 46097, which is how Excel stores a day of our time.
    /// </summary>
    public bool LooksLikeDayNumbers { get; private set; }

    public static ColumnSurvey Of(Layout layout, Field field, List<int> rows) =>
        Of(layout.Table, layout[field], field, rows);

    /// <summary>Surveys any column as if it held the field.</summary>
    public static ColumnSurvey Of(Table table, int column, Field field, List<int> rows)
    {
        var survey = new ColumnSurvey(table, rows, field, column);
        if (field.NamesMachines)
        {
            survey.AddDurationsByMachine();
        }
        else
        {
            survey.AddCells();
        }

        return survey;
    }

    /// <summary>Takes the cells that are bare digits as dates, which they say nothing of by themselves.</summary>
    public void TakeAsDates()
    {
        HasDates = true;
        foreach (int row in _rows)
        {
            ReadOnlySpan<char> cell = _table[row, Column];
            if (IsCompactDate(cell))
            {
                TryAddDate(row, cell);
            }
        }
    }

    // A spreadsheet drops the first zero of 01042026.
    /// <summary>Whether it has as many digits as 1032026, 20260301 or 20260301143000.</summary>
    private static bool HasDigitsOfDate(ReadOnlySpan<char> cell) =>
        cell.Length is 7 or 8 or 12 or 14 && !cell.ContainsAnyExceptInRange('0', '9');

    private static bool IsCompactDate(ReadOnlySpan<char> cell) =>
        cell is ['2', '0', ..] or ['9', '9', '9', '9', ..] or [.., '2', '0', _, _]
        && (AsDate(cell, DateOrder.DayFirst) ?? AsDate(cell, DateOrder.MonthFirst)) is not null;

    private static bool IsDayNumber(ReadOnlySpan<char> cell) =>
        cell is ['4' or '5', _, _, _, _] or ['4' or '5', _, _, _, _, '.' or ',', ..];

    private static bool IsEndOfDay(ReadOnlySpan<char> cell) => cell.Contains("24:00", StringComparison.Ordinal);

    private static WrittenDate? AsDate(ReadOnlySpan<char> cell, DateOrder order) =>
        DateText.TryRead(cell, order, out WrittenDate date) ? date : null;

    private static Rational? AsNumber(ReadOnlySpan<char> cell, DecimalMark mark) =>
        NumberText.TryRead(cell, mark, out Rational number) ? number : null;

    private static Rational? AsDuration(ReadOnlySpan<char> cell, DecimalMark mark) =>
        DurationText.TryRead(cell, mark, out Rational seconds) ? seconds : null;

    private void AddDurationsByMachine()
    {
        foreach (int row in _rows)
        {
            foreach (MachineChoice choice in MachineCell.Split(_table, row, Column, Field))
            {
                if (choice.Duration is { } duration)
                {
                    AddCell(row, duration);
                }
            }
        }
    }

    private void AddCells()
    {
        bool anyFilled = false;
        bool anyDigits = false;
        bool holdsTimes = Field.Kind == FieldKind.Time;
        bool allHaveDigitsOfDate = holdsTimes;
        int compactDatesLessOthers = 0;
        bool allTimesOfDay = holdsTimes;
        bool allDayNumbers = holdsTimes && !_table.IsJson;
        foreach (int row in _rows)
        {
            ReadOnlySpan<char> cell = _table[row, Column];
            if (cell.IsEmpty)
            {
                continue;
            }

            // A placeholder says nothing of how the other cells are written.
            if (holdsTimes && PlaceholderDates.IsAny(cell))
            {
                continue;
            }

            anyFilled = true;
            allHaveDigitsOfDate = allHaveDigitsOfDate && HasDigitsOfDate(cell);
            compactDatesLessOthers += allHaveDigitsOfDate && IsCompactDate(cell) ? 1 : -1;
            allTimesOfDay = allTimesOfDay && DateText.TryReadTimeOfDay(cell, out _);
            allDayNumbers = allDayNumbers && IsDayNumber(cell);

            // Bare digits, and what the file marks as a number, read the same in every form.
            if (!cell.ContainsAnyExceptInRange('0', '9'))
            {
                anyDigits = true;
            }
            else if (_table.Kind(row, Column) == CellKind.List)
            {
                AddCellsByMachine(row, cell);
            }
            else if (_table.Kind(row, Column) != CellKind.Number)
            {
                AddCell(row, cell);
            }
            else if (Field.HasTimeUnit && char.IsLetter(cell[^1]) && DurationText.SoleUnit(cell) is { } unit)
            {
                _formatUnits.Add(unit);
                HasSpelledUnits = true;
            }
        }

        // One far date or one slip must not make numbers of all the others.
        LooksLikeCompactDates = anyFilled && allHaveDigitsOfDate && compactDatesLessOthers >= 0;
        LooksLikeTimesOfDay = anyFilled && allTimesOfDay;
        LooksLikeDayNumbers = anyFilled && allDayNumbers;
        if (HasDates && anyDigits)
        {
            TakeAsDates();
        }
    }

    private void AddCellsByMachine(int row, ReadOnlySpan<char> cells)
    {
        foreach (Range part in cells.Split(Table.ListSeparator))
        {
            AddCell(row, cells[part]);
        }
    }

    private void AddCell(int row, ReadOnlySpan<char> cell)
    {
        if (Field.Kind == FieldKind.Time && DateText.MayBe(cell) && TryAddDate(row, cell))
        {
            return;
        }

        if (Field.IsPace || Field == Field.Quantity)
        {
            cell = PaceText.Amount(cell, out Pace? pace);
            PaceUnit ??= pace?.Unit;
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
        WrittenDate? monthFirst = DateText.StartsWithYear(cell) ? dayFirst : AsDate(cell, DateOrder.MonthFirst);
        if ((dayFirst ?? monthFirst) is not { } date)
        {
            return false;
        }

        HasDates = true;
        DateOrders.Add(row, dayFirst, monthFirst);
        if (date.Offset is { } offset)
        {
            Offsets ??= [];
            Offsets.Add(offset);
        }

        if (date.HasTime && row < _table.OwnRowCount)
        {
            bool isMidnight = date is { Value.TimeOfDay.Ticks: 0, Offset: null } && !IsEndOfDay(cell);
            _hasMidnights |= isMidnight;
            _hasOtherTimes |= !isMidnight;
        }

        return true;
    }
}
