using Turnwise.Tests.Oracle;

namespace Turnwise.Tests.Library;

public class FormulaTests
{
    private static readonly Problem Two = Lists.Of(("A", 2, 5, 1), ("B", 3, 4, 2));

    [Theory]
    [InlineData("2 + 3*C^2", 14)]
    [InlineData("-p^2 + C", -2)]
    [InlineData("C - d - w", -6)]
    [InlineData("2^3^2 + C", 514)]
    [InlineData("max(C, d, 1) + min(p, w)", 7)]
    [InlineData("C^2 - C", 2)]
    public void Formulas_follow_the_usual_rules(string formula, int cost) =>
        Assert.Equal(cost, Scheduler.Solve(Lists.Of(("A", 2, 5, 3)) with { Cost = Cost.Parse(formula) }).Objective);

    [Theory]
    [InlineData("w*(C-d", "character 7")]
    [InlineData("w**C", "character 3")]
    [InlineData("C/2", "character 2")]
    [InlineData("x*C", "\"x\"")]
    [InlineData("tardines", "\"tardiness\"")]
    [InlineData("C^p", "character 3")]
    [InlineData("C^33", "32")]
    [InlineData("((C^4)^4)^4", "32")]
    [InlineData("C^16*C^16*C", "32")]
    [InlineData("w*C^33", "32")]
    [InlineData("w^33*C", "32")]
    [InlineData("9^9^9^9", "10,000 digits")]
    public void A_malformed_formula_is_refused_with_the_place(string formula, string part) =>
        Assert.Contains(part, Assert.Throws<InvalidProblemException>(() => Cost.Parse(formula)).Message);

    [Theory]
    [InlineData("w*C^32", 3L << 32)]
    [InlineData("w*p*max(0, C + 5 - d)^32", 6L << 32)]
    [InlineData("p^32 + w*d*C^32", 16L << 32)]
    public void A_job_s_own_numbers_add_nothing_to_the_degree(string formula, long cost) =>
        Assert.Equal(cost, Scheduler.Solve(Lists.Of(("A", 2, 5, 3)) with { Cost = Cost.Parse(formula) }).Objective);

    [Fact]
    public void The_stated_limits_are_just_allowed()
    {
        Assert.Equal(
            Rational.Parse("4294967296"),
            Scheduler.Solve(Lists.Of(("A", 2, 5, 3)) with { Cost = Cost.Parse("(C^4)^8") }).Objective
        );
        Cost.Parse(new string('(', 64) + "C" + new string(')', 64));
        Assert.Contains(
            "64",
            Assert
                .Throws<InvalidProblemException>(() => Cost.Parse(new string('(', 65) + "C" + new string(')', 65)))
                .Message
        );
        Cost.Parse("10" + string.Concat(Enumerable.Repeat("+C", 4999)));
        Assert.Contains(
            "10,000",
            Assert
                .Throws<InvalidProblemException>(() => Cost.Parse("100" + string.Concat(Enumerable.Repeat("+C", 4999))))
                .Message
        );
    }

    [Theory]
    [InlineData("(C-d)^2", "from 2 to 3")]
    [InlineData("min(C, 8 - C)", "from 4 to 5")]
    [InlineData("-C", "from 2 to 3")]
    public void A_cost_that_falls_is_refused_with_the_place(string formula, string place) =>
        Assert.Contains(
            place,
            Assert
                .Throws<InvalidProblemException>(() => Scheduler.Solve(Two with { Cost = Cost.Parse(formula) }))
                .Message
        );

    [Fact]
    public void A_narrow_fall_in_a_wide_range_is_found()
    {
        Problem problem = Lists.Of(("A", 1, 0, 1), ("A", 1_000_000_000_000, 0, 1)) with
        {
            Cost = Cost.Parse("(C-123456789)^3 - 4*(C-123456789)"),
        };
        Assert.Contains("123456788", Assert.Throws<InvalidProblemException>(() => Scheduler.Solve(problem)).Message);
    }

    [Theory]
    [InlineData("A*B")]
    [InlineData("A^2 + B")]
    [InlineData("A - B")]
    public void An_objective_that_falls_is_refused(string formula) =>
        Assert.Contains(
            "falls",
            Assert
                .Throws<InvalidProblemException>(() =>
                    Scheduler.Solve(Two with { Objectives = [Objective.Parse(formula)] })
                )
                .Message
        );

    [Fact]
    public void A_product_is_fine_where_no_cost_is_negative() =>
        Assert.Equal(
            20,
            Scheduler.Solve(Two with { Cost = Cost.Completion, Objectives = [Objective.Parse("A*B")] }).Objective
        );

    [Fact]
    public void A_custom_cost_off_its_step_is_refused() =>
        Assert.Throws<InvalidProblemException>(() =>
            Scheduler.Solve(Two with { Cost = Cost.Custom((_, end) => end / 3) })
        );
}
