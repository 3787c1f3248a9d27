using Turnwise.Formats;
using Turnwise.Formats.Cells;
using Turnwise.Messages;
using Turnwise.Planning.Settings;
using Turnwise.Problems.Calendars;

namespace Turnwise.Planning.Editing;

/// <summary>Reads an edit's texts on the list's clock. A refusal names the form's field as its setting.</summary>
internal sealed class EditValues(Clock clock)
{
    private const string DurationField = "edit.duration";
    private const string TimeField = "edit.time";

    public Rational Duration(string job, string text) =>
        clock.TryReadSetting(text.Trim(), out Rational duration) && duration.Sign >= 0
            ? duration
            : throw Refuse(DurationField, EditMessages.EditedDurationIsBad(job, text));

    /// <summary>A date where the plan has dates, and otherwise a number.</summary>
    public Rational Time(string job, string text, BareDate bareDate)
    {
        if (clock.Calendar is { } calendar)
        {
            return calendar.TimeOf(Date(job, text, bareDate));
        }

        return clock.TryReadSetting(text.Trim(), out Rational time)
            ? time
            : throw Refuse(TimeField, EditMessages.EditedTimeIsBad(job, text));
    }

    /// <summary>Only year first, which no one reads in two ways.</summary>
    public WallTime Date(string subject, string text, BareDate bareDate)
    {
        ShopCalendar calendar = clock.Calendar ?? throw Refuse(TimeField, EditMessages.DowntimeNeedsDates());
        string trimmed = text.Trim();
        if (
            DateText.StartsWithYear(trimmed)
            && DateText.TryRead(trimmed, DateOrder.DayFirst, out WrittenDate date)
            && date.Value > ShopCalendar.Earliest
            && date.Value < ShopCalendar.Latest
            && ShopTime.Of(date, bareDate, calendar) is { } time
        )
        {
            return time;
        }

        throw Refuse(TimeField, EditMessages.EditedDateIsBad(subject, text));
    }

    private static InputException Refuse(string field, Message reason) => new(reason) { Setting = field };
}
