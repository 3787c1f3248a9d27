using Turnwise.Formats.Cells;
using Turnwise.Formats.Tables;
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
    CellFaults faults,
    DateReader dates
)
{
    private readonly bool _unitIsStated = settings.Has(Setting.Unit);
    private readonly bool _runTimesSpellUnits = forms.Exists(form => form.HoldsRunTimes && form.HasSpelledUnits);

    public DateReader Dates => dates;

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
        if (cell.IsEmpty || DateReader.StandsForNone(cell, form, bareDate))
        {
            return null;
        }

        return dates.Reads(form) ? dates.Read(row, form, bareDate) : ReadTimeFromStart(row, form);
    }

    private bool NeedsOwnUnit(ColumnForm form)
    {
        bool othersSpellUnits = form.HoldsRunTimes ? _runTimesSpellUnits : form.HasSpelledUnits;
        return othersSpellUnits && form.Unit is null && !_unitIsStated;
    }

    private Rational? ReadTimeFromStart(int row, ColumnForm form)
    {
        ReadOnlySpan<char> cell = table[row, form.Column];

        // In a plan with dates, 14:00 among numbers is a time of day on an unknown day, not 14 hours from the start.
        bool isTimeOfDay = clock.Calendar is not null && cell.Contains(':');
        if (!isTimeOfDay && clock.TryReadDuration(cell, form.MarkOf(table, row), form.Unit, out Rational time))
        {
            return time;
        }

        faults.AddUnexpected(row, form.Column, CellMessages.ANumberOrDate());
        return null;
    }
}
