using Turnwise.Formats;
using Turnwise.Planning.NextSteps;

namespace Turnwise.Planning.Views;

/// <summary>The settings that would get a refused list read.</summary>
/// <param name="Guesses">What they assume, in one front end's words.</param>
/// <param name="Choices">The settings with their values. All of them are to be given.</param>
internal sealed record NextStepView(string Guesses, IReadOnlyList<SettingReference> Choices)
{
    public static NextStepView Of(NextStep step, Wording wording) =>
        new(wording.Word(GuessMessages.CheckTheseGuesses(step)), [.. step.Guesses.Select(guess => guess.Offer)]);
}
