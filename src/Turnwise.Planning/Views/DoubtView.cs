using Turnwise.Formats;
using Turnwise.Messages;

namespace Turnwise.Planning.Views;

/// <summary>A doubt in one front end's words.</summary>
/// <param name="Column">The header in doubt, if there is one.</param>
/// <param name="Message">What was done, and what settles it.</param>
/// <param name="Choices">The settings with values that the message offers. Any one of them settles the doubt.</param>
internal sealed record DoubtView(string? Column, string Message, IReadOnlyList<SettingReference> Choices)
{
    public static DoubtView Of(Doubt doubt, Wording wording) =>
        new(doubt.Column, wording.Word(doubt.Message), [.. OffersIn(doubt.Message)]);

    private static IEnumerable<SettingReference> OffersIn(object? argument) =>
        argument switch
        {
            Message message => message.Arguments.SelectMany(OffersIn),
            SettingReference { Text: not null } offer => [offer],
            _ => [],
        };
}
