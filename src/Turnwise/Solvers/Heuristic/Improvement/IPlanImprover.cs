using Turnwise.Results;

namespace Turnwise.Solvers.Heuristic;

/// <summary>A search on one thread that looks for better plans, and hands each to the caller that made it.</summary>
internal interface IPlanImprover
{
    /// <summary>Makes a plan the one to go on from, if it is better than its own.</summary>
    void Consider(Plan plan);

    /// <summary>
    /// Goes on until told to stop, or until so many rounds in a row bring nothing. On a short list a round takes about
    /// a millisecond.
    /// </summary>
    void Run(long patience, Func<bool> mustStop);
}
