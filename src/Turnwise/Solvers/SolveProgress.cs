namespace Turnwise;

/// <summary>How far a long call has come. Reports may arrive on any thread.</summary>
public sealed class SolveProgress
{
    internal SolveProgress(long points, Rational? best, Rational? bound)
    {
        Points = points;
        Best = best;
        Bound = bound;
    }

    /// <summary>The trade-offs found so far.</summary>
    public long Points { get; }

    /// <summary>The best value of the objective so far.</summary>
    public Rational? Best { get; }

    /// <summary>A proven lower bound on the objective.</summary>
    public Rational? Bound { get; }
}
