using Turnwise.Benchmarks;

// Usage: [--orlib FOLDER] [--only SECTION]. A run of all sections rewrites the figures in docs/performance.md.
string? Option(string name) => args.SkipWhile(arg => arg != name).ElementAtOrDefault(1);

// After a build, the SDK's own processes go on compiling themselves for some seconds, on a core that the first rows need.
Thread.Sleep(TimeSpan.FromSeconds(20));
var report = new Report();
using var tool = new InstalledTool();
(string Name, Action Run)[] sections =
[
    ("exact", () => ExactMethod.Run(report)),
    ("rivals", () => Rivals.Run(report)),
    ("worst", () => WorstLists.Run(report)),
    ("shop", () => ManyAgents.Run(report)),
    ("hard", () => HardProblems.Run(report, Option("--orlib"))),
    ("load", () => ServerLoad.Run(report, tool)),
    ("tool", () => WholeTool.Run(report, tool)),
];
foreach ((string name, Action run) in sections.Where(section => (Option("--only") ?? section.Name) == section.Name))
{
    run();
}

if (Option("--only") is null)
{
    report.WriteInto(Path.Combine(InstalledTool.Repository, "docs", "performance.md"));
}
