using System.Globalization;
using Turnwise.Messages;

namespace Turnwise.Formats.Output;

/// <summary>Names, numbers and dates as a front end shows them, in the same manner as the library's messages.</summary>
internal static class DisplayText
{
    /// <summary>A user's text in quotes, cut short where it would bury the message.</summary>
    public static string Quote(string text) => Phrases.Quote(text);

    public static string Shorten(string text, int maxLength) => Phrases.Shorten(text, maxLength);

    /// <summary>With thousands separators.</summary>
    public static string Number(long number) => Phrases.Number(number);

    /// <summary>"1 job", or "2 jobs".</summary>
    public static string Count(long count, string noun) => Phrases.Count(count, noun);

    /// <summary>"a, b and c", or "a, b and 12 more".</summary>
    public static string List(IEnumerable<string> items, int maxShown) => Phrases.List(items, maxShown);

    /// <summary>The known name that <paramref name="typed"/> is likely a misspelling of, if any.</summary>
    public static string? Nearest(string typed, IEnumerable<string> known) => Phrases.Nearest(typed, known);

    /// <summary>A sentence, with a leading space, that offers the nearest known name or else lists them.</summary>
    public static string Suggest(string typed, IReadOnlyCollection<string> known) => $"{Phrases.Suggest(typed, known)}";

    /// <summary>Two places, rounded up, are enough to read where the decimals never end.</summary>
    public static string Brief(Rational number)
    {
        bool decimalsEnd = number.DecimalPlaces() is not null;
        Rational shown = decimalsEnd ? number : (number * 100).Ceiling() / 100;
        return shown.ToString();
    }

    /// <summary>2026-03-02T08:00:00, with a fraction of a second if there is one.</summary>
    public static string IsoDate(DateTime date)
    {
        bool isWholeSecond = date.Ticks % TimeSpan.TicksPerSecond == 0;
        return date.ToString(isWholeSecond ? "s" : "yyyy-MM-dd'T'HH:mm:ss.FFFFFFF", CultureInfo.InvariantCulture);
    }
}
