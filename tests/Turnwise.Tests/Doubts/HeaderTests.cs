using Turnwise.Formats.Words;
using Turnwise.Planning.Reading;
using Turnwise.Planning.Reading.Columns;
using static Turnwise.Tests.Formats.Samples;

namespace Turnwise.Tests.Doubts;

public class HeaderTests
{
    [Fact]
    public void Each_header_of_each_language_names_its_field()
    {
        IEnumerable<string> missed = Field.All.SelectMany(field =>
            Vocabulary.Words($"header.{field.Name}").Where(header => HeaderReader.Read(header).Field != field)
        );
        Assert.Equal("", string.Join(", ", missed));
    }

    [Theory]
    [InlineData("Machine No.", "machine", "")]
    [InlineData("stationName", "machine", "")]
    [InlineData("Código da máquina", "machine", "")]
    [InlineData("Hours left", "remaining", "hours")]
    [InlineData("Est. run time (min)", "duration", "minutes")]
    [InlineData("plannedDurationSeconds", "duration", "seconds")]
    [InlineData("Tiempo (h)", "duration", "hours")]
    [InlineData("Длительность, мин", "duration", "minutes")]
    [InlineData("作業時間", "duration", "")]
    [InlineData("最迟交货日期", "due", "")]
    [InlineData("Customer due date", "due", "")]
    [InlineData("Machine operator", "", "")]
    [InlineData("Customer PO", "", "")]
    [InlineData("Actual duration", "", "")]
    [InlineData("Order weight", "", "")]
    [InlineData("Run time per pallet", "", "")]
    [InlineData("Duración (semanas)", "", "")]
    public void A_longer_header_names_a_field_only_where_it_keeps_the_sense(string header, string field, string unit)
    {
        HeaderMeaning meaning = HeaderReader.Read(header);
        Assert.Equal(field, meaning.Field?.Name ?? "");
        Assert.Equal(unit, meaning.Field is null ? "" : meaning.UnitAs(meaning.Field)?.Name ?? "");
    }

    [Theory]
    [InlineData(
        "订单编号,加工时间(h),最迟交货日期,来料日期\n甲1,9,2026-03-06,2026-03-04\n甲2,4,2026-03-02,2026-03-02",
        "甲2 甲1"
    )]
    [InlineData("id,duration (h),Blocked by\nC,1,B\nB,1,A\nA,1,", "A B C")]
    [InlineData("Order,Hours left,Due date\nK1,13,2026-03-03\nK2,12,2026-03-02", "K2 K1")]
    [InlineData("No;Orden;Duración (h);Fecha de entrega\n1;K1;13;2026-03-03\n2;K2;12;2026-03-02", "K2 K1")]
    [InlineData("No,Job card,Duration (h),Due date\n1,K1,13,2026-03-03\n2,K2,12,2026-03-02", "2 1")]
    public void A_list_is_planned_at_the_first_attempt(string list, string ids) =>
        Assert.Equal(ids, SolveText(list, $"{Monday} --strict").Ids);

    [Theory]
    [InlineData("id,duration,Entrega\na,1,by lorry")]
    [InlineData("id,duration,Line no\na,1,10")]
    public void Cells_that_do_not_fit_leave_a_column_unread(string list) => Assert.Null(Read(list).Layout.FieldOf(2));

    [Fact]
    public void A_header_may_take_two_rows()
    {
        Assert.Equal(["A", "B"], Read(Bytes("two-header-rows.xlsx")).Problem.Jobs.Select(job => job.Agent));

        Request request = Read("Order,Customer,Due,Weight,Plan\n,,,,Duration\na,A,5,1,2");
        Assert.Equal(["Order", "Customer", "Due", "Weight", "Duration"], request.Layout.Headers);
        Assert.Equal(2, Assert.Single(request.Problem.Jobs).Duration);
    }

    [Fact]
    public void The_header_row_can_be_stated()
    {
        const string List = "id,agent,duration\nold,A,1\n\nid,duration\nnew,2";
        Assert.Equal("new", SolveText(List, "--header-row 4").Ids);
        SolveText(List, "--header-row 9").Refuses("--header-row", "ends above row 9");
        SolveText(List, "--header-row top").Refuses("--header-row", "\"top\"");
    }
}
