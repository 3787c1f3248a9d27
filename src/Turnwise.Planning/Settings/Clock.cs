using Turnwise.Formats.Cells;
using Turnwise.Formats.Output;
using Turnwise.Problems.Calendars;

namespace Turnwise.Planning.Settings;

/// <summary>What a problem's times mean: their unit, and their dates. A list of plain numbers has neither.</summary>
internal sealed record Clock(TimeUnit? Unit, ShopCalendar? Calendar)
{
    /// <summary>The durations read so far that a program had rounded.</summary>
    public RestoredDurations Restored { get; } = new();

    /// <summary>The order that the job list's own dates are known to have, if any.</summary>
    public DateOrder? ListDateOrder { get; init; }

    /// <summary>A time for programs: its date if it has one, or else the number.</summary>
    public string Iso(Rational time) => Calendar?.WallTimeOf(time) is { } date ? Iso(date) : time.ToString();

    /// <summary>A date for programs, with its distance from UTC where the clock shows it twice.</summary>
    public static string Iso(WallTime time) =>
        DisplayText.IsoDate(time.Date) + (time.Offset is { } offset ? DateText.WriteOffset(offset) : "");

    /// <summary>Reads a bare number, or a duration that spells out its own unit.</summary>
    /// <param name="text">The text.</param>
    /// <param name="mark">Its decimal mark.</param>
    /// <param name="bareUnit">The unit of a bare number. Null for the problem's.</param>
    /// <param name="duration">The duration in the problem's unit.</param>
    public bool TryReadDuration(ReadOnlySpan<char> text, DecimalMark mark, TimeUnit? bareUnit, out Rational duration)
    {
        if (NumberText.TryRead(text, mark, out duration))
        {
            duration = Restored.OfNumber(text, duration, bareUnit ?? Unit);
            if (bareUnit is not null && Unit is not null && bareUnit != Unit)
            {
                duration = duration * bareUnit.Seconds / Unit.Seconds;
            }

            return true;
        }

        if (Unit is not null && DurationText.TryRead(text, mark, out Rational seconds))
        {
            duration = Restored.OfSpelled(text, seconds) / Unit.Seconds;
            return true;
        }

        duration = 0;
        return false;
    }

    /// <summary>
    /// Reads a duration in a setting. Those always have a decimal point, and no thousands separators to be confused
    /// with a decimal comma.
    /// </summary>
    public bool TryReadSetting(string text, out Rational duration)
    {
        duration = 0;
        return !text.Contains(',', StringComparison.Ordinal)
            && TryReadDuration(text, DecimalMark.Point, bareUnit: null, out duration);
    }
}
