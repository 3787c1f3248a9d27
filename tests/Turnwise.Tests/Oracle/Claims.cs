namespace Turnwise.Tests.Oracle;

/// <summary>What a result may claim although its search was cut short.</summary>
internal static class Claims
{
    /// <summary>Holds a solution to the true front and to the objectives' best values.</summary>
    public static void RequireTrue(Solution solution, List<Rational[]> front, Rational[] best)
    {
        switch (solution.Status)
        {
            case Status.Optimal:
                Assert.Equal(best, solution.Objectives);
                Assert.Contains(front, point => point.SequenceEqual(solution.Costs.Values));
                break;
            case Status.Feasible:
                Assert.NotEmpty(front);
                Assert.True(solution.Bound <= best[0], $"The bound {solution.Bound} is above the optimum {best[0]}.");
                break;
            case Status.Infeasible:
                Assert.Empty(front);
                break;
            default:
                Assert.Empty(solution.Schedule);
                break;
        }
    }

    public static void RequireTrue(Front found, List<Rational[]> front)
    {
        if (found.Status is Status.Optimal or Status.Infeasible)
        {
            Assert.Equal(Agreement.Show(front), Agreement.Show(found.Points.Select(point => point.Costs.Values)));
        }

        Assert.DoesNotContain(front, costs =>
            found.Bounds?.Values.Zip(costs).Any(pair => pair.First > pair.Second) ?? false
        );
    }
}
