namespace Turnwise.Planning.Views;

/// <summary>A stretch of clock time.</summary>
internal readonly record struct Period(Rational From, Rational To)
{
    /// <summary>The time that two lists have in common. The periods of each are in order, and do not overlap.</summary>
    public static List<Period> Overlaps(IReadOnlyList<Period> first, IReadOnlyList<Period> second)
    {
        List<Period> overlaps = [];
        int inFirst = 0;
        int inSecond = 0;
        while (inFirst < first.Count && inSecond < second.Count)
        {
            Rational from = Rational.Max(first[inFirst].From, second[inSecond].From);
            Rational to = Rational.Min(first[inFirst].To, second[inSecond].To);
            if (from < to)
            {
                overlaps.Add(new Period(from, to));
            }

            if (first[inFirst].To == to)
            {
                inFirst++;
            }
            else
            {
                inSecond++;
            }
        }

        return overlaps;
    }
}
