namespace Turnwise.Tests.Architecture.Samples;

internal static class Target
{
    public static int Value() => 1;

    internal static class Nested
    {
        public static int NestedValue() => 2;
    }
}

internal sealed class GenericTarget<T>;
