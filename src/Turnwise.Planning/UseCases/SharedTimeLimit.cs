using Turnwise.Problems;

namespace Turnwise.Planning.UseCases;

/// <summary>
/// A request's one time limit, shared by its own search and those that add context. It runs from when this is made.
/// </summary>
internal sealed class SharedTimeLimit(SolveOptions options)
{
    // What a search that would use all the time leaves for the context.
    private const double ReservedShare = 0.2;
    private const double MaxReservedSeconds = 4;

    // The most that one search for context takes, however much is left.
    private const double ContextSeconds = 10;
    private const double OpenEndedContextSeconds = 2;

    // A short list gets a moment even when time is up, which is often all that it needs. A longer one would take more
    // than that just to begin.
    private const double MomentSeconds = 0.05;
    private const int MaxShortListJobs = 2000;

    private readonly long _start = options.Clock.GetTimestamp();

    /// <summary>For the request's own search, where searches for context will follow.</summary>
    public SolveOptions ForMainSearch(UseCase useCase) =>
        options with
        {
            ReservedSeconds = problem => ReservedSeconds(problem, useCase),
        };

    /// <summary>For a search that only adds context. Null where there is no time for it.</summary>
    /// <param name="problem">The request's problem.</param>
    /// <param name="searchesLeft">How many share what is left, this one included.</param>
    public SolveOptions? ForContext(ResolvedProblem problem, int searchesLeft)
    {
        double left = options.LimitSecondsFor(problem) - options.Clock.GetElapsedTime(_start).TotalSeconds;
        bool isTimeUp = left <= 0 || options.FinishToken.IsCancellationRequested;
        if (isTimeUp && problem.Stated.Jobs.Count > MaxShortListJobs)
        {
            return null;
        }

        double most = SolveOptions.MayTakeLong(problem) ? OpenEndedContextSeconds : ContextSeconds;
        double seconds = isTimeUp ? MomentSeconds : Math.Clamp(left / searchesLeft, MomentSeconds, most);
        return options with
        {
            Method = Method.Fast,
            TimeLimit = TimeSpan.FromSeconds(seconds),
            GraceSeconds = 0,
            FinishToken = isTimeUp ? default : options.FinishToken,
        };
    }

    /// <summary>Nothing where the search is likely to end by itself, so that it keeps its proof.</summary>
    private double ReservedSeconds(ResolvedProblem problem, UseCase useCase)
    {
        bool hasContext = problem.Agents.Count > 1 || useCase != UseCase.Solve;
        return hasContext && SolveOptions.MayTakeLong(problem)
            ? Math.Min(ReservedShare * options.LimitSecondsFor(problem), MaxReservedSeconds)
            : 0;
    }
}
