namespace Turnwise.Benchmarks;

/// <summary>
/// Seeded lists in the style of the OR-Library weighted tardiness sets: durations and weights are uniform from 1, and
/// due dates uniform from 0.1 to 0.7 of the end of the last job. A maintenance of 30 follows every 10 jobs.
/// </summary>
internal sealed record Generator(int Jobs)
{
    public const int MaintainEvery = 10;
    public const int Maintenance = 30;

    private const int Letters = 26;

    public int Seed { get; init; } = 1;

    public int Longest { get; init; } = 100;

    public int Heaviest { get; init; } = 10;

    public int Agents { get; init; } = 2;

    public bool Maintained { get; init; } = true;

    /// <summary>Changes each job as it is made.</summary>
    public Func<Job, JobContext, Job> Change { get; init; } = (job, _) => job;

    public static string IdOf(int index) => $"j{index + 1}";

    /// <summary>
    /// Two agents with n jobs each, where every swap of two of their jobs is a front point: n * n + 1 of them.
    /// </summary>
    public static Problem FullFront(int jobsEach)
    {
        var random = new Random(1);
        List<Job> jobs = [.. FullFrontJobs("A", jobsEach, random), .. FullFrontJobs("B", jobsEach, random)];
        return new Problem(jobs) { Cost = Cost.Lateness };
    }

    public Problem Make()
    {
        var random = new Random(Seed);
        long[] durations = [.. Enumerable.Range(0, Jobs).Select(_ => (long)random.Next(Longest) + 1)];
        int stops = Maintained ? (Jobs - 1) / MaintainEvery : 0;
        long lastEnd = durations.Sum() + (stops * Maintenance);
        string[] agents = [.. Enumerable.Range(0, Agents).Select(AgentName)];

        var jobs = new Job[Jobs];
        for (int index = 0; index < Jobs; index++)
        {
            long due = random.NextInt64(lastEnd / 10, (lastEnd * 7 / 10) + 1);
            int weight = random.Next(Heaviest) + 1;
            var job = new Job(IdOf(index), agents[index % Agents], durations[index], due, weight);
            jobs[index] = Change(job, new JobContext(index, lastEnd, random));
        }

        var problem = new Problem(jobs);
        return Maintained ? problem with { MaintainEvery = MaintainEvery, Maintenance = Maintenance } : problem;
    }

    private static IEnumerable<Job> FullFrontJobs(string agent, int count, Random random)
    {
        const int DurationLimit = 1_000_000_000;
        long work = 0;
        for (int index = 0; index < count; index++)
        {
            // A long first job keeps each agent's least cost out of the way of the swaps.
            long duration = index == 0 ? (long)count * DurationLimit : random.Next(1, DurationLimit);
            work += duration;
            yield return new Job($"{agent}{index}", agent, duration, due: 2 * work);
        }
    }

    private string AgentName(int agent) => Agents <= Letters ? $"{(char)('A' + agent)}" : $"C{agent + 1}";
}
