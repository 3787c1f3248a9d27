namespace Turnwise.Planning.Settings;

/// <summary>What a setting takes.</summary>
internal enum SettingKind
{
    Text,
    Whole,

    /// <summary>A number, or a duration with its unit.</summary>
    Duration,
    Number,
    Flag,
    Repeatable,
}
