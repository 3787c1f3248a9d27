using Turnwise.Formats.Output;

namespace Turnwise.Planning.Views;

/// <summary>A delay in the two units that a person would use. It is rounded up, so none is understated.</summary>
internal static class DelayText
{
    private const int SecondsPerMinute = 60;
    private const int MinutesPerHour = 60;
    private const int HoursPerDay = 24;

    /// <summary>"7 days 3 h", "2 h 30 min", "45 min" or "20 s".</summary>
    public static string Of(long seconds)
    {
        if (seconds < SecondsPerMinute)
        {
            return seconds == 0 ? "0" : $"{seconds} s";
        }

        long minutes = DivideUp(seconds, SecondsPerMinute);
        if (minutes < MinutesPerHour)
        {
            return $"{minutes} min";
        }

        if (minutes < HoursPerDay * MinutesPerHour)
        {
            return $"{minutes / MinutesPerHour} h{Rest(minutes % MinutesPerHour, "min")}";
        }

        long hours = DivideUp(minutes, MinutesPerHour);
        return DisplayText.Count(hours / HoursPerDay, "day") + Rest(hours % HoursPerDay, "h");
    }

    private static long DivideUp(long positive, int divisor) => ((positive - 1) / divisor) + 1;

    private static string Rest(long count, string symbol) => count == 0 ? "" : $" {count} {symbol}";
}
