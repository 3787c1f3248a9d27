namespace Turnwise.Benchmarks;

/// <summary>What a change to a generated job may draw on.</summary>
/// <param name="Index">The job's place in the list.</param>
/// <param name="LastEnd">The end of the last job, where the machine never waits.</param>
/// <param name="Random">The list's seeded source.</param>
internal readonly record struct JobContext(int Index, long LastEnd, Random Random);
