namespace Turnwise.Problems.Calendars;

/// <summary>
/// A weekly shift. One that crosses midnight belongs to the day on which it starts, and ends more than 24 hours into
/// that day.
/// </summary>
internal readonly record struct Shift(DayOfWeek Day, TimeSpan From, TimeSpan To);
