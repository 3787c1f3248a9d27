using Turnwise.Checking;
using Turnwise.Planning.UseCases;

namespace Turnwise.Tests.Files;

/// <summary>Orders to check that have steps and machines.</summary>
public sealed class ShopOrderTests : IDisposable
{
    private const string Jobs = "id,step,machine,duration\nK1,10,Saw,3\nK1,20,L1=2|L2=5,\nK2,10,L1|L2,1";

    private readonly Folder _folder = new();

    public void Dispose() => _folder.Dispose();

    [Theory]
    [InlineData("K2\nK1/10\nK1/020", "K2@ K1/10@Saw K1/20@")]
    [InlineData("K2,K1", "K2@ K1@")]
    [InlineData("Order,Operation,Resource\nK1,0010,Saw\nK1,0020,l2\nK2,10,L1|L2", "K1/10@Saw K1/20@L2 K2/10@")]
    [InlineData(
        "type,id,step,machine\njob,K1/10,10,Saw\njob,K1/20,20,L2\njob,K2/10,10,L1",
        "K1/10@Saw K1/20@L2 K2/10@L1"
    )]
    [InlineData("""{"schedule":[{"id":"K1/10"},{"id":"K1","step":20,"machine":"L2"}]}""", "K1/10@Saw K1/20@L2")]
    [InlineData("""{"order":["K2/10","K1/20"],"orderMachines":["L2",""]}""", "K2/10@L2 K1/20@")]
    public void Each_form_of_order_gives_steps_and_machines(string file, string order)
    {
        StatedOrder stated = Read(Jobs, file);
        Assert.Equal(order, string.Join(' ', stated.Jobs.Zip(stated.Machines, (job, machine) => $"{job}@{machine}")));
    }

    [Theory]
    [InlineData("", "b d")]
    [InlineData("--count time", "d")]
    public void A_maintenance_comes_before_the_next_job_on_its_machine(string options, string jobs)
    {
        const string List = "id,machine,duration\na,P,4\nb,P,1\nc,Q,1\nd,Q,1";
        const string Order = """
            type,id,end,machine
            job,a,5,P
            maintenance,,3,P
            job,c,1,Q
            maintenance,,2,Q
            job,b,6,P
            job,d,3,Q
            """;
        Assert.Equal(jobs, string.Join(' ', Read(List, Order, options).MaintainBefore));
    }

    [Fact]
    public void A_list_with_no_machines_takes_none_from_its_order() =>
        Assert.Null(Read("id,duration\na,1", "id,Machine\na,P").Machines);

    [Theory]
    [InlineData("L1", "5")]
    [InlineData("L2", "8")]
    public void A_job_is_timed_on_the_machine_that_its_order_names(string machine, string cost)
    {
        _folder.With("jobs.csv", Jobs).With("order.csv", $"id,machine\nK2/10,L1\nK1/10,Saw\nK1/20,{machine}");
        Assert.Equal(cost, $"{_folder.Run("check @jobs.csv --order @order.csv --format json").Json["costs"]["All"]}");
    }

    [Theory]
    [InlineData(""" "order":[{"id":"a","machine":"L2"}] """)]
    [InlineData(""" "order":["a"],"orderMachines":["L2"] """)]
    public void A_problem_may_hold_its_order_with_the_machines(string keys)
    {
        string problem = $$"""{ {{keys}}, "jobs":[{"id":"a","durations":{"L1":2,"L2":5} }]}""";
        Assert.True(SchemaTests.FitsProblemSchema(problem));
        Assert.Equal("5", $"{Folder.Piped(problem, "check --format json").Json["costs"]["All"]}");
    }

    [Theory]
    [InlineData("id,machine\nK2/10,L11\nK1/10,Saw\nK1/20,L1", "row 2, column \"machine\": There is no machine \"L11\"")]
    [InlineData("id,step\nK2,10\nK1,10\nK1,30", "\"K1/30\"")]
    [InlineData("""{"order":["K1","K2"],"orderMachines":["L1"]}""", "1 machine for 2 jobs")]
    public void A_bad_order_is_refused(string order, string reason) =>
        _folder.With("jobs.csv", Jobs).With("order", order).Run("check @jobs.csv --order @order").Refuses(reason);

    private static StatedOrder Read(string list, string order, string options = "") =>
        GivenOrder.Stated(new Reader().With("jobs", list).With("order", order).Read($"--order order {options}"));
}
