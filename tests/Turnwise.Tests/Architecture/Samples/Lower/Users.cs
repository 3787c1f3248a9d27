namespace Turnwise.Tests.Architecture.Samples;

// Each of these uses the folder Upper in one way that is easy to miss.

internal interface IUsesInSignature
{
    TargetKind Kind();
}

internal static class UsesInLambda
{
    public static Func<int> Use() => () => Target.Value();
}

internal static class UsesInIterator
{
    public static IEnumerable<int> Use()
    {
        yield return Target.Value();
    }
}

internal static class UsesInAsyncLambda
{
    public static Func<Task<int>> Use() => async () => await Task.FromResult(Target.Value());
}

internal static class UsesInNestedType
{
    internal static class Nested
    {
        public static int Use() => Target.Value();
    }
}

internal static class UsesNestedType
{
    public static int Use() => Target.Nested.NestedValue();
}

internal static class UsesGenericType
{
    public static object Use() => new GenericTarget<int>();
}

internal static class UsesAsTypeArgument
{
    public static int Use() => Array.Empty<TargetKind>().Length;
}
