namespace Turnwise.Planning.Reading.Columns;

/// <summary>What a field's cells hold.</summary>
internal enum FieldKind
{
    Text,
    Number,

    /// <summary>A number in some unit of time, or a duration that spells out its own.</summary>
    Duration,

    /// <summary>A date, or a duration from the start.</summary>
    Time,
}
