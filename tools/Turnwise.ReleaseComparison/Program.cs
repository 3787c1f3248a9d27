using Turnwise.ReleaseComparison;
using Turnwise.ReleaseComparison.Cases;

// tools/compare-release builds what this needs, and then runs it.
if (args is not [string releasedSource, string workFolder, string correctionsFile])
{
    Console.Error.WriteLine("Run tools/compare-release.");
    return 2;
}

List<Case> cases =
[
    new Case("Library API", "api", Arguments: []) { Program = "Turnwise.ApiClient.dll" },
    .. SeededCases.All(),
    .. OptionCases.All(Path.Combine(releasedSource, "examples")),
    .. FileCases.All(),
];

var releasedKeys = ResultKeys.OfSchema(Path.Combine(releasedSource, "docs", "schema", "result.schema.json"));
var comparisons = new Comparison[cases.Count];
await Parallel.ForAsync(0, cases.Count, async (index, _) =>
{
    Case next = cases[index];
    string folder = Path.Combine(workFolder, "cases", next.Name);
    RunResult released = await CaseRunner.Run(next, Path.Combine(workFolder, "released"), folder);
    RunResult current = await CaseRunner.Run(next, Path.Combine(workFolder, "current"), folder);
    comparisons[index] = new Comparison(next, released, current, releasedKeys);
});

var summary = new Summary(comparisons, CorrectedResults.Read(correctionsFile), workFolder);
summary.Print();
return summary.Passed ? 0 : 1;
