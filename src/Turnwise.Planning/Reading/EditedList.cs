using Turnwise.Messages;
using Turnwise.Planning.Reading.Columns;

namespace Turnwise.Planning.Reading;

/// <summary>Where a problem differs from its table, after a planner's edits.</summary>
/// <param name="Cells">The due dates and durations that take the place of the table's.</param>
/// <param name="IdleEdits">The names of the edited jobs that the list lacks.</param>
/// <param name="Cautions">The edits that could not be kept as they were made. They are among the notices too.</param>
internal sealed record EditedList(
    IReadOnlyDictionary<EditedCell, Rational> Cells,
    IReadOnlyList<string> IdleEdits,
    IReadOnlyList<Message> Cautions
)
{
    /// <summary>The row of a job that was added by hand.</summary>
    public const int NoRow = -1;
}

internal readonly record struct EditedCell(int Job, Field Field);
