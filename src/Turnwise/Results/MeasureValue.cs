namespace Turnwise;

/// <summary>What one of <see cref="Problem.Then"/> came to. Immutable.</summary>
public sealed class MeasureValue
{
    internal MeasureValue(Measure measure, Rational value, bool isProven)
    {
        Measure = measure;
        Value = value;
        IsProven = isProven;
    }

    /// <summary>The measure.</summary>
    public Measure Measure { get; }

    /// <summary>Its value in the schedule.</summary>
    public Rational Value { get; }

    /// <summary>
    /// Whether no schedule has less, of those that cost no agent more and are as good by the earlier measures.
    /// </summary>
    public bool IsProven { get; }

    /// <summary>The measure, its value, and whether that is proven.</summary>
    public override string ToString() => $"{Measure} = {Value}, {(IsProven ? "proven" : "not proven")}";
}
