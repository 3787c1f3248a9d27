using System.Globalization;
using Turnwise.Formats.Cells;
using static Turnwise.Tests.Formats.Samples;

namespace Turnwise.Tests.Formats;

public class DateTests
{
    [Theory]
    [InlineData("4 de marzo de 2026", "2026-03-04")]
    [InlineData("quarta-feira, 4 de março de 2026 às 9:15", "2026-03-04 09:15")]
    [InlineData("1er août 2026 à 14h30", "2026-08-01 14:30")]
    [InlineData("mar. 3 févr. 2026", "2026-02-03")]
    [InlineData("Mi, 4. März 2026 um 9:15 Uhr", "2026-03-04 09:15")]
    [InlineData("04-GIU-26", "2026-06-04")]
    [InlineData("4 ARALIK 2026", "2026-12-04")]
    [InlineData("4 мая 2026 г.", "2026-05-04")]
    [InlineData("2026年3月4日(水) 午後2時30分", "2026-03-04 14:30")]
    [InlineData("2026년 3월 4일 오후 2:30", "2026-03-04 14:30")]
    [InlineData("2026. 3. 4.", "2026-03-04")]
    [InlineData("Tues Mar 3 2026", "2026-03-03")]
    [InlineData("Mar 4, 2026 9:15 p. m. (GMT+1)", "2026-03-04 21:15")]
    [InlineData("1042026", "2026-04-01")]
    [InlineData("20122026", "2026-12-20")]
    [InlineData("20260304091500", "2026-03-04 09:15")]
    public void Dates_are_read_in_each_language(string text, string expected)
    {
        Assert.True(DateText.TryRead(text, DateOrder.DayFirst, out WrittenDate date));
        Assert.Equal(DateTime.Parse(expected, CultureInfo.InvariantCulture), date.Value);
    }

    [Theory]
    [InlineData("4 jui 2026")]
    [InlineData("before 4 March 2026")]
    [InlineData("2026-03-04 9:15 (GMT+1")]
    public void What_is_not_plainly_a_date_is_none(string text) =>
        Assert.False(DateText.TryRead(text, DateOrder.DayFirst, out _));

    [Theory]
    [InlineData("01042026", "30032026", "31032026")]
    [InlineData("1042026", "30032026", "31032026")]
    [InlineData("04012026", "03302026", "03312026")]
    [InlineData("04012026", "03302026", "2026-03-31")]
    public void Compact_dates_show_their_order(string first, string second, string third)
    {
        string list = $"Order;Duration (h);Due date\nK1;30;{first}\nK2;30;{second}\nK3;30;{third}";
        Run run = SolveText(list, "--start 2026-03-30");
        Assert.Equal("K2 K3 K1", run.Ids);
        Assert.Equal("18", run.Objective());
    }

    [Fact]
    public void Placeholders_do_not_hide_compact_dates() =>
        Assert.Equal("4", SolveText("hours,due\n20,20260302\n1,00000000\n1,99991231", Monday).Objective());

    [Theory]
    [InlineData("21000101")]
    [InlineData("29991231")]
    [InlineData("99990630")]
    public void Nor_does_a_far_date(string far) =>
        Assert.Equal("4", SolveText($"hours,due\n20,20260302\n1,{far}", Monday).Objective());

    [Fact]
    public void A_slip_among_compact_dates_is_refused() =>
        SolveText("hours,due\n20,20260302\n1,20260231", Monday).Refuses("row 3", "20260231");

    [Fact]
    public void Compact_dates_that_could_be_either_are_refused() =>
        SolveText("hours,due\n1,01042026", Monday).Refuses("--date-order");

    [Fact]
    public void A_workbook_s_column_of_midnights_holds_days() =>
        Assert.Equal("0", Solve("midnight.xlsx", Monday).Objective());

    [Theory]
    [InlineData("hours,due\n1,2026-03-02 00:00:00\n1,2026-03-03\n1,9999-12-31 23:59:59", "0")]
    [InlineData("hours,due\n1,2026-03-02 00:00\n1,2026-03-03 10:00", "9")]
    [InlineData("hours,release\n1,2026-03-03 00:00", "17")]
    [InlineData("""{"unit":"hours","jobs":[{"duration":1,"due":"2026-03-02T00:00:00"}]}""", "9")]
    public void Midnight_ends_its_day_only_in_a_table_s_column_of_nothing_else(string list, string cost) =>
        Assert.Equal(cost, SolveText(list, Monday).Objective());

    [Fact]
    public void Day_zero_of_a_workbook_is_no_date() => Assert.Null(Read(Bytes("zerodue.xlsx")).Problem.Jobs[0].Due);

    [Theory]
    [InlineData("00.01.1900")]
    [InlineData("1/0/1900")]
    [InlineData("1899-12-30 00:00:00")]
    [InlineData("0001-01-01T00:00:00")]
    [InlineData("1900-01-01")]
    public void Day_zero_in_text_is_no_date(string cell) =>
        Assert.Null(Read($"hours,due\n1,{cell}\n1,2026-03-02").Problem.Jobs[0].Due);

    [Theory]
    [InlineData("08:00", "10:00", "12:00", "11:00", "5")]
    [InlineData("08:00", "10:00 AM", "12:00 PM", "11:00 AM", "5")]
    [InlineData("22:00", "0:00", "2:00", "1:00", "5")]
    [InlineData("13:00", "10:00", "12:00", "11:00", "10")]
    public void Times_of_day_lie_around_the_start(string start, string first, string second, string third, string cost)
    {
        string list = $"Order,Duration (h),Due\nK1,3,{first}\nK2,4,{second}\nK3,2,{third}";
        Run run = SolveText(list, $"--start \"2026-03-02 {start}\"");
        Assert.Equal(cost, run.Objective());
        Assert.Contains("times of day", run.Error);
    }

    [Fact]
    public void The_one_offset_of_a_list_is_the_shop_s()
    {
        const string List = """
            Order,Duration,Due date
            K1,1 giorni 2 ore 5 minuti,"March 4, 2026 9:15 (GMT+1)"
            K2,0 giorni 7 ore 30 minuti,"March 3, 2026 16:00 (GMT+1)"
            """;
        Run run = SolveText(List, $"{Monday} --cost lateness");
        Assert.Equal("-940", run.Objective());
        Assert.Contains("UTC+01:00", run.Error);
        Assert.Equal("-880", SolveText(List, $"{Monday} --cost lateness --time-zone UTC").Objective());
    }

    [Theory]
    [InlineData("hours,due\n1,2026-03-02T08:00Z")]
    [InlineData("hours,due\n1,2026-03-02T08:00+01:00\n1,2026-04-02T08:00+02:00")]
    public void Other_offsets_need_a_zone(string list) => SolveText(list, Monday).Refuses("--time-zone");
}
