namespace Turnwise.Tests.Files;

/// <summary>A fault in an order to check is named with its place in the file.</summary>
public class OrderRefusalTests
{
    private const string Jobs = "id,step,machine,duration\na,1,P,1\na,2,Q,1\nb,1,P,1";

    [Theory]
    [InlineData("Plan\n\nid,note\na,\nx,\nb,", "order, row 5: The order has job \"x\", which is not in the list.")]
    [InlineData("a\nb\n\na/2", "order, row 4: The order has job \"a/2\" twice.")]
    [InlineData("type,id,end\njob,a,1\nmaintenance,,2\njob,x,3", "order, row 4: The order has job \"x\"")]
    [InlineData("id,step\na,1\na,3\nb,1", "order, row 3: The order has job \"a/3\"")]
    [InlineData("""["a","b","b"]""", "order, entry 3: The order has job \"b\" twice.")]
    [InlineData("""{"schedule":[{"type":"changeover"},{"id":"x"}]}""", "order, entry 2: The order has job \"x\"")]
    [InlineData("""[{"id":"a"},{"id":"b","machine":"Z"}]""", "order, entry 2: There is no machine \"Z\"")]
    [InlineData("id\na", "The order leaves out 1 job")]
    public void A_refusal_names_the_row(string order, string refusal)
    {
        using Folder folder = new Folder().With("jobs", Jobs).With("order", order);
        folder.Run("check @jobs --order @order").Refuses(refusal);
    }

    [Fact]
    public void In_a_workbook_it_names_the_sheet_too()
    {
        byte[] book = new Xlsx().Sheet("Schedule", ["id"], ["a"]).Sheet("Schedule 2", ["id"], ["b"], ["x"]).Bytes();
        using Folder folder = new Folder().With("jobs", Jobs).With("order", book);
        folder.Run("check @jobs --order @order").Refuses("order, sheet \"Schedule 2\", row 3: ");
    }
}
