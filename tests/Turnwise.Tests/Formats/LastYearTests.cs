using Turnwise.Tests.Files;
using static Turnwise.Tests.Formats.Samples;

namespace Turnwise.Tests.Formats;

/// <summary>The year 9999 is a year like any other, up to its last day, which stands for no date.</summary>
public class LastYearTests
{
    public static TheoryData<string> Zones =>
        ["", "--time-zone Europe/Berlin", "--time-zone Pacific/Kiritimati", "--time-zone Pacific/Pago_Pago"];

    [Theory]
    [InlineData("9999-06-30", -35)]
    [InlineData("30.06.9999 12:00", -23)]
    [InlineData("99990630", -35)]
    [InlineData("30 June 9999", -35)]
    [InlineData("9999-12-30", -35 - (183 * 24))]
    public void A_due_date_is_read(string due, int lateness) =>
        Assert.Equal(
            $"{lateness}",
            SolveText($"hours,due\n1,{due}", "--start \"9999-06-29 12:00\" --cost lateness").Objective()
        );

    [Theory]
    [MemberData(nameof(Zones))]
    public void A_plan_may_run_in_its_last_days(string zone)
    {
        const string List = "id,hours,release,due\na,2,9999-12-30 08:00,9999-12-30 09:00";
        string options = $"--start 9999-12-29 --closed 9999-12-29 {zone}";
        Run run = SolveText(List, options);
        Assert.Equal("9999-12-30T10:00:00", $"{run.Json["schedule"][0]["end"]}");
        Assert.Equal("1", run.Objective());
        Assert.Equal("1", SolveText(Reader.Saved(Reader.Read(List, options))).Objective());

        using Folder folder = new Folder().With("jobs.csv", List);
        Assert.Equal(0, folder.Run($"solve @jobs.csv {options} -o @plan.html -o @plan.xlsx -o @plan.csv").Exit);
        Assert.Equal(0, folder.Run($"check @jobs.csv {options} --order @plan.xlsx").Exit);
    }

    [Theory]
    [MemberData(nameof(Zones))]
    public void A_plan_past_its_end_is_refused(string zone)
    {
        Assert.Equal(0, Folder.Piped("hours\n47.5", $"solve --start 9999-12-30 {zone}").Exit);
        SolveText("hours\n48.5", $"--start 9999-12-30 {zone}").Refuses("past the year 9999");
    }

    [Theory]
    [InlineData("9999-12-31")]
    [InlineData("12/31/9999 11:59:59 PM")]
    [InlineData("9999/12/31")]
    [InlineData("31-Dec-9999")]
    [InlineData("9999-12-31T23:59:59.9999999Z")]
    [InlineData("9999年12月31日")]
    public void Its_last_day_is_no_due_date_and_no_start(string date)
    {
        Assert.Null(Reader.Read($"hours,due\n1,2026-03-03\n1,{date}", Monday).Problem.Jobs[1].Due);
        SolveText($"hours,release\n1,2026-03-03\n1,{date}", Monday).Refuses("row 3", "\"release\"");
    }

    [Fact]
    public void The_last_moment_in_a_workbook_is_no_due_date()
    {
        const int DayAndTime = 22;
        string[] dated = ["1", Xlsx.Formatted(46084.5, DayAndTime)];
        string[] undated = ["1", Xlsx.Formatted(2958465.999999, DayAndTime)];
        byte[] book = new Xlsx().Sheet("Jobs", ["hours", "due"], dated, undated).Bytes();
        Assert.Null(new Reader().With("jobs", book).Read(Monday).Problem.Jobs[1].Due);
    }
}
