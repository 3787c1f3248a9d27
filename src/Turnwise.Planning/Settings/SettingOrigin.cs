using Turnwise.Messages;

namespace Turnwise.Planning.Settings;

/// <summary>Where settings were given, which decides how a refusal names them.</summary>
/// <param name="Document">The JSON document that they stand in, which may be nameless. Null for options.</param>
internal sealed record SettingOrigin(string? Document)
{
    public static SettingOrigin CommandLine { get; } = new(Document: null);

    /// <summary>Puts the setting's name before what is wrong with it.</summary>
    public Message Blame(Setting setting, Message complaint) =>
        Document switch
        {
            null => SettingMessages.RefusedOption(setting.Reference, complaint),
            "" => SettingMessages.RefusedKey(setting.Name, complaint),
            _ => SettingMessages.RefusedKeyInDocument(Document, setting.Name, complaint),
        };
}
