using System.Globalization;
using Turnwise.Cli.Terminals;
using Turnwise.Formats.Cells;
using Turnwise.Formats.Output;
using Turnwise.Planning.Views;

namespace Turnwise.Cli.Text;

/// <summary>Times for a planner to read: short dates where the plan has dates, and otherwise numbers.</summary>
internal sealed class TimeText(TimeScale scale)
{
    public Alignment Alignment => scale.HasDates ? Alignment.Left : Alignment.Right;

    public string Moment(Rational time)
    {
        if (scale.DateOf(time) is not { } date)
        {
            return DisplayText.Brief(time);
        }

        string timeOfDay = date.ToString(date.Second == 0 ? "HH:mm" : "HH:mm:ss", CultureInfo.InvariantCulture);
        string pass = scale.OffsetIfRepeated(time) is { } offset ? DateText.WriteOffset(offset) : "";
        return $"{Day(date)} {timeOfDay}{pass}";
    }

    public string Due(Rational time) => scale.DayEndingAt(time) is { } day ? Day(day) : Moment(time);

    public string Delay(Rational delay) => scale.Delay(delay);

    private string Day(DateTime date) =>
        date.ToString(date.Year == scale.Start?.Year ? "ddd dd MMM" : "ddd dd MMM yyyy", CultureInfo.InvariantCulture);
}
