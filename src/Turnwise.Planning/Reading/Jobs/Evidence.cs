namespace Turnwise.Planning.Reading.Jobs;

/// <summary>What a column's cells say of which of two ways they are written in, such as two decimal marks.</summary>
internal sealed class Evidence<TWay>(TWay first, TWay second)
    where TWay : struct, Enum
{
    /// <summary>The way to take where it makes no difference.</summary>
    public TWay First => first;

    /// <summary>The earliest row that can be read only in the first way.</summary>
    public int? RowOnlyFirst { get; private set; }

    /// <summary>The earliest row that can be read only in the second way.</summary>
    public int? RowOnlySecond { get; private set; }

    /// <summary>The earliest row that can be read in both ways, with different results.</summary>
    public int? AmbiguousRow { get; private set; }

    /// <summary>Null where the cells do not say, or disagree.</summary>
    public TWay? Verdict =>
        (RowOnlyFirst, RowOnlySecond) switch
        {
            (not null, null) => first,
            (null, not null) => second,
            _ => null,
        };

    /// <summary>Adds a row's value in each of the two ways, which is null where it cannot be read so.</summary>
    public void Add<TValue>(int row, TValue? inFirstWay, TValue? inSecondWay)
        where TValue : struct, IEquatable<TValue>
    {
        if (inFirstWay is { } firstValue && inSecondWay is { } secondValue)
        {
            if (!firstValue.Equals(secondValue))
            {
                AmbiguousRow ??= row;
            }
        }
        else if (inFirstWay is not null)
        {
            RowOnlyFirst ??= row;
        }
        else if (inSecondWay is not null)
        {
            RowOnlySecond ??= row;
        }
    }
}
