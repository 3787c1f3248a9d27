using Turnwise.Formats.Cells;
using Turnwise.Formats.Tables;
using Turnwise.Planning.Reading.Columns;
using Turnwise.Planning.Settings;

namespace Turnwise.Planning.Reading.Jobs;

/// <summary>
/// Reads the cells that hold durations and times, in the problem's unit. A bad cell is added to the faults.
/// </summary>
internal sealed class TimeReader(
    Table table,
    List<ColumnForm> forms,
    Clock clock,
    SettingValues settings,
    CellFaults faults
)
{
    private readonly bool _unitIsStated = settings.Has(Setting.Unit);
    private readonly bool _runTimesSpellUnits = forms.Exists(form => form.HoldsRunTimes && form.HasSpelledUnits);
    private int _dueDates;
    private int _dueDatesAtMidnight;

    /// <summary>Whether there were due dates, and each had the time 00:00, as databases export a bare day.</summary>
    public bool AllDueAtMidnight => _dueDates > 0 && _dueDatesAtMidnight == _dueDates;

    public Rational ReadDuration(int row, ColumnForm form) => ReadDuration(row, form, table[row, form.Column]);

    /// <summary>Reads a duration that is a cell, or a part of one.</summary>
    public Rational ReadDuration(int row, ColumnForm form, ReadOnlySpan<char> cell)
    {
        DecimalMark mark = form.MarkOf(table, row);
        if (!clock.TryReadDuration(cell, mark, form.Unit, out Rational duration) || duration.Sign < 0)
        {
            faults.AddUnexpected(row, form.Column, CellMessages.ADuration());
        }
        else if (NeedsOwnUnit(form) && !duration.IsZero && NumberText.TryRead(cell, mark, out _))
        {
            faults.Add(row, form.Column, CellMessages.DurationLacksUnit(cell.ToString()), Setting.Unit);
        }
        else if (form.Unit?.Seconds < TimeUnit.Hour.Seconds && cell.Count(':') == 1)
        {
            faults.Add(row, form.Column, CellMessages.AmbiguousClockDuration(cell.ToString()));
        }

        return duration;
    }

    /// <summary>Null where the list lacks the column, or the cell gives no time.</summary>
    public Rational? ReadTime(int row, ColumnForm? form, BareDate bareDate)
    {
        if (form is null)
        {
            return null;
        }

        ReadOnlySpan<char> cell = table[row, form.Column];
        if (cell.IsEmpty || KnownWords.IsOneOf(cell, KnownWords.NoDates))
        {
            return null;
        }

        if (!form.HasDates || clock.Calendar is not { } calendar)
        {
            return ReadTimeFromStart(row, form);
        }

        // To end by the last day of all is no limit, but to start then is not the same as to start at any time.
        if (bareDate == BareDate.EndOfDay && KnownWords.IsOneOf(cell, KnownWords.LastDates))
        {
            return null;
        }

        return ReadDate(row, form, bareDate, calendar);
    }

    private bool NeedsOwnUnit(ColumnForm form)
    {
        bool othersSpellUnits = form.HoldsRunTimes ? _runTimesSpellUnits : form.HasSpelledUnits;
        return othersSpellUnits && form.Unit is null && !_unitIsStated;
    }

    private Rational? ReadTimeFromStart(int row, ColumnForm form)
    {
        ReadOnlySpan<char> cell = table[row, form.Column];

        // In a plan with dates, 14:00 alone is a time of day on an unknown day, not fourteen hours from the start.
        bool isTimeOfDay = clock.Calendar is not null && cell.Contains(':');
        if (!isTimeOfDay && clock.TryReadDuration(cell, form.MarkOf(table, row), form.Unit, out Rational time))
        {
            return time;
        }

        faults.AddUnexpected(row, form.Column, CellMessages.ANumberOrDate());
        return null;
    }

    private Rational? ReadDate(int row, ColumnForm form, BareDate bareDate, ShopCalendar calendar)
    {
        ReadOnlySpan<char> cell = table[row, form.Column];
        if (!DateText.TryRead(cell, form.DateOrder, out WrittenDate date))
        {
            faults.AddUnexpected(row, form.Column, CellMessages.ADateLikeTheOthers());
            return null;
        }

        if (form.Field == Field.Due)
        {
            CountDueDate(date, cell);
        }

        if (ShopTime.Of(date, bareDate, calendar) is not { } shopTime)
        {
            faults.Add(row, form.Column, SettingMessages.OffsetNeedsTimeZone(cell.ToString()), Setting.TimeZone);
            return null;
        }

        return calendar.TimeOf(shopTime);
    }

    private void CountDueDate(WrittenDate date, ReadOnlySpan<char> cell)
    {
        _dueDates++;
        if (date.HasTime && date.Value.TimeOfDay == TimeSpan.Zero && !cell.Contains("24:00", StringComparison.Ordinal))
        {
            _dueDatesAtMidnight++;
        }
    }
}
