using System.Text.Json;

namespace Turnwise.Benchmarks.Checking;

/// <summary>An entry of a plan, from the library or the tool.</summary>
/// <param name="Kind">What the machine does.</param>
/// <param name="Job">The job's name, if it is a job.</param>
/// <param name="Machine">Where it runs.</param>
/// <param name="Start">In minutes.</param>
/// <param name="End">In minutes.</param>
internal sealed record ShopEntry(EntryKind Kind, string? Job, string? Machine, long Start, long End)
{
    public static ShopEntry Of(ScheduleEntry entry) =>
        new(entry.Kind, entry.Job?.Name, entry.Machine, (long)entry.Start.Numerator, (long)entry.End.Numerator);

    /// <summary>From a JSON result whose dates are those of <see cref="DayShift"/>.</summary>
    public static List<ShopEntry> AllInJson(string json)
    {
        using JsonDocument result = JsonDocument.Parse(json);
        return [.. result.RootElement.GetProperty("schedule").EnumerateArray().Select(Of)];
    }

    private static ShopEntry Of(JsonElement entry) =>
        new(
            Enum.Parse<EntryKind>(entry.GetProperty("type").ToString(), ignoreCase: true),
            entry.TryGetProperty("id", out JsonElement id) ? id.GetString() : null,
            entry.GetProperty("machine").GetString(),
            Minutes(entry.GetProperty("start")),
            Minutes(entry.GetProperty("end"))
        );

    private static long Minutes(JsonElement date) => (long)(date.GetDateTime() - DayShift.Start).TotalMinutes;
}
