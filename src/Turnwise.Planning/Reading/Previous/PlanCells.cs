using Turnwise.Formats;
using Turnwise.Formats.Cells;
using Turnwise.Formats.Tables;
using Turnwise.Messages;
using Turnwise.Planning.Reading.Columns;
using Turnwise.Planning.Reading.Jobs;
using Turnwise.Planning.Reading.SecondFiles;
using Turnwise.Planning.Settings;

namespace Turnwise.Planning.Reading.Previous;

/// <summary>
/// Reads the times and the wear in an exported schedule, which a spreadsheet may since have saved in its own way. The
/// columns that it carries along are found by today's headers.
/// </summary>
internal sealed class PlanCells
{
    private readonly Layout _layout;
    private readonly Table _table;
    private readonly TodaysList _today;
    private readonly int _start;
    private readonly int _end;
    private readonly int _due;
    private readonly int _family;
    private readonly int _quantity;
    private readonly int _runningTime;
    private readonly int _sinceMaintenance;
    private readonly int _currentFamily;
    private readonly ColumnForm? _dueForm;

    private readonly DecimalMark _mark;
    private readonly DateOrder _dateOrder;
    private readonly DateOrder _dueDateOrder;
    private readonly bool _dueMidnightsAreDays;

    public PlanCells(Layout layout, List<int> rows, TodaysList today, SettingValues settings)
    {
        _layout = layout;
        _table = layout.Table;
        _today = today;
        _end = OrderTable.ColumnCalled(PlanKeys.End, layout);
        _start = OrderTable.ColumnCalled(PlanKeys.Start, layout);
        if (_start == Table.NoColumn || _end == Table.NoColumn)
        {
            _start = Table.NoColumn;
            _end = Table.NoColumn;
        }

        _due = CarriedColumn(Field.Due);
        _family = CarriedColumn(Field.Family);
        _quantity = CarriedColumn(Field.Quantity);
        _runningTime = OrderTable.ColumnCalled(PlanKeys.RunningTimeHeader, layout);
        _sinceMaintenance = OrderTable.ColumnCalled(PlanKeys.SinceMaintenanceHeader, layout);
        _currentFamily = OrderTable.ColumnCalled(PlanKeys.CurrentFamilyHeader, layout);
        _dueForm = today.FormOf(Field.Due);

        ColumnSurvey[] times = [Survey(_start), Survey(_end)];
        RequireNoDayNumbers(times[0], rows);
        int[] amounts = [_runningTime, _sinceMaintenance, _quantity, _due, CarriedColumn(Field.Duration)];
        _mark = FindMark(times.Concat(amounts.Select(Survey)), settings);
        _dateOrder = FindDateOrder(times, settings);
        ColumnSurvey dueDates = Survey(_due);
        _dueDateOrder = dueDates.DateOrders.Verdict ?? _dueForm?.DateOrder ?? _dateOrder;

        // Today's list may have gained a time of day, and the plan may have one from a promised order.
        bool hasOnlyMidnights = dueDates.HasOnlyMidnights || _dueForm is { Survey.HasOnlyMidnights: true };
        _dueMidnightsAreDays = hasOnlyMidnights && !today.Layout.Table.IsJson;

        ColumnSurvey Survey(int column) => ColumnSurvey.Of(_table, column, Field.Due, rows);
    }

    public MachineState ReadState(int row) =>
        new(
            ReadAmount(row, _sinceMaintenance),
            _table[row, _currentFamily].IsEmpty ? null : Family(row, _currentFamily)
        );

    public WrittenJob WithDetails(WrittenJob job, int row) =>
        job with
        {
            Start = ReadTime(row, _start),
            End = ReadTime(row, _end),
            Due = ReadDue(row),
            Wear = new JobWear(
                _family == Table.NoColumn ? null : Family(row, _family),
                _quantity == Table.NoColumn ? null : LeftOutRows.Pieces(_table[row, _quantity], MarkOf(row, _quantity)),
                ReadAmount(row, _runningTime)
            ),
        };

    private int CarriedColumn(Field field)
    {
        Layout list = _today.Layout;
        if (!list.Has(field))
        {
            return Table.NoColumn;
        }

        int column = Array.IndexOf(_layout.Headers, list.Headers[list[field]]);
        return column == Table.NoColumn ? _layout[field] : column;
    }

    private void RequireNoDayNumbers(ColumnSurvey starts, List<int> rows)
    {
        if (starts.LooksLikeDayNumbers && _today.Clock.Calendar is not null)
        {
            throw Refuse(rows[0], _start, PreviousPlanMessages.PlanHasDayNumbers(), Setting.Previous);
        }
    }

    /// <summary>
    /// An export has decimal points, whatever the list had. A spreadsheet that uses commas has semicolons.
    /// </summary>
    private DecimalMark FindMark(IEnumerable<ColumnSurvey> surveys, SettingValues settings)
    {
        DecimalMark usual = _table.Separator == ';' ? DecimalMark.Comma : DecimalMark.Point;
        return surveys.Select(survey => survey.Marks.Verdict).FirstOrDefault(mark => mark is not null)
            ?? (_layout.IsSchedule ? usual : settings.StatedDecimalMark ?? usual);
    }

    private DateOrder FindDateOrder(ColumnSurvey[] surveys, SettingValues settings)
    {
        DateOrder? shown = surveys
            .Select(survey => survey.DateOrders.Verdict)
            .FirstOrDefault(order => order is not null);
        if ((shown ?? settings.StatedDateOrder ?? _today.Clock.ListDateOrder) is { } order)
        {
            return order;
        }

        if (surveys[0].DateOrders.AmbiguousRow is int row && !DateText.IsDotted(_table[row, _start]))
        {
            Message reason = FormMessages.AmbiguousCell(
                _table.Text(row, _start),
                FormMessages.TheDayFirst(),
                FormMessages.TheMonthFirst(),
                Setting.DateOrder
            );
            throw Refuse(row, _start, reason, Setting.DateOrder);
        }

        return DateOrder.DayFirst;
    }

    private string Family(int row, int column) =>
        OrderTable.WithoutApostrophe(_table.Text(row, column), _today.Listed.Families.Contains);

    private DecimalMark MarkOf(int row, int column) =>
        _table.Kind(row, column) == CellKind.Number ? DecimalMark.Point : _mark;

    private Rational? ReadNumber(int row, int column) => PlanNumbers.Read(_table[row, column], MarkOf(row, column));

    private Rational? ReadAmount(int row, int column)
    {
        if (_table[row, column].IsEmpty)
        {
            return null;
        }

        return ReadNumber(row, column) is { Sign: >= 0 } amount
            ? amount
            : throw Unexpected(row, column, PreviousPlanMessages.AnAmountOfWear());
    }

    private WrittenTime? ReadTime(int row, int column)
    {
        ReadOnlySpan<char> cell = _table[row, column];
        if (cell.IsEmpty)
        {
            return null;
        }

        if (ReadNumber(row, column) is { } number)
        {
            return WrittenTime.Of(number);
        }

        if (DateText.TryRead(cell, _dateOrder, out WrittenDate date))
        {
            return WrittenTime.Of(date);
        }

        // Another table's columns of that name may hold anything.
        return _layout.IsSchedule ? throw Unexpected(row, column, PreviousPlanMessages.ATimeOfAPlan()) : null;
    }

    /// <summary>Null for a cell that is not like today's, whose due date then stands for it.</summary>
    private WrittenTime? ReadDue(int row)
    {
        ReadOnlySpan<char> cell = _table[row, _due];
        if (_dueForm is null || cell.IsEmpty || DateReader.StandsForNone(cell, _dueForm, BareDate.EndOfDay))
        {
            return null;
        }

        if (!_dueForm.HasDates)
        {
            var clock = new Clock(_today.Clock.Unit, Calendar: null);
            bool isNumber = clock.TryReadDuration(cell, MarkOf(row, _due), _dueForm.Unit, out Rational due);
            return isNumber && !_dueForm.Survey.LooksLikeTimesOfDay ? WrittenTime.Of(due) : null;
        }

        if (!DateText.TryRead(cell, _dueDateOrder, out WrittenDate date))
        {
            return null;
        }

        bool isDay = !date.HasTime || (_dueMidnightsAreDays && date.Value.TimeOfDay == TimeSpan.Zero);
        return WrittenTime.Of(isDay ? date with { Value = date.Value.Date.AddDays(1) } : date);
    }

    private InputException Unexpected(int row, int column, Message expected) =>
        Refuse(row, column, CellMessages.ExpectedButFound(expected, _table.Text(row, column)), Setting.Previous);

    /// <summary>The refusal carries no faults, which would be taken for those of the job list.</summary>
    private InputException Refuse(int row, int column, Message reason, Setting remedy) =>
        new(CellFaults.Refuse(_layout, new CellFault(row, column, reason)).Reason) { Setting = remedy.Name };
}
