namespace Turnwise.Benchmarks.Measuring;

/// <summary>What a row should reach, in words, and whether it does.</summary>
internal sealed record Target(string Text, bool IsMet)
{
    public static Target AtMost(double limit, string unit, double measured) =>
        new($"{limit:N0} {unit}", measured <= limit);

    public static Target AtLeast(double limit, string unit, double measured) =>
        new($"{limit:N0} {unit}", measured >= limit);
}
