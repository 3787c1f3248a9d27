using Turnwise.Formats.Output;
using Turnwise.Planning.Reading;
using Turnwise.Planning.Reading.Columns;

namespace Turnwise.Planning.Views;

/// <summary>
/// Shows a planner's due dates and durations in the list's own columns, so that none contradicts the plan.
/// </summary>
internal sealed class EditedCells(EditedList edited, Request request)
{
    private readonly TimeScale _scale = new(request.Clock.Unit, request.Clock.Calendar);

    /// <summary>Null where the table's cell holds.</summary>
    public OutputCell? Find(int job, int column)
    {
        if (
            request.Layout.FieldOf(column) is { } field
            && edited.Cells.TryGetValue(new(job, field), out Rational value)
        )
        {
            return field == Field.Due && _scale.HasDates ? DateCell(value) : LengthCell(value, field);
        }

        return request.Rows[job] == EditedList.NoRow ? OutputCell.Empty : null;
    }

    /// <summary>As a list would have it, such as 2026-03-02 09:00.</summary>
    private static string? AsTyped(string? isoDate) =>
        (isoDate is [.., ':', _, _, ':', '0', '0'] ? isoDate[..^":00".Length] : isoDate)?.Replace('T', ' ');

    private OutputCell DateCell(Rational time)
    {
        if (_scale.DayEndingAt(time) is { } day)
        {
            return OutputCell.OfDay(day) with { Text = DateOnly.FromDateTime(day).ToString("O", provider: null) };
        }

        return new OutputCell(AsTyped(_scale.IsoDateOf(time)), Date: _scale.DateOf(time));
    }

    /// <summary>It names its unit where the column has another.</summary>
    private OutputCell LengthCell(Rational length, Field field) =>
        request.Layout.UnitOf(field) is { } unit && unit != _scale.Unit
            ? OutputCell.Of(_scale.Length(length))
            : new OutputCell(length.ToString(), length);
}
