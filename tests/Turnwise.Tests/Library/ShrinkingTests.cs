using Turnwise.Numbers;
using Turnwise.Solvers;
using Turnwise.Solvers.Exact;
using Turnwise.Tests.Oracle;

namespace Turnwise.Tests.Library;

public class ShrinkingTests
{
    [Fact]
    public void The_worked_example_of_the_docs_shrinks_to_two_jobs_and_a_block()
    {
        Job[] jobs =
        [
            new("a1", "A", 2, 3),
            new("b1", "B", 3, 6),
            new("a2", "A", 4, 12),
            new("b2", "B", 5, 12),
            new("a3", "A", 2, 20),
            new("b3", "B", 3, 25),
        ];
        var search = new ExactSearch<Int64Value>(Lists.Scale(new Problem(jobs)), SearchBudget.Unlimited);
        var reduced = new ReducedInstance<Int64Value>();
        search.Oracle.Narrow(search.Root, [new(0), new(0)], [new(3), new(3)], reduced);

        var items = reduced
            .Lists[0]
            .Items.ToArray()
            .Select(item => (item.Load.Duration.AsLong, item.EarliestDeadline.AsLong, item.LatestDeadline.AsLong));
        Assert.Equal([(4, 12, 15), (5, 12, 15), (5, 12, 12)], items);
        Assert.Equal(
            "(0, 2) (2, 0)",
            Agreement.Show(Scheduler.Front(new Problem(jobs)).Points.Select(point => point.Costs.Values))
        );
    }
}
