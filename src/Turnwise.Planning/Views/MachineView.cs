namespace Turnwise.Planning.Views;

/// <summary>What outputs show of the machine itself.</summary>
/// <param name="ClosedPeriods">When it does not work, in order, for as long as any schedule can last.</param>
internal sealed record MachineView(IEnumerable<Period> ClosedPeriods);

internal readonly record struct Period(Rational From, Rational To);
