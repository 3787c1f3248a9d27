namespace Turnwise.Files;

/// <summary>One thing wrong with one cell or row.</summary>
/// <param name="Row">The row's place in its table.</param>
/// <param name="Column">The column's place, or -1 for the whole row.</param>
/// <param name="Text">What was found and what was expected.</param>
internal sealed record Fault(int Row, int Column, string Text);

/// <summary>Bad input or usage. The message is whole, and ready to show.</summary>
internal sealed class InputException(string message) : Exception(message)
{
    /// <summary>The name of the setting that is wrong, or that would settle the matter.</summary>
    public string? Setting { get; init; }

    public IReadOnlyList<Fault> Faults { get; init; } = [];
}
