namespace Turnwise.ReleaseComparison.Cases;

/// <summary>How a random problem's times are written.</summary>
internal enum TimeStyle
{
    Whole,
    Decimal,

    /// <summary>Past 64 bits once they are added up and weighted.</summary>
    Large,

    /// <summary>Past 128 bits.</summary>
    Huge,

    /// <summary>Hours and dates, with shifts, and perhaps closures and a time zone.</summary>
    Dated,
}
