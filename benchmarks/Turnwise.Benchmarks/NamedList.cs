namespace Turnwise.Benchmarks;

/// <summary>A problem to measure on.</summary>
/// <param name="Name">For the log.</param>
/// <param name="Problem">The problem.</param>
/// <param name="Published">Its optimal or best known value, if it is of a public set.</param>
internal sealed record NamedList(string Name, Problem Problem, long? Published = null);
