namespace Turnwise.Benchmarks.Measuring;

/// <summary>What some work gave, and how long it took. As text, it is that time.</summary>
internal sealed record Timed<T>(double Seconds, T Result)
{
    public override string ToString() => Timings.Show(Seconds);
}
