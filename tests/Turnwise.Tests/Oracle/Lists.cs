using Turnwise.Numbers;
using Turnwise.Problems;
using Turnwise.Scaled;

namespace Turnwise.Tests.Oracle;

internal static class Lists
{
    /// <summary>A problem whose numbers fit in 64 bits, as a search sees it.</summary>
    public static ScaledProblem<Int64Value> Scale(Problem problem)
    {
        var resolved = new ResolvedProblem(problem);
        return new ScaledProblem<Int64Value>(resolved, new Scaling(resolved));
    }

    /// <summary>
    /// An overloaded shop with maintenance, whose front has about half as many points as it has jobs.
    /// </summary>
    public static Problem Busy(int jobs, int agents = 2, int seed = 1)
    {
        var random = new Random(seed);
        return new Problem(
            Enumerable
                .Range(0, jobs)
                .Select(j => new Job(
                    $"j{j}",
                    agents <= 3 ? "ABC"[j % agents].ToString() : $"C{j % agents}",
                    random.Next(1, 101),
                    random.Next(5 * jobs, 37 * jobs),
                    random.Next(1, 11)
                ))
        )
        {
            MaintainEvery = 10,
            Maintenance = 30,
        };
    }

    /// <summary>Jobs written (agent, duration, due, weight), with the ids 1, 2 and so on, under lateness.</summary>
    public static Problem Of(params (string Agent, Rational Duration, Rational Due, Rational Weight)[] jobs) =>
        new(jobs.Select((job, j) => new Job($"{j + 1}", job.Agent, job.Duration, job.Due, job.Weight)))
        {
            Cost = Cost.Lateness,
        };
}
