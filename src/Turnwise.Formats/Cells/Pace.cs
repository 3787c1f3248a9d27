namespace Turnwise.Formats.Cells;

/// <summary>Which way round a pace is stated.</summary>
internal enum PaceKind
{
    /// <summary>Pieces in a time.</summary>
    Rate,
    TimePerPiece,
}

/// <summary>The unit of a rate or of a time per piece, such as pcs/h or min/100.</summary>
/// <param name="Kind">Which way round it is.</param>
/// <param name="Unit">Its unit of time.</param>
/// <param name="Scale">The time for one piece, in that unit, where the amount is 1.</param>
internal sealed record Pace(PaceKind Kind, TimeUnit Unit, Rational Scale)
{
    /// <summary>The same amount as pieces in one <paramref name="unit"/>, or as that unit for one piece.</summary>
    public Rational In(TimeUnit unit, Rational amount)
    {
        Rational factor = Scale * Unit.Seconds / unit.Seconds;
        return Kind == PaceKind.Rate ? amount / factor : amount * factor;
    }
}
