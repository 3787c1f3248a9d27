namespace Turnwise.Benchmarks;

/// <summary>
/// Seeded order books shaped like real ones: a few large customers, many short jobs, and due dates by the day. Times
/// are minutes. The machines form groups of like ones, and each step of an order goes to another group.
/// </summary>
internal sealed record ShopGenerator(int Orders)
{
    private const int StepSpacing = 10;

    // The durations are log-normal, with a median of 74 minutes.
    private const double MeanOfLog = 4.3;
    private const double DeviationOfLog = 0.8;

    public int Seed { get; init; } = 1;

    public int Agents { get; init; } = 12;

    public int Machines { get; init; } = 1;

    /// <summary>The machines in a group.</summary>
    public int Alternatives { get; init; } = 1;

    /// <summary>An order has from 1 to this many.</summary>
    public int Steps { get; init; } = 1;

    /// <summary>The mean work of a machine, over the span of the due dates.</summary>
    public double Load { get; init; } = 1.05;

    /// <summary>An order's weight is from 1 to this.</summary>
    public int Heaviest { get; init; } = 1;

    public int Families { get; init; }

    /// <summary>Due dates are multiples of this.</summary>
    public int DayLength { get; init; } = 480;

    public static string MachineName(int index) => $"M{index + 1}";

    /// <summary>The jobs, order by order and step by step.</summary>
    public List<Job> MakeJobs()
    {
        var random = new Random(Seed);
        string[][] groups = [.. Enumerable.Range(0, Machines).Select(MachineName).Chunk(Alternatives)];
        Operation[][] routes = [.. Enumerable.Range(0, Orders).Select(_ => Route(groups, random))];
        double span = routes.Sum(route => route.Sum(step => step.Duration)) / Load / Machines;

        List<Job> jobs = [];
        foreach ((int order, Operation[] route) in routes.Index())
        {
            string agent = Agent(random);
            long leadTime = route.Skip(1).Sum(step => step.Duration);
            long dueDay = ((long)(leadTime + (random.NextDouble() * span)) / DayLength) + 1;
            int weight = Heaviest > 1 ? random.Next(Heaviest) + 1 : 1;
            string? family = Families > 0 ? $"f{random.Next(Families) + 1}" : null;
            foreach ((int place, Operation step) in route.Index())
            {
                var job = new Job($"o{order + 1}", agent, step.Duration, dueDay * DayLength, weight)
                {
                    Machines = Machines > 1 ? step.Machines : [],
                    Step = Steps > 1 ? (place + 1) * StepSpacing : null,
                    Family = family,
                };
                jobs.Add(job);
            }
        }

        return jobs;
    }

    /// <summary>By the Box-Muller transform.</summary>
    private static long Duration(Random random)
    {
        double radius = Math.Sqrt(-2 * Math.Log(1 - random.NextDouble()));
        double normal = radius * Math.Cos(Math.Tau * random.NextDouble());
        return Math.Max(1, (long)Math.Exp(MeanOfLog + (DeviationOfLog * normal)));
    }

    private Operation[] Route(string[][] groups, Random random)
    {
        int steps = random.Next(Math.Min(Steps, groups.Length)) + 1;
        random.Shuffle(groups);
        return [.. groups.Take(steps).Select(group => new Operation(group, Duration(random)))];
    }

    /// <summary>By Zipf's law: the second customer orders half as much as the first, the third a third.</summary>
    private string Agent(Random random)
    {
        double drawn = random.NextDouble() * Enumerable.Range(1, Agents).Sum(rank => 1.0 / rank);
        int agent = 1;
        while (agent < Agents && drawn >= 1.0 / agent)
        {
            drawn -= 1.0 / agent;
            agent++;
        }

        return $"c{agent}";
    }

    private sealed record Operation(string[] Machines, long Duration);
}
