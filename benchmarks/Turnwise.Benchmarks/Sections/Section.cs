namespace Turnwise.Benchmarks.Sections;

/// <summary>One table of figures, which can be measured alone.</summary>
internal sealed record Section(string Name, Action<BenchmarkRun> Run)
{
    public static IReadOnlyList<Section> All { get; } =
    [
        new("exact", run => ExactMethod.Run(run.Report, run.Effort)) { TimesMilliseconds = true, CanBeQuick = true },
        new("rivals", run => Rivals.Run(run.Report)) { TimesMilliseconds = true },
        new("worst", run => WorstLists.Run(run.Report)) { TimesMilliseconds = true },
        new("shop", run => ManyAgents.Run(run.Report)) { TimesMilliseconds = true },
        new("sum", OrderBooks.Sum) { CanBeQuick = true },
        new("fair", OrderBooks.Fair) { CanBeQuick = true },
        new("counts", OrderBooks.Counts) { CanBeQuick = true },
        new("replan", NextDay.Run) { CanBeQuick = true },
        new("hard", run => HardProblems.Run(run.Report)) { TimesMilliseconds = true },
        new("orlib", PublishedSets.OneMachine) { CanBeQuick = true, NeedsOrLibrary = true },
        new("setups", PublishedSets.Setups) { CanBeQuick = true, NeedsSets = true },
        new("parallel", PublishedSets.LikeMachines)
        {
            CanBeQuick = true,
            NeedsSets = true,
            NeedsOrLibrary = true,
        },
        new("jobshop", PublishedSets.JobShops) { CanBeQuick = true, NeedsSets = true },
        new("flexible", PublishedSets.FlexibleJobShops) { CanBeQuick = true, NeedsSets = true },
        new("routings", TardyShops.Run) { CanBeQuick = true },
        new("machines", run => WholeShop.Run(run.Report, run.Tool)) { TimesMilliseconds = true },
        new("promise", run => PromiseDates.Run(run.Report)) { TimesMilliseconds = true },
        new("load", run => ServerLoad.Run(run.Report, run.Tool)) { TimesMilliseconds = true },
        new("board", run => PlanningBoard.Run(run.Report, run.Tool)) { TimesMilliseconds = true },
        new("tool", WholeTool.Run) { TimesMilliseconds = true, CanBeQuick = true },
    ];

    /// <summary>Whether a row is so short that other work on the computer would spoil it.</summary>
    public bool TimesMilliseconds { get; private init; }

    private bool CanBeQuick { get; init; }

    private bool NeedsOrLibrary { get; init; }

    private bool NeedsSets { get; init; }

    /// <summary>The sections that were named, or else all that can run.</summary>
    /// <exception cref="ArgumentException">A named one does not exist, or cannot run.</exception>
    public static Section[] Choose(Arguments arguments)
    {
        foreach (string name in arguments.Only)
        {
            if (Named(name).Obstacle(arguments) is { } obstacle)
            {
                throw new ArgumentException($"The section {name} {obstacle}.");
            }
        }

        return arguments.Only.Count == 0
            ? [.. All.Where(section => section.Obstacle(arguments) is null)]
            : [.. All.Where(section => arguments.Only.Contains(section.Name))];
    }

    private static Section Named(string name) =>
        All.FirstOrDefault(section => section.Name == name)
        ?? throw new ArgumentException(
            $"There is no section {name}. There are {string.Join(", ", All.Select(section => section.Name))}."
        );

    private string? Obstacle(Arguments arguments) =>
        arguments switch
        {
            { OrLibraryFolder: null } when NeedsOrLibrary => "needs --orlib",
            { SetsFolder: null } when NeedsSets => "needs --sets",
            { Effort.IsQuick: true } when !CanBeQuick => "has no quick form",
            _ => null,
        };
}
