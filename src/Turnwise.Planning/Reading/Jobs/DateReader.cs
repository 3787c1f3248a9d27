using Turnwise.Formats;
using Turnwise.Formats.Cells;
using Turnwise.Planning.Reading.Columns;
using Turnwise.Planning.Settings;

namespace Turnwise.Planning.Reading.Jobs;

/// <summary>Reads the cells that hold dates or times of day. A bad cell is added to the faults.</summary>
internal sealed class DateReader(Layout layout, List<ColumnForm> forms, Clock clock, CellFaults faults)
{
    // A night shift's 02:00 is tomorrow, but a day shift's 07:00 has just passed.
    private static readonly TimeSpan LongestPast = TimeSpan.FromHours(12);

    private readonly TimeSpan? _shopOffset = clock.Calendar?.TimeZone is null ? SoleLocalOffset(forms) : null;
    private readonly HashSet<ColumnForm> _readAsDays = new(ReferenceEqualityComparer.Instance);

    /// <summary>Whether a filled cell is a placeholder that sets no limit.</summary>
    public static bool StandsForNone(ReadOnlySpan<char> cell, ColumnForm form, BareDate bareDate)
    {
        // To end by the last day of all is no limit, but to start then is not the same as to start at any time.
        bool isPlaceholder =
            PlaceholderDates.IsUnset(cell) || (bareDate == BareDate.EndOfDay && PlaceholderDates.IsLast(cell));
        return isPlaceholder && (form.HasDates || DateText.MayBe(cell));
    }

    /// <summary>Whether a column's cells are for this reader, and not times from the start.</summary>
    public bool Reads(ColumnForm form) => clock.Calendar is not null && (form.HasDates || HasTimesOfDay(form));

    /// <summary>Null for a bad cell.</summary>
    public Rational? Read(int row, ColumnForm form, BareDate bareDate)
    {
        ShopCalendar calendar = clock.Calendar ?? throw new InvalidOperationException("The plan has no dates.");
        ReadOnlySpan<char> cell = layout.Table[row, form.Column];
        if (!form.HasDates && DateText.TryReadTimeOfDay(cell, out TimeSpan time))
        {
            DateTime onFirstDay = calendar.Start.Date + time;
            return calendar.TimeOf(calendar.Start - onFirstDay > LongestPast ? onFirstDay.AddDays(1) : onFirstDay);
        }

        if (!DateText.TryRead(cell, form.DateOrder, out WrittenDate date))
        {
            faults.AddUnexpected(row, form.Column, CellMessages.ADateLikeTheOthers());
            return null;
        }

        if (ShopTime.Of(AsMeant(date, form, bareDate), bareDate, calendar) is not { } shopTime)
        {
            faults.Add(row, form.Column, SettingMessages.OffsetNeedsTimeZone(cell.ToString()), Setting.TimeZone);
            return null;
        }

        return calendar.TimeOf(shopTime);
    }

    public void AddNotices(NoticeList notices)
    {
        foreach (ColumnForm form in forms)
        {
            string header = layout.Headers[form.Column];
            if (_readAsDays.Contains(form))
            {
                notices.Add(DateMessages.MidnightsReadAsDays(header));
            }
            else if (HasTimesOfDay(form) && clock.Calendar is { } calendar)
            {
                notices.Add(DateMessages.ReadAsTimesOfDay(header, calendar.Start));
            }
            else if (HasTimesOfDay(form))
            {
                notices.AddDoubt(header, DateMessages.TimesOfDayReadFromStart(header));
            }
        }

        if (_shopOffset is { } offset)
        {
            notices.Add(DateMessages.OffsetTakenAsShopTime(offset));
        }
    }

    private static bool HasTimesOfDay(ColumnForm form) => form.Survey.LooksLikeTimesOfDay && form.Unit is null;

    /// <summary>
    /// The distance from UTC that all dates which state one agree on. Programs write UTC itself wherever the shop is.
    /// </summary>
    private static TimeSpan? SoleLocalOffset(List<ColumnForm> forms)
    {
        if (!forms.Exists(form => form.Survey.Offsets is not null))
        {
            return null;
        }

        TimeSpan[] offsets = [.. forms.SelectMany(form => form.Survey.Offsets ?? []).Distinct()];
        return offsets is [{ Ticks: not 0 } offset] ? offset : null;
    }

    private WrittenDate AsMeant(WrittenDate date, ColumnForm form, BareDate bareDate)
    {
        // A JSON problem has the end of a day as the next midnight, which is how it is saved.
        bool isDay = form.Survey.HasOnlyMidnights && date.Value.TimeOfDay == TimeSpan.Zero;
        if (bareDate == BareDate.EndOfDay && isDay && !layout.Table.IsJson)
        {
            _readAsDays.Add(form);
            return date with { HasTime = false };
        }

        return _shopOffset is null ? date : date with { Offset = null };
    }
}
