namespace Turnwise.Formats.Cells;

/// <summary>A date as it was written.</summary>
/// <param name="Value">Midnight where it has no time.</param>
/// <param name="HasTime">Whether a time of day was given.</param>
/// <param name="Offset">Its distance from UTC, if it states one.</param>
internal readonly record struct WrittenDate(DateTime Value, bool HasTime, TimeSpan? Offset);
