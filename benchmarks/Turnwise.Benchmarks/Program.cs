using Turnwise.Benchmarks;
using Turnwise.Benchmarks.Measuring;
using Turnwise.Benchmarks.Sections;

// Usage: [--orlib FOLDER] [--only SECTION]. A run of all sections rewrites the figures in docs/performance.md.
string? orLibraryFolder = Option("--orlib");
string? onlySection = Option("--only");

// After a build, the SDK's own processes go on compiling themselves for some seconds, on a core that the first rows
// need.
Thread.Sleep(TimeSpan.FromSeconds(20));

var report = new Report();
using var tool = new InstalledTool();
RunSection("exact", () => ExactMethod.Run(report));
RunSection("rivals", () => Rivals.Run(report));
RunSection("worst", () => WorstLists.Run(report));
RunSection("shop", () => ManyAgents.Run(report));
RunSection("hard", () => HardProblems.Run(report, orLibraryFolder));
RunSection("machines", () => WholeShop.Run(report, tool));
RunSection("load", () => ServerLoad.Run(report, tool));
RunSection("tool", () => WholeTool.Run(report, tool));
if (onlySection is null)
{
    report.WriteInto(Path.Combine(InstalledTool.Repository, "docs", "performance.md"));
}

string? Option(string name) => args.SkipWhile(argument => argument != name).ElementAtOrDefault(1);

void RunSection(string name, Action run)
{
    if (onlySection is null || onlySection == name)
    {
        run();
    }
}
