using Turnwise.Benchmarks.Measuring;

namespace Turnwise.Benchmarks;

/// <summary>What the sections of one run share.</summary>
internal sealed record BenchmarkRun(Arguments Arguments, Report Report, InstalledTool Tool)
{
    public Effort Effort => Arguments.Effort;

    public string OrLibraryFolder => Arguments.OrLibraryFolder ?? throw new InvalidOperationException("No --orlib.");

    public string SetsFolder => Arguments.SetsFolder ?? throw new InvalidOperationException("No --sets.");
}
