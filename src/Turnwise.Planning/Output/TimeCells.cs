using Turnwise.Formats.Output;
using Turnwise.Planning.Views;

namespace Turnwise.Planning.Output;

/// <summary>Times as cells: dates where the plan has dates, and otherwise numbers.</summary>
internal sealed class TimeCells(TimeScale scale)
{
    public OutputCell Moment(Rational? moment)
    {
        if (moment is not { } time)
        {
            return OutputCell.Empty;
        }

        // A spreadsheet's dates have no offset from UTC, so one that needs it is text.
        if (scale.OffsetIfRepeated(time) is not null)
        {
            return OutputCell.Of(scale.IsoDateOf(time));
        }

        return scale.DateOf(time) is { } date ? OutputCell.Of(date) : OutputCell.Of(time);
    }

    public OutputCell Due(Rational? due) =>
        due is { } time && scale.DayEndingAt(time) is { } day ? OutputCell.OfDay(day) : Moment(due);

    /// <summary>In days and hours where the plan has dates.</summary>
    public OutputCell Delay(Rational? delay) =>
        delay is { } length && scale.HasDates ? OutputCell.Of(scale.Delay(length)) : OutputCell.Of(delay);

    /// <summary>The header of a column of lengths of time, with their unit.</summary>
    public string WithUnit(string header) => scale.Unit is { } unit ? $"{header} ({unit.Name})" : header;
}
