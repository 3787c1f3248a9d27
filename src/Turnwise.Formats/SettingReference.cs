using System.Text.Json;

namespace Turnwise.Formats;

/// <summary>
/// A message's mention of a setting, perhaps with a value to give it. The tool shows an option, and the page the label
/// of a control.
/// </summary>
/// <param name="Name">The setting's key in a JSON problem.</param>
/// <param name="Value">The value as it would be typed after the option, with any quotes that it needs there.</param>
internal sealed record SettingReference(string Name, string? Value = null)
{
    /// <summary>The value without quotes, where it is one that can be given as it stands.</summary>
    public string? Text { get; init; }

    /// <summary>Whether the settings come from a JSON document, so that it is shown as a key.</summary>
    public bool IsKey { get; init; }

    public string Option => $"--{JsonNamingPolicy.KebabCaseLower.ConvertName(Name)}";

    public override string ToString()
    {
        if (IsKey)
        {
            // A flag has no value as an option, and is true in JSON.
            return Value is null ? $"\"{Name}\": {Text}" : $"\"{Name}\": \"{Text}\"";
        }

        return Value is null ? Option : $"{Option} {Value}";
    }
}
