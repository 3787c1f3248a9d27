using System.Numerics;

namespace Turnwise.Tests.Library;

public class RationalTests
{
    [Theory]
    [InlineData("0.10", "0.1")]
    [InlineData("-.5", "-0.5")]
    [InlineData("+12.", "12")]
    [InlineData("25e-31", "0.0000000000000000000000000000025")]
    [InlineData("1e-7", "0.0000001")]
    [InlineData("9223372036854775808", "9223372036854775808")]
    [InlineData("-1.5E25", "-15000000000000000000000000")]
    public void Decimals_are_read_and_written_exactly(string text, string written) =>
        Assert.Equal(written, Rational.Parse(text).ToString());

    [Theory]
    [InlineData("")]
    [InlineData("1,5")]
    [InlineData("NaN")]
    [InlineData("1.2.3")]
    [InlineData("1e10001")]
    public void Other_text_is_no_number(string text) => Assert.Throws<FormatException>(() => Rational.Parse(text));

    [Theory]
    [InlineData(1, 3, "0.333334", "0.333333")]
    [InlineData(-1, 3, "-0.333333", "-0.333334")]
    public void An_endless_decimal_rounds_up_as_a_cost_and_down_as_a_bound(
        int numerator,
        int denominator,
        string up,
        string down
    ) =>
        Assert.Equal(
            (up, down),
            (
                ((Rational)numerator / denominator).ToString(),
                ((Rational)numerator / denominator).RoundedDown().ToString()
            )
        );

    [Fact]
    public void Arithmetic_agrees_with_big_integers_around_the_edge_of_64_bits()
    {
        var random = new Random(1);
        for (int round = 0; round < 20_000; round++)
        {
            (BigInteger a, BigInteger b, BigInteger c, BigInteger d) = (
                Any(),
                BigInteger.Abs(Any()) + 1,
                Any(),
                BigInteger.Abs(Any()) + 1
            );
            (Rational x, Rational y) = ((Rational)a / b, (Rational)c / d);
            Require(x + y, (a * d) + (c * b), b * d);
            Require(x - y, (a * d) - (c * b), b * d);
            Require(x * y, a * c, b * d);
            Require(c.IsZero ? 0 : x / y, c.IsZero ? 0 : a * d * c.Sign, b * BigInteger.Max(1, BigInteger.Abs(c)));
            Assert.Equal(Math.Sign((a * d).CompareTo(c * b)), Math.Sign(x.CompareTo(y)));
            Assert.Equal(x.GetHashCode(), (x + y - y).GetHashCode());
        }

        BigInteger Any() =>
            (random.Next(2) == 0 ? -1 : 1)
            * (
                random.Next(3) == 0
                    ? random.Next(20)
                    : BigInteger.Pow(2, new[] { 0, 31, 32, 62, 63, 64 }[random.Next(6)]) + random.Next(-2, 3)
            );

        static void Require(Rational value, BigInteger numerator, BigInteger denominator)
        {
            BigInteger common = BigInteger.GreatestCommonDivisor(numerator, denominator);
            Assert.Equal((numerator / common, denominator / common), (value.Numerator, value.Denominator));
        }
    }
}
