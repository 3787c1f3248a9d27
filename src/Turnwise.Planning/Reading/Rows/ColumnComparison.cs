using Turnwise.Formats;
using Turnwise.Formats.Cells;
using Turnwise.Formats.Tables;
using Turnwise.Planning.Reading.Columns;
using Turnwise.Planning.Settings;

namespace Turnwise.Planning.Reading.Rows;

/// <summary>What a comparison makes of one cell.</summary>
internal enum CellOutcome : byte
{
    Blank,
    Unreadable,
    Fails,
    Passes,
}

/// <summary>
/// Compares a column's cells with a number, a duration or a date. It reads them in the way that fits most of them, and
/// refuses where two ways fit alike and would pick different rows.
/// </summary>
internal sealed class ColumnComparison
{
    private readonly Layout _layout;
    private readonly Table _table;
    private readonly RowCondition _condition;
    private readonly SettingValues _settings;
    private readonly TimeUnit? _unit;
    private readonly bool _bareDateIsEndOfDay;
    private readonly CellOutcome[] _outcomes;

    public ColumnComparison(Layout layout, RowCondition condition, SettingValues settings)
    {
        _layout = layout;
        _table = layout.Table;
        _condition = condition;
        _settings = settings;
        _unit = layout.Header.Meanings[Column].UnitAs(layout.FieldOf(Column) ?? Field.Duration)
            ?? TimeUnit.Find(settings.One(Setting.Unit));
        _bareDateIsEndOfDay = Column == layout[Field.Due] || Column == layout[Field.Deadline];
        _outcomes = Choose([.. AmountReadings(), .. DateReadings()]);
    }

    public int Column => _condition.Column;

    private string Header => _layout.Headers[Column];

    public CellOutcome Of(int row) => _outcomes[row];

    private static TWay[] Ways<TWay>(TWay? stated)
        where TWay : struct, Enum => stated is { } way ? [way] : Enum.GetValues<TWay>();

    private static WrittenDate? AsDate(ReadOnlySpan<char> text, DateOrder order) =>
        DateText.TryRead(text, order, out WrittenDate date) ? date : null;

    private CellOutcome[] Choose(Reading[] readings)
    {
        if (readings.Length == 0)
        {
            throw _settings.Refuse(Setting.Where, FilterMessages.BoundNotComparable(_condition.Value));
        }

        int most = readings.Max(reading => reading.ReadCells);
        if (most == 0)
        {
            IEnumerable<string> cells = _layout.BodyRows.Select(row => _table.Text(row, Column));
            throw _settings.Refuse(Setting.Where, FilterMessages.ColumnNotComparable(Header, _condition.Value, cells));
        }

        Reading[] best = Array.FindAll(readings, reading => reading.ReadCells == most);
        if (Array.Find(best, reading => reading.IsUsual) is { } usual)
        {
            return usual.Outcomes;
        }

        if (Array.Find(best, other => !other.Outcomes.SequenceEqual(best[0].Outcomes)) is { } rival)
        {
            throw new InputException(FilterMessages.ComparisonIsAmbiguous(Header, rival.Setting))
            {
                Setting = rival.Setting.Name,
            };
        }

        return best[0].Outcomes;
    }

    private IEnumerable<Reading> AmountReadings()
    {
        bool isPlain = _table.Separator == ',' || _table.IsJson;
        foreach (DecimalMark mark in Ways(_settings.StatedDecimalMark))
        {
            // A setting has a decimal point, unless it has a comma as the cells may.
            if (AsAmount(_condition.Value, _condition.Value.Contains(',') ? mark : DecimalMark.Point) is { } bound)
            {
                CellOutcome[] outcomes = Outcomes(row => CompareAmount(row, mark, bound));
                yield return new Reading(outcomes, Setting.Decimal, IsUsual: isPlain && mark == DecimalMark.Point);
            }
        }
    }

    private IEnumerable<Reading> DateReadings()
    {
        foreach (DateOrder order in Ways(_settings.StatedDateOrder))
        {
            DateOrder other = order == DateOrder.DayFirst ? DateOrder.MonthFirst : DateOrder.DayFirst;
            if ((AsDate(_condition.Value, order) ?? AsDate(_condition.Value, other)) is { } bound)
            {
                bool isDotted =
                    DateText.IsDotted(_condition.Value)
                    || _layout.BodyRows.Any(row => DateText.IsDotted(_table[row, Column]));
                CellOutcome[] outcomes = Outcomes(row => CompareDate(row, order, bound));
                yield return new Reading(outcomes, Setting.DateOrder, IsUsual: isDotted && order == DateOrder.DayFirst);
            }
        }
    }

    private CellOutcome[] Outcomes(Func<int, int?> compare)
    {
        var outcomes = new CellOutcome[_table.RowCount];
        foreach (int row in _layout.BodyRows)
        {
            ReadOnlySpan<char> cell = _table[row, Column];
            if (cell.IsEmpty || (DateText.MayBe(cell) && PlaceholderDates.IsUnset(cell)))
            {
                continue;
            }

            outcomes[row] = compare(row) switch
            {
                null => CellOutcome.Unreadable,
                int comparison when _condition.Holds(comparison) => CellOutcome.Passes,
                _ => CellOutcome.Fails,
            };
        }

        return outcomes;
    }

    private int? CompareAmount(int row, DecimalMark mark, Amount bound)
    {
        DecimalMark ownMark = _table.Kind(row, Column) == CellKind.Number ? DecimalMark.Point : mark;
        if (AsAmount(_table[row, Column], ownMark) is not { } amount)
        {
            return null;
        }

        // Zero is the same in every unit.
        bool isComparable = amount.IsInSeconds == bound.IsInSeconds || amount.Value.IsZero || bound.Value.IsZero;
        return isComparable ? amount.Value.CompareTo(bound.Value) : null;
    }

    private Amount? AsAmount(ReadOnlySpan<char> text, DecimalMark mark)
    {
        if (NumberText.TryRead(PaceText.Amount(text, out _), mark, out Rational number))
        {
            return new Amount(number * (_unit?.Seconds ?? 1), IsInSeconds: _unit is not null);
        }

        return DurationText.TryRead(text, mark, out Rational seconds) ? new Amount(seconds, IsInSeconds: true) : null;
    }

    private int? CompareDate(int row, DateOrder order, WrittenDate bound)
    {
        if (PlaceholderDates.IsLast(_table[row, Column]))
        {
            return 1;
        }

        if (AsDate(_table[row, Column], order) is not { } date)
        {
            return null;
        }

        if (!bound.HasTime)
        {
            return date.Value.Date.CompareTo(bound.Value);
        }

        TimeSpan restOfDay = _bareDateIsEndOfDay && !date.HasTime ? TimeSpan.FromDays(1) : TimeSpan.Zero;
        TimeSpan offsets = (date.Offset - bound.Offset) ?? TimeSpan.Zero;
        return (date.Value - bound.Value + restOfDay - offsets).CompareTo(TimeSpan.Zero);
    }

    private readonly record struct Amount(Rational Value, bool IsInSeconds);

    /// <summary>What comes of reading the column in one way, and the setting that picks among such ways.</summary>
    private sealed record Reading(CellOutcome[] Outcomes, Setting Setting, bool IsUsual)
    {
        public int ReadCells { get; } = Outcomes.Count(outcome => outcome is CellOutcome.Fails or CellOutcome.Passes);
    }
}
