namespace Turnwise.ReleaseComparison.Cases;

/// <summary>
/// Random problems, the same on every run. None has a time limit, and each is small enough to be proven at once, so a
/// busy computer changes nothing. Add new groups with new seeds, so that earlier cases keep their meaning.
/// </summary>
internal static class SeededCases
{
    private const double ChanceOfFurtherFeature = 0.15;

    private static readonly TimeStyle[] AnyStyle =
    [
        TimeStyle.Whole,
        TimeStyle.Whole,
        TimeStyle.Decimal,
        TimeStyle.Dated,
        TimeStyle.Dated,
        TimeStyle.Large,
        TimeStyle.Huge,
    ];

    private static readonly Group[] Groups =
    [
        new("Exact method", "exact", FirstSeed: 1000, Count: 192, ShortList),
        new("Many agents", "agents", FirstSeed: 2000, Count: 64, ManyAgents),
        new("Reference method", "reference", FirstSeed: 3000, Count: 42, ReferenceMethod),
        new("Long lists", "long", FirstSeed: 4000, Count: 32, LongList),
        new("Hard problems", "hard", FirstSeed: 5000, Count: 120, ShortHardList) { IsHard = true },
        new("Hard problems", "searched", FirstSeed: 6000, Count: 8, LongerHardList) { IsHard = true },
    ];

    public static IEnumerable<Case> All() =>
        Groups.SelectMany(group => Enumerable.Range(0, group.Count).Select(index => MakeCase(group, index)));

    private static Case MakeCase(Group group, int index)
    {
        RandomProblem problem = group.Make(new Random(group.FirstSeed + index), index);
        problem.Settings["timeLimit"] = "none";
        string command = ChooseCommand(problem, group);
        ProblemInput input = problem.Chance(0.5)
            ? ProblemInput.AsJson(problem)
            : ProblemInput.AsListWithOptions(problem);

        // Only in JSON can the proven values be told from the rest.
        string format = group.IsHard || problem.Chance(0.85) ? "json" : problem.OneOf("csv", "text");
        return new Case(group.Title, $"{group.Prefix}-{index + 1}", [command, .. input.Arguments, "--format", format])
        {
            Files = input.Files,
            AllowsAnyOptimum = group.IsHard,
        };
    }

    /// <summary>Chooses the command, and adds the settings that belong to it.</summary>
    private static string ChooseCommand(RandomProblem problem, Group group)
    {
        const int MaxJobsOfShortList = 15;
        bool isShort = problem.Jobs.Count <= MaxJobsOfShortList;
        string command = problem.OneOf("solve", "solve", "front", "check");
        if (command == "front" && group.IsHard && !isShort)
        {
            return "solve";
        }

        if (command == "front" && isShort && problem.Chance(0.5))
        {
            problem.Settings["schedules"] = true;
        }

        if (command == "check" && problem.Chance(0.7))
        {
            string[] order = [.. Enumerable.Range(0, problem.Jobs.Count).Select(RandomProblem.IdOf)];
            problem.Random.Shuffle(order);
            problem.Settings["order"] = RandomProblem.ArrayOf(order);
        }

        return command;
    }

    private static RandomProblem ShortList(Random random, int index)
    {
        int agents = random.Next(8) == 0 ? 1 : 2;
        var problem = new RandomProblem(random, random.Next(3, 30), agents, RandomStyle(random));
        AddFeatures(problem, Features.Exact, index);
        return problem;
    }

    private static RandomProblem ManyAgents(Random random, int index)
    {
        var problem = new RandomProblem(random, random.Next(6, 16), random.Next(3, 7), RandomStyle(random));
        AddFeatures(problem, Features.Exact, index);
        return problem;
    }

    private static RandomProblem ReferenceMethod(Random random, int index)
    {
        TimeStyle style = random.Next(2) == 0 ? TimeStyle.Whole : TimeStyle.Decimal;
        var problem = new RandomProblem(random, random.Next(3, 40), agentCount: 2, style);
        AddFeatures(problem, Features.Published, index);
        problem.Settings["method"] = "reference";
        return problem;
    }

    private static RandomProblem LongList(Random random, int index)
    {
        int jobs = random.Next(3) == 0 ? random.Next(1000, 5000) : random.Next(100, 1000);
        var problem = new RandomProblem(random, jobs, agentCount: 2, RandomStyle(random));
        AddFeatures(problem, Features.Exact, index);
        return problem;
    }

    private static RandomProblem ShortHardList(Random random, int index)
    {
        var problem = new RandomProblem(random, random.Next(3, 9), random.Next(1, 4), RandomStyle(random));
        AddRandomFeatures(problem, Features.Exact);
        AddFeatures(problem, Features.Hard, index);
        return problem;
    }

    /// <summary>
    /// Too long for the search over subsets, so that the local search, the bounds and CP-SAT take part.
    /// </summary>
    private static RandomProblem LongerHardList(Random random, int index)
    {
        var problem = new RandomProblem(random, random.Next(17, 21), agentCount: 1 + (index % 2), TimeStyle.Whole);
        Features.Releases(problem);
        return problem;
    }

    private static TimeStyle RandomStyle(Random random) => AnyStyle[random.Next(AnyStyle.Length)];

    /// <summary>Each feature in turn is certain, so that none is left to luck. The others come by chance.</summary>
    private static void AddFeatures(RandomProblem problem, IReadOnlyList<Action<RandomProblem>> features, int index)
    {
        for (int i = 0; i < features.Count; i++)
        {
            if (i == index % features.Count || problem.Chance(ChanceOfFurtherFeature))
            {
                features[i](problem);
            }
        }
    }

    private static void AddRandomFeatures(RandomProblem problem, IReadOnlyList<Action<RandomProblem>> features)
    {
        foreach (Action<RandomProblem> feature in features)
        {
            if (problem.Chance(ChanceOfFurtherFeature))
            {
                feature(problem);
            }
        }
    }

    private sealed record Group(
        string Title,
        string Prefix,
        int FirstSeed,
        int Count,
        Func<Random, int, RandomProblem> Make
    )
    {
        public bool IsHard { get; init; }
    }
}
