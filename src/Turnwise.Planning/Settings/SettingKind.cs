namespace Turnwise.Planning.Settings;

/// <summary>What a setting takes.</summary>
internal enum SettingKind
{
    Text,
    Whole,

    /// <summary>A whole number of jobs or pieces, or a running time.</summary>
    Wear,

    /// <summary>A number, or a duration with its unit.</summary>
    Duration,
    Number,
    Flag,
    Repeatable,
}
