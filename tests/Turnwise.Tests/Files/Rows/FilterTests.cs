using Turnwise.Planning.Reading;

namespace Turnwise.Tests.Files.Rows;

public class FilterTests
{
    private const string Orders = """
        id;Plant;Qty;Duration (h);Made;Qty>5
        a;P1;1,5;0:30;02.03.2026;no
        b;P2;20;1,5;03.03.2026 14:00;yes
        c;P1|P2;1.000;2;01.04.2026;yes
        d;;;3;;no
        """;

    [Theory]
    [InlineData("Plant=p1", "a")]
    [InlineData("Plant=Ｐ１", "a")]
    [InlineData("Plant=P1|P2", "a b c")]
    [InlineData("Plant=P1' --where 'Plant=P2", "a b")]
    [InlineData("Plant!=P1", "b c d")]
    [InlineData("Plant != P1' --where 'Plant<>P2", "c d")]
    [InlineData("Plant!=", "a b c")]
    [InlineData("Qty>1.5", "b c")]
    [InlineData("Qty>=1.5' --where 'Qty<1000", "a b")]
    [InlineData("Qty>5=yes", "b c")]
    [InlineData("Duration (h)<=90 min", "a b")]
    [InlineData("Duration (h)<1", "a")]
    [InlineData("Made<=2026-03-03", "a b")]
    [InlineData("Made>2026-03-03", "c")]
    [InlineData("Made>2026-03-03 12:00", "b c")]
    [InlineData("Made<03.03.2026", "a")]
    public void Conditions_pick_rows(string condition, string jobs) =>
        Assert.Equal(jobs, Reader.Read(Orders, $"--where '{condition}'").Names());

    [Theory]
    [InlineData(Orders, "Qty", "Expected HEADER=VALUE")]
    [InlineData(Orders, "Qty>many", "a number, a duration or a date")]
    [InlineData(Orders, "Plant>3", "No cell can be compared")]
    [InlineData(Orders, "Qty>5000", "No row is left")]
    [InlineData("duration,Made\n1,03/04/2026\n1,01/01/2026", "Made<2026-04-01", "--date-order")]
    [InlineData("duration;Qty\n1;1,250\n1;3", "Qty>2", "--decimal")]
    public void A_condition_that_cannot_be_judged_is_refused(string list, string condition, string reason) =>
        Folder.Piped(list, $"solve --where '{condition}'").Refuses("--where", reason);

    [Fact]
    public void A_cell_that_cannot_be_compared_is_a_doubt()
    {
        const string List = "id,duration,Lot\na,1,5\nb,1,tbd";
        Request request = Reader.Read(List, "--where Lot>1");
        Assert.Equal("a", request.Names());
        Assert.Contains("Lot!=tbd", request.Doubts());
        Assert.Equal("", Reader.Read(List, "--where Lot>1 --where Lot!=tbd").Doubts());
    }

    [Fact]
    public void A_value_that_no_row_has_gets_a_notice() =>
        Assert.Contains("No row has a value", Reader.Notices(Reader.Read(Orders, "--where Plant!=P9")));
}
