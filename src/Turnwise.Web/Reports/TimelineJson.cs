using System.Text.Json;
using Turnwise.Formats.Output;
using Turnwise.Planning.Views;

namespace Turnwise.Web.Reports;

/// <summary>Writes the Gantt chart's machines, and when they are closed.</summary>
internal sealed class TimelineJson(ResultView result, Utf8JsonWriter json)
{
    private const int MaxClosedPeriods = 20_000;

    private readonly ScriptValues _values = new(json, result.TimeScale);

    /// <param name="end">No schedule that the reader can choose ends later.</param>
    public void Write(Rational end)
    {
        List<HoursView> hours = [.. result.Machines.Select(machine => machine.Hours).Distinct()];
        List<List<Period>> calendars = hours.ConvertAll(own => own.ClosedUntil(end).Take(MaxClosedPeriods).ToList());
        List<Period> closedForAll = calendars.Aggregate(Period.Overlaps);

        json.WritePropertyName("origin");
        _values.WriteTime(0);
        json.WriteArray("closed", closedForAll, WriteBothEnds);

        json.WriteObjects("machines", result.Machines, WriteMachine);
        json.WriteObjects("calendars", calendars, WriteCalendar);

        void WriteMachine(MachineView machine)
        {
            json.WriteString("name", machine.Name);
            json.WriteNumber("calendar", hours.IndexOf(machine.Hours));
        }
    }

    private void WriteCalendar(List<Period> closed) => json.WriteArray("closed", closed, WriteBothEnds);

    private void WriteBothEnds(Period period)
    {
        _values.WriteTime(period.From);
        _values.WriteTime(period.To);
    }
}
