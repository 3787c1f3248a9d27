using Turnwise.Messages;

namespace Turnwise.Formats;

/// <summary>A way in which a list may not have been read as it was meant.</summary>
/// <param name="Column">The header of the column in doubt, or null where the doubt is of no one column.</param>
/// <param name="Message">What was done, and the setting that settles it. Giving that setting ends the doubt.</param>
internal sealed record Doubt(string? Column, Message Message);
