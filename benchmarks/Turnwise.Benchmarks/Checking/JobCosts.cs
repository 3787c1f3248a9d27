namespace Turnwise.Benchmarks.Checking;

/// <summary>The costs of a job that has a due date, written apart from the library's own.</summary>
internal static class JobCosts
{
    public static Rational Lateness(Job job, Rational end) => end - job.Due.GetValueOrDefault();

    public static Rational Tardiness(Job job, Rational end) => Rational.Max(0, Lateness(job, end));

    /// <summary>The weighted lateness where the problem asks for that, else the weighted tardiness.</summary>
    public static Rational Weighted(Problem problem, Job job, Rational end) =>
        job.Weight * (problem.Cost == Cost.Lateness ? Lateness(job, end) : Tardiness(job, end));
}
