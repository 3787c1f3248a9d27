using System.Globalization;

namespace Turnwise.Tests.Oracle;

/// <summary>Runs a test on seeded shops. TURNWISE_FUZZ sets the number of shops of each kind.</summary>
internal static class Shops
{
    private const int MostFailures = 20;

    public static int Count(int usual) =>
        Environment.GetEnvironmentVariable("TURNWISE_FUZZ") is { } runs
            ? int.Parse(runs, CultureInfo.InvariantCulture)
            : usual;

    /// <summary>A failure names the seeds that fail, and shows the shortest of their shops.</summary>
    public static void ForEach(ShopKind kind, int usualCount, Action<Case> test)
    {
        List<Failure> failures = [];
        for (int seed = 0; seed < Count(usualCount) && failures.Count < MostFailures; seed++)
        {
            Case given = RandomShop.Draw(seed, kind);
            try
            {
                test(given);
            }
            catch (Exception fault)
            {
                failures.Add(new Failure(seed, given.Problem, fault));
            }
        }

        if (failures.MinBy(failure => failure.Problem.Jobs.Count) is { } shortest)
        {
            string seeds = string.Join(", ", failures.Select(failure => failure.Seed));
            throw new InvalidOperationException(
                $"{kind} shops fail for the seeds {seeds}. Seed {shortest.Seed} is:\n{CaseText.Of(shortest.Problem)}",
                shortest.Fault
            );
        }
    }

    /// <summary>Runs part of a test, and says in a failure which part it was.</summary>
    public static void Explain(string part, Action test)
    {
        try
        {
            test();
        }
        catch (Exception fault)
        {
            throw new InvalidOperationException(part, fault);
        }
    }

    private sealed record Failure(int Seed, Problem Problem, Exception Fault);
}
