using Turnwise.Formats;
using Turnwise.Planning.Output;
using Turnwise.Planning.Reading;
using Turnwise.Planning.Settings;
using static Turnwise.Tests.Formats.Samples;

namespace Turnwise.Tests.Formats;

public class ClockChangeTests
{
    private const string Berlin = "--time-zone Europe/Berlin";
    private const string Autumn = $"--start \"2026-10-25 01:00\" {Berlin}";
    private const string AcrossTheHour = "id,duration (min)\na,105\nb,30\nc,30";

    [Theory]
    [InlineData("2026-10-25T02:30+01:00", "-50")]
    [InlineData("2026-10-25T01:30Z", "-50")]
    [InlineData("2026-10-25T02:30+02:00", "10")]
    [InlineData("2026-10-25T02:30", "10")]
    public void A_stated_offset_picks_the_pass_of_a_repeated_hour(string due, string lateness) =>
        Assert.Equal(lateness, SolveText($"duration (min),due\n100,{due}", $"{Autumn} --cost lateness").Objective());

    [Fact]
    public void The_start_a_closure_and_a_deadline_keep_their_offsets_also_when_saved()
    {
        var settings = new SettingValues();
        settings.Set(Setting.Start, "2026-10-25T02:10+01:00");
        settings.Set(Setting.Closed, "2026-10-25T02:45+02:00/2026-10-25T02:20+01:00");
        settings.Set(Setting.TimeZone, "Europe/Berlin");
        var list = new Source("list", "duration (min),deadline\n20,2026-10-25T02:40+01:00"u8.ToArray());
        var saved = new MemoryStream();
        ProblemFile.Write(Request.Read(list, settings, []), saved);

        Run run = Folder.Piped(saved.ToArray(), "solve --format json");
        Assert.Equal("2026-10-25T02:10:00+01:00", run.Json["start"].ToString());
        Assert.Equal("2026-10-25T02:40:00+01:00", run.Json["schedule"][0]["end"].ToString());
    }

    [Theory]
    [InlineData("text", "Sun 25 Oct 02:45+02:00  Sun 25 Oct 02:15+01:00")]
    [InlineData("csv", "2026-10-25T01:00:00,2026-10-25T02:45:00+02:00")]
    [InlineData("json", "\"2026-10-25T02:15:00+01:00\"")]
    public void Times_in_a_repeated_hour_can_be_told_apart(string format, string expected) =>
        Assert.Contains(
            expected,
            Folder.Piped(AcrossTheHour, $"solve {Autumn} --first a,b,c --format {format}").Output
        );

    [Fact]
    public void A_workbook_and_a_report_keep_a_repeated_hour_in_order()
    {
        using Folder folder = new Folder().With("jobs.csv", AcrossTheHour);
        folder.Run($"solve @jobs.csv {Autumn} --first a,b,c -o @plan.xlsx -o @plan.html");
        Assert.Contains(Open(File.ReadAllBytes(folder["plan.xlsx"])), sheet =>
            sheet.Cells().Contains("2026-10-25T02:45:00+02:00|2026-10-25T02:15:00+01:00")
        );

        long hour = new DateTimeOffset(2026, 10, 25, 2, 0, 0, TimeSpan.Zero).ToUnixTimeMilliseconds();
        IEnumerable<long> ends = new[] { 45, 75, 105 }.Select(minutes => hour + (minutes * 60_000 / 2));
        Assert.Contains($"[{string.Join(',', ends)}]", File.ReadAllText(folder["plan.html"]));
    }

    [Theory]
    [InlineData("2026-03-29 02:30/2026-03-29 03:00", "2026-03-29T07:00:00")]
    [InlineData("2026-03-29 02:10/2026-03-29 02:50", "2026-03-29T07:00:00")]
    [InlineData("2026-03-29 02:30/2026-03-29 03:15", "2026-03-29T07:15:00")]
    [InlineData("2026-03-29 01:30/2026-03-29 02:30", "2026-03-29T07:30:00")]
    public void A_closure_counts_only_the_time_that_is_not_skipped(string closure, string end)
    {
        Run run = SolveText(
            "id,duration (h)\na,4\nb,4",
            $"--start \"2026-03-28 22:00\" {Berlin} --closed \"{closure}\""
        );
        Assert.Equal(end, run.Json["schedule"][1]["end"].ToString());
    }

    [Fact]
    public void Later_is_never_earlier_through_the_skipped_hour()
    {
        var start = new DateTime(2026, 3, 29, 1, 0, 0);
        var calendar = new ShopCalendar(start, TimeSpan.FromMinutes(1)) { TimeZone = "Europe/Berlin" };
        IEnumerable<Rational> times = Enumerable
            .Range(0, 6)
            .Select(step => calendar.TimeOf(start.AddMinutes(30 * step)));
        Assert.Equal([0, 30, 60, 60, 60, 90], times);
    }

    [Theory]
    [InlineData("W. Europe Standard Time", "120")]
    [InlineData("china standard time", "480")]
    [InlineData("UTC+8", "480")]
    [InlineData("GMT-03:30", "-210")]
    [InlineData("utc+0545", "345")]
    [InlineData("+08:00", "480")]
    public void Zones_have_their_Windows_names_and_offsets(string zone, string minutesAhead)
    {
        string options = $"--start 2026-07-01 --time-zone \"{zone}\" --cost lateness";
        Run run = SolveText("duration (min),due\n0,2026-07-01T00:00Z", options);
        Assert.Equal(-Rational.Parse(minutesAhead), Rational.Parse(run.Objective()));
    }

    [Fact]
    public void An_offset_that_no_place_has_is_refused() =>
        SolveText("hours\n1", "--time-zone UTC+25").Refuses("no time zone \"UTC+25\"", "UTC+8");
}
