namespace Turnwise.Benchmarks;

/// <summary>How much of its work a row does. A quick run only shows that the benchmarks work.</summary>
internal sealed record Effort(bool IsQuick)
{
    private const double QuickSeconds = 0.7;
    private const int QuickShrinking = 100;

    public double Seconds(double full) => IsQuick ? Math.Min(full, QuickSeconds) : full;

    public int Jobs(int full) => IsQuick ? full / QuickShrinking : full;

    public IReadOnlyList<T> Lists<T>(IReadOnlyList<T> all) => IsQuick && all.Count > 2 ? [all[0], all[^1]] : all;
}
