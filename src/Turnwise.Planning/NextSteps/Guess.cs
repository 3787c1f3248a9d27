using Turnwise.Formats;
using Turnwise.Messages;

namespace Turnwise.Planning.NextSteps;

/// <summary>A setting that a refused list seems to need.</summary>
/// <param name="Offer">The setting, with its value.</param>
/// <param name="Ground">What it assumes, for the user to check.</param>
internal sealed record Guess(SettingReference Offer, Message Ground);

/// <summary>All that a refused list seems to need, found by trying it.</summary>
/// <param name="Guesses">At least one.</param>
/// <param name="Remaining">Why the list is refused even so. Null where it is read.</param>
internal sealed record NextStep(IReadOnlyList<Guess> Guesses, Message? Remaining);
