using Turnwise.Formats.Output;
using Turnwise.Planning.Views;

namespace Turnwise.Planning.Output;

/// <summary>
/// The rows of a schedule or a front, as CSV and Excel both have them. The first is the header. One array may serve
/// for all the rest, so each row is valid only until the next.
/// </summary>
internal sealed class ResultTables(ResultView view)
{
    private static readonly OutputCell PointHeader = OutputCell.Of("point");

    private readonly CarriedColumns _carried = view.List.CarriedColumns;

    public IEnumerable<OutputCell[]> Points(FrontView front)
    {
        yield return [PointHeader, .. view.Agents.Select(agent => OutputCell.Of(agent.Name))];
        foreach (FrontPointView point in front.Points)
        {
            yield return [OutputCell.Of(point.Number), .. point.Costs.Select(cost => OutputCell.Of(cost))];
        }
    }

    public IEnumerable<OutputCell[]> Schedule(ScheduleView schedule) => EntryRows(schedule).Prepend(ScheduleHeader());

    public IEnumerable<OutputCell[]> PointSchedules(FrontView front)
    {
        yield return [PointHeader, .. ScheduleHeader()];
        foreach (FrontPointView point in front.Points)
        {
            foreach (OutputCell[] row in EntryRows(point.BuildSchedule()))
            {
                yield return [OutputCell.Of(point.Number), .. row];
            }
        }
    }

    /// <summary>What each machine does.</summary>
    public IEnumerable<OutputCell[]> Loads(ScheduleView schedule)
    {
        string jobs = view.List.HasSteps ? "steps" : "jobs";
        string[] headers = ["machine", jobs, "running time", "load (%)", "stops", "changeovers", "end"];
        yield return Array.ConvertAll(headers, OutputCell.Of);
        foreach (MachinePlanView plan in schedule.Machines.Value)
        {
            yield return
            [
                OutputCell.Of(plan.Machine.Name),
                OutputCell.Of(plan.Jobs),
                OutputCell.Of(plan.RunningTime),
                OutputCell.Of(plan.Load * 100),
                OutputCell.Of(plan.Stops),
                OutputCell.Of(plan.Changeovers),
                plan.End is { } end ? TimeCell(end) : OutputCell.Empty,
            ];
        }
    }

    private OutputCell[] ScheduleHeader() =>
        [.. CarriedColumns.ScheduleHeaders.Concat(_carried.Headers).Select(OutputCell.Of)];

    private IEnumerable<OutputCell[]> EntryRows(ScheduleView schedule)
    {
        int firstCarried = CarriedColumns.ScheduleHeaders.Count;
        var row = new OutputCell[firstCarried + _carried.Count];
        foreach (EntryView entry in schedule.Entries)
        {
            row[0] = OutputCell.Of(entry.KindName);
            row[1] = OutputCell.Of(entry.Job?.Name);
            row[2] = OutputCell.Of(entry.Agent);
            row[3] = TimeCell(entry.Start);
            row[4] = TimeCell(entry.End);
            row[5] = OutputCell.Of(entry.Cost);
            for (int column = 0; column < _carried.Count; column++)
            {
                row[firstCarried + column] = _carried.Cell(entry, column);
            }

            yield return row;
        }
    }

    private OutputCell TimeCell(Rational time)
    {
        // A spreadsheet's dates have no offset from UTC, so one that needs it is text.
        if (view.TimeScale.OffsetIfRepeated(time) is not null)
        {
            return OutputCell.Of(view.TimeScale.IsoDateOf(time));
        }

        return view.TimeScale.DateOf(time) is { } date ? OutputCell.Of(date) : OutputCell.Of(time);
    }
}
