namespace Turnwise;

/// <summary>What one of <see cref="Problem.Then"/> came to.</summary>
/// <param name="Measure">The measure.</param>
/// <param name="Value">Its value in the schedule.</param>
/// <param name="IsProven">
/// Whether no schedule has less, of those that cost no agent more and are as good by the earlier measures.
/// </param>
public readonly record struct MeasureValue(Measure Measure, Rational Value, bool IsProven);
