using System.Text.Json;
using Turnwise.Formats.Cells;
using Turnwise.Planning.Views;

namespace Turnwise.Web.Reports;

/// <summary>Writes numbers and times as the page's scripts take them.</summary>
internal sealed class ScriptValues(Utf8JsonWriter json, TimeScale scale)
{
    private const int MaxExactLength = 15;

    /// <summary>A number that JavaScript would round is a string.</summary>
    public void WriteNumber(Rational? number)
    {
        string? digits = number?.ToString();
        if (digits is { Length: <= MaxExactLength })
        {
            json.WriteRawValue(digits, skipInputValidation: true);
        }
        else
        {
            json.WriteStringValue(digits);
        }
    }

    /// <summary>A date is in milliseconds by the shop's wall clock, so the browser's own zone plays no part.</summary>
    public void WriteTime(Rational? time)
    {
        if (time is not { } value || !scale.HasDates)
        {
            WriteNumber(time);
        }
        else if (scale.DateOf(value) is { } date)
        {
            WriteNumber(Milliseconds(InOrder(value, date)));
        }
        else
        {
            json.WriteNullValue();
        }
    }

    /// <summary>A number to compare by, and its words.</summary>
    public void WriteDelay(Rational? delay)
    {
        if (delay is not { } value)
        {
            json.WriteNullValue();
            return;
        }

        json.WriteStartObject();
        json.WritePropertyName("value");
        WriteNumber(value);
        json.WriteString("text", scale.Delay(value));
        json.WriteEndObject();
    }

    /// <summary>What the scripts need to show a time in a repeated hour.</summary>
    public void WriteRepeatedHour(RepeatedHourView hour)
    {
        json.WriteNumber("from", Milliseconds(hour.From));
        json.WriteNumber("length", hour.Length.TotalMilliseconds);
        json.WriteString("first", DateText.WriteOffset(hour.FirstOffset));
        json.WriteString("second", DateText.WriteOffset(hour.SecondOffset));
    }

    public static long Milliseconds(DateTime date) => (date - DateTime.UnixEpoch).Ticks / TimeSpan.TicksPerMillisecond;

    private DateTime InOrder(Rational time, DateTime date)
    {
        if (scale.OffsetIfRepeated(time) is not { } offset)
        {
            return date;
        }

        return scale.RepeatedHours.FirstOrDefault(hour => hour.Contains(date))?.InOrder(date, offset) ?? date;
    }
}
