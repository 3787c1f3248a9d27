using Turnwise.Messages;

namespace Turnwise.Formats;

/// <summary>One thing wrong with one cell or row.</summary>
/// <param name="Row">The row's place in its table.</param>
/// <param name="Column">The column's place, or <see cref="WholeRow"/>.</param>
/// <param name="Reason">What was found and what was expected.</param>
internal sealed record CellFault(int Row, int Column, Message Reason)
{
    public const int WholeRow = -1;
}

/// <summary>Bad input or usage. A front end shows it by way of its own <see cref="Wording"/>.</summary>
internal sealed class InputException(Message reason) : Exception(reason.ToString())
{
    public Message Reason => reason;

    /// <summary>The name of the setting that is wrong, or that would settle the matter.</summary>
    public string? Setting { get; init; }

    /// <summary>Where the user has to choose between equals, the setting that takes the first.</summary>
    public SettingReference? Offer { get; init; }

    public IReadOnlyList<CellFault> Faults { get; init; } = [];
}
