using System.Text.Json;

namespace Turnwise.Planning.Settings;

/// <summary>The library's enums as settings and results have them, such as <c>late-jobs</c>.</summary>
internal static class ChoiceNames
{
    public static string Of<TChoice>(TChoice choice)
        where TChoice : struct, Enum => JsonNamingPolicy.KebabCaseLower.ConvertName(choice.ToString());

    /// <param name="name">One of a setting's choices, in its standard spelling.</param>
    public static TChoice Parse<TChoice>(string name)
        where TChoice : struct, Enum => Enum.GetValues<TChoice>().Single(choice => Of(choice) == name);
}
