using Turnwise.Benchmarks;
using Turnwise.Benchmarks.Measuring;
using Turnwise.Benchmarks.Sections;

const int BadUsage = 2;

Arguments arguments;
Section[] chosen;
try
{
    arguments = Arguments.Parse(args);
    chosen = Section.Choose(arguments);
}
catch (ArgumentException fault)
{
    Console.Error.WriteLine($"{fault.Message}\n{Arguments.Usage}");
    return BadUsage;
}

if (!arguments.Effort.IsQuick && chosen.Any(section => section.TimesMilliseconds))
{
    // After a build, the SDK's own processes go on compiling themselves for some seconds, on a core that such rows
    // need.
    Thread.Sleep(TimeSpan.FromSeconds(20));
}

using var tool = new InstalledTool();
var run = new BenchmarkRun(arguments, new Report(), tool);
var page = new FiguresPage(Path.Combine(InstalledTool.Repository, "docs", "performance.md"));
foreach (Section section in chosen)
{
    section.Run(run);
}

if (arguments.WritesFigures && chosen.Length == Section.All.Count)
{
    page.ReplaceAll(run.Report);
}
else if (arguments.WritesFigures)
{
    page.ReplaceTables(run.Report);
}

return 0;
