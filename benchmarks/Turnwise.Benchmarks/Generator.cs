namespace Turnwise.Benchmarks;

/// <summary>
/// Seeded lists in the style of the OR-Library weighted tardiness sets: durations and weights are uniform from 1, and
/// due dates uniform from 0.1 to 0.7 of the end of the last job. A maintenance of 30 follows every 10 jobs.
/// </summary>
internal sealed record Generator(int Jobs)
{
    public int Seed { get; init; } = 1;

    public int Longest { get; init; } = 100;

    public int Heaviest { get; init; } = 10;

    public int Agents { get; init; } = 2;

    public bool Maintained { get; init; } = true;

    /// <summary>Changes a job, given its place, the end of the last job and the random source.</summary>
    public Func<Job, int, long, Random, Job> Change { get; init; } = (job, _, _, _) => job;

    public Problem Make()
    {
        var random = new Random(Seed);
        long[] durations = [.. Enumerable.Range(0, Jobs).Select(_ => (long)random.Next(Longest) + 1)];
        long end = durations.Sum() + (Maintained ? (Jobs - 1) / 10 * 30 : 0);
        string[] agents =
        [
            .. Enumerable.Range(0, Agents).Select(agent => Agents <= 26 ? $"{(char)('A' + agent)}" : $"C{agent + 1}"),
        ];
        var problem = new Problem(
            durations.Select(
                (duration, j) =>
                    Change(
                        new Job(
                            $"j{j + 1}",
                            agents[j % Agents],
                            duration,
                            random.NextInt64(end / 10, (end * 7 / 10) + 1),
                            random.Next(Heaviest) + 1
                        ),
                        j,
                        end,
                        random
                    )
            )
        );
        return Maintained ? problem with { MaintainEvery = 10, Maintenance = 30 } : problem;
    }

    /// <summary>Two agents with n jobs each, where every swap of two of their jobs is a front point: n * n + 1 of them.</summary>
    public static Problem FullFront(int each)
    {
        var random = new Random(1);
        List<Job> jobs = [];
        foreach (string agent in (string[])["A", "B"])
        {
            for (long j = 0, done = 0; j < each; j++)
            {
                // A long first job keeps each agent's least cost out of the way of the swaps.
                long duration = j == 0 ? each * 1_000_000_000L : random.Next(1, 1_000_000_000);
                jobs.Add(new Job($"{agent}{j}", agent, duration, due: 2 * (done += duration)));
            }
        }

        return new Problem(jobs) { Cost = Cost.Lateness };
    }
}
