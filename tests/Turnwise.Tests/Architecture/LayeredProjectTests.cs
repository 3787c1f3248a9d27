using Turnwise.Tests.Architecture.Samples;

namespace Turnwise.Tests.Architecture;

/// <summary>Shows, on the types in Samples, that the test of the layers can fail.</summary>
public class LayeredProjectTests
{
    [Fact]
    public void Layers_in_the_right_order_have_no_faults() => Assert.Empty(Faults("Upper", "Lower"));

    [Theory]
    [InlineData(nameof(UsesInLambda), nameof(Target))]
    [InlineData(nameof(UsesInIterator), nameof(Target))]
    [InlineData(nameof(UsesInAsyncLambda), nameof(Target))]
    [InlineData(nameof(UsesInNestedType), nameof(Target))]
    [InlineData(nameof(UsesNestedType), nameof(Target))]
    [InlineData(nameof(UsesGenericType), nameof(GenericTarget<>))]
    [InlineData(nameof(UsesAsTypeArgument), nameof(TargetKind))]
    [InlineData(nameof(IUsesInSignature), nameof(TargetKind))]
    public void A_use_of_a_later_folder_names_both_types(string user, string used) =>
        Assert.Contains(Faults("Lower", "Upper"), fault => fault.Contains($".{user}") && fault.Contains($".{used}"));

    [Fact]
    public void A_folder_that_is_not_listed_is_a_fault() =>
        Assert.Contains($"{typeof(Target)} is in Upper, which is not listed", Faults("Lower"));

    [Fact]
    public void Subfolders_are_listed_all_or_none() =>
        Assert.Equal(
            [$"{typeof(TargetKind)} is in Upper/Inner, which is not listed", "Upper/Other is listed, but has no types"],
            Faults("Upper", "Upper/Other", "Lower")
        );

    private static List<string> Faults(params string[] layers) =>
        new LayeredProject(typeof(Target).Assembly, "tests/Turnwise.Tests/Architecture/Samples", layers).Faults();
}
