namespace Turnwise.Benchmarks.Checking;

/// <summary>The costs of a job, written apart from the library's own.</summary>
internal static class JobCosts
{
    public static Rational Lateness(Job job, Rational end) => end - job.Due.GetValueOrDefault();

    public static Rational Tardiness(Job job, Rational end) => Rational.Max(0, Lateness(job, end));

    /// <summary>By the problem's cost, which is the weighted tardiness unless it says otherwise.</summary>
    public static Rational Weighted(Problem problem, Job job, Rational end)
    {
        if (problem.Cost == Cost.Completion)
        {
            return job.Weight * end;
        }

        if (problem.Cost == Cost.LateJobs)
        {
            return end > job.Due ? job.Weight : 0;
        }

        return job.Weight * (problem.Cost == Cost.Lateness ? Lateness(job, end) : Tardiness(job, end));
    }

    /// <summary>Whether an agent's cost is the sum of its jobs' costs, and not the largest.</summary>
    public static bool AreSummed(Problem problem) =>
        problem.Cost == Cost.TotalTardiness || problem.Cost == Cost.LateJobs;
}
