using Turnwise.Messages;

namespace Turnwise.Planning.Settings;

/// <summary>Where settings were given, which decides how a refusal names them.</summary>
/// <param name="Document">The document that they stand in, which may be nameless. Null for options.</param>
internal record SettingOrigin(string? Document)
{
    public static SettingOrigin CommandLine { get; } = new(Document: null);

    /// <summary>Whether they were kept from another day, and so may name what today's list lacks.</summary>
    public bool IsSaved { get; init; }

    /// <summary>Puts the setting's name before what is wrong with it.</summary>
    public virtual Message Blame(Setting setting, Message complaint) =>
        Document is null ? SettingMessages.RefusedOption(setting.Reference, complaint) : Blame(setting.Name, complaint);

    /// <summary>The setting that the user must change to mend a fault in this one.</summary>
    public virtual Setting Holder(Setting setting) => setting;

    protected Message Blame(string key, Message complaint) =>
        string.IsNullOrEmpty(Document)
            ? SettingMessages.RefusedKey(key, complaint)
            : SettingMessages.RefusedKeyInDocument(Document, key, complaint);
}

/// <summary>One machine's object in a JSON document.</summary>
internal sealed record MachineKeyOrigin(string Document, string Machine) : SettingOrigin(Document)
{
    public override Message Blame(Setting setting, Message complaint)
    {
        string path = $"{Setting.Machines.Name}.{Machine}";
        return Blame(setting == Setting.Machines ? path : $"{path}.{setting.Name}", complaint);
    }

    public override Setting Holder(Setting setting) => Setting.Machines;
}

/// <summary>One machine's row in a table.</summary>
internal sealed record MachineRowOrigin(string Table, int RowNumber, IReadOnlyDictionary<Setting, string> Headers)
    : SettingOrigin(Table)
{
    public override Message Blame(Setting setting, Message complaint) =>
        Headers.TryGetValue(setting, out string? header)
            ? SettingMessages.RefusedMachineCell(Table, RowNumber, header, complaint)
            : SettingMessages.RefusedRowOfFile(Table, RowNumber, complaint);

    public override Setting Holder(Setting setting) => Setting.Machines;
}
