namespace Turnwise.Benchmarks.Measuring;

/// <summary>One solver's gaps on some lists, in percent. A list on which it had no schedule has null.</summary>
internal sealed class Gaps(IEnumerable<double?> gaps)
{
    private readonly double?[] _gaps = [.. gaps];

    /// <summary>The lists on which the reference was reached.</summary>
    public int Hits => _gaps.Count(gap => gap <= 0);

    /// <summary>Infinite where a list has no schedule.</summary>
    public double Mean => _gaps.Average(gap => gap ?? double.PositiveInfinity);

    /// <inheritdoc cref="Mean"/>
    public double Worst => _gaps.Max(gap => gap ?? double.PositiveInfinity);

    public bool HasSchedule => _gaps.Any(gap => gap is not null);

    public override string ToString()
    {
        if (!HasSchedule)
        {
            return "no schedule";
        }

        int missing = _gaps.Count(gap => gap is null);
        int below = _gaps.Count(gap => gap < 0);
        string mean = $"{_gaps.Average():0.00}%";
        string spread = _gaps.Length > 1 ? $" on average, {_gaps.Max():0.00}% at worst" : "";
        string without = missing > 0 ? $", no schedule on {missing}" : "";
        string better = below > 0 ? $", **below the published value on {below}**" : "";
        return $"{mean}{spread}{without}{better}";
    }
}
