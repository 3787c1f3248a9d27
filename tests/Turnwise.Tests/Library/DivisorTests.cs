using Turnwise.Maintenance;
using Turnwise.Numbers;
using Turnwise.Tests.Oracle;

namespace Turnwise.Tests.Library;

/// <summary>A multiplication that stands for a division gives just its result.</summary>
public class DivisorTests
{
    [Fact]
    public void Quotients_are_exact_up_to_the_stated_dividend_and_never_too_low()
    {
        var random = new Random(1);
        for (int round = 0; round < 100_000; round++)
        {
            long value = 1 + (random.NextInt64() >> random.Next(1, 63));
            var divisor = new Divisor(value);
            long largest = Divisor.LargestExactDividend(value);

            // Rounding shows first just below a multiple.
            long belowMultiple = Math.Max(0, (largest / value * value) - 1);
            foreach (long dividend in (long[])[0, largest, belowMultiple, random.NextInt64(largest)])
            {
                Assert.Equal(dividend / value, divisor.Divide(dividend));
            }

            long any = random.NextInt64();
            Assert.InRange(divisor.Divide(any) - (any / value), 0, 1);
        }
    }

    [Theory]
    [InlineData(1)]
    [InlineData(10)]
    [InlineData(999_999_937)]
    [InlineData(999_999_999_989)]
    public void Stops_are_counted_exactly_at_any_wear(long interval)
    {
        var policy = new MaintenancePolicy(interval, wearAtStart: 0);
        for (long stops = 1; stops < long.MaxValue / 4 / interval; stops *= 3)
        {
            Assert.Equal(stops - 1, policy.LeastStops(stops * interval));
            Assert.Equal(stops, policy.LeastStops((stops * interval) + 1));
        }
    }

    [Theory]
    [InlineData(1_000_000)]
    [InlineData(30_000_000)]
    [InlineData(1_000_000_000_000)]
    public void Steep_costs_keep_the_front(long weight) => Agreement.ForSeeds(4, seed =>
        {
            Problem problem = Lists.Busy(150, seed: seed);
            var random = new Random(seed);
            Job[] jobs = [.. problem.Jobs.Select(job => job with { Weight = weight + random.NextInt64(weight) })];
            problem = new Problem(jobs) { MaintainEvery = 10, Maintenance = 30 };
            Assert.Equal(Points(problem, Method.Reference), Points(problem, Method.Fast));
        });

    private static string Points(Problem problem, Method method) =>
        Agreement.Show(Scheduler.Front(problem, new() { Method = method }).Points.Select(point => point.Costs.Values));
}
