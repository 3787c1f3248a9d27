using System.Globalization;

namespace Turnwise.Planning.Cells;

/// <summary>What a problem's times mean: their unit, and their dates. A list of plain numbers has neither.</summary>
internal sealed record Clock(TimeUnit? Unit, ShopCalendar? Calendar)
{
    /// <summary>A number in <paramref name="bare"/> or else the problem's unit, or a duration that spells out its own.</summary>
    public bool TryDuration(ReadOnlySpan<char> text, char mark, TimeUnit? bare, out Rational duration)
    {
        if (NumberText.TryRead(text, mark, out duration))
        {
            duration = bare is null || bare == Unit || Unit is null ? duration : duration * bare.Seconds / Unit.Seconds;
            return true;
        }

        bool read = Unit is not null && DurationText.TryRead(text, mark, out duration);
        duration = read ? duration / Unit!.Seconds : 0;
        return read;
    }

    /// <summary>Settings always have a decimal point, and no thousands separators to be confused with a decimal comma.</summary>
    public bool TrySetting(string text, out Rational duration)
    {
        duration = default;
        return !text.Contains(',', StringComparison.Ordinal) && TryDuration(text, '.', null, out duration);
    }

    /// <summary>Null for a date that states its distance from UTC, where there is no zone to bring it to.</summary>
    public DateTime? Local(WrittenDate date, bool endOfDay) =>
        date.Offset is { } offset
            ? Calendar!.FromUtc(date.Value - offset)
            : date.Value.AddDays(endOfDay && !date.HasTime ? 1 : 0);

    /// <inheritdoc cref="Local"/>
    public Rational? TimeOf(WrittenDate date, bool endOfDay) =>
        Local(date, endOfDay) is { } local ? Calendar!.TimeOf(local) : null;

    /// <summary>A time for programs: a number, or 2026-03-02T08:00:00 with a fraction of a second if it has one.</summary>
    public string Iso(Rational time) =>
        Calendar is { } calendar && calendar.TryDateOf(time, out DateTime date) ? Iso(date) : time.ToString();

    public static string Iso(DateTime date) =>
        date.ToString(
            date.Ticks % TimeSpan.TicksPerSecond == 0 ? "s" : "yyyy-MM-dd'T'HH:mm:ss.FFFFFFF",
            CultureInfo.InvariantCulture
        );
}
