using Turnwise.Formats.Cells;
using Turnwise.Formats.Tables;
using Turnwise.Planning.Reading.Columns;

namespace Turnwise.Planning.Reading.Jobs;

/// <summary>How one column writes its numbers and dates.</summary>
/// <param name="Field">What it is read as.</param>
/// <param name="Column">Its place.</param>
/// <param name="Unit">The unit that its header states.</param>
/// <param name="Mark">The decimal mark of the cells that are text.</param>
/// <param name="DateOrder">How it writes 03/04/2026.</param>
/// <param name="Survey">What its cells showed.</param>
internal sealed record ColumnForm(
    Field Field,
    int Column,
    TimeUnit? Unit,
    DecimalMark Mark,
    DateOrder DateOrder,
    ColumnSurvey Survey
)
{
    /// <summary>What its header says a bare number is, where that is a rate or a time per piece.</summary>
    public Pace? Pace { get; init; }

    /// <summary>Whether the formula reads it. Its field then only says what its cells may hold.</summary>
    public bool IsOperand { get; init; }

    /// <summary>The unit of time that its header or its cells state, if any.</summary>
    public TimeUnit? StatedUnit =>
        Unit ?? Survey.SoleFormatUnit ?? Survey.PaceUnit ?? (HasSpelledUnits ? TimeUnit.Minute : null);

    /// <inheritdoc cref="ColumnSurvey.HasDates"/>
    public bool HasDates => Survey.HasDates;

    /// <inheritdoc cref="ColumnSurvey.HasSpelledUnits"/>
    public bool HasSpelledUnits => Survey.HasSpelledUnits;

    /// <summary>Whether it holds the jobs' own durations, on all machines or on some.</summary>
    public bool HoldsRunTimes => Field == Field.Duration || Field.NamesMachines;

    /// <summary>The decimal mark of one cell. What the file marks as a number always has a point.</summary>
    public DecimalMark MarkOf(Table table, int row) =>
        table.Kind(row, Column) == CellKind.Number ? DecimalMark.Point : Mark;
}
