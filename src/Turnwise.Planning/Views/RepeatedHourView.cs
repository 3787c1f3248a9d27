namespace Turnwise.Planning.Views;

/// <summary>The readings that the shop's clock shows twice when it goes back.</summary>
/// <param name="From">The first of them.</param>
/// <param name="FirstOffset">The distance from UTC in the first pass.</param>
/// <param name="SecondOffset">The distance from UTC in the second pass.</param>
internal sealed record RepeatedHourView(DateTime From, TimeSpan FirstOffset, TimeSpan SecondOffset)
{
    public TimeSpan Length => FirstOffset - SecondOffset;

    public bool Contains(DateTime date) => date >= From && date - From < Length;

    /// <summary>A date on a scale that never goes back: each pass takes half of the hour.</summary>
    public DateTime InOrder(DateTime date, TimeSpan offset) => From + ((date - From + (FirstOffset - offset)) / 2);
}
