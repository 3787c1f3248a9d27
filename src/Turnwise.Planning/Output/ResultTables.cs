using Turnwise.Formats.Output;
using Turnwise.Planning.Views;

namespace Turnwise.Planning.Output;

/// <summary>
/// The rows of a schedule or a front, as CSV and Excel both have them. One array may serve for many rows, so each is
/// valid only until the next.
/// </summary>
internal sealed class ResultTables(ResultView view)
{
    private const int PrefetchedEntries = 64;

    private static readonly OutputCell PointHeader = OutputCell.Of("point");

    private readonly CarriedColumns _carried = view.List.CarriedColumns;
    private readonly TimeCells _times = new(view.TimeScale);

    /// <summary>The first row is the header.</summary>
    public IEnumerable<OutputCell[]> Points(FrontView front)
    {
        yield return [PointHeader, .. view.Agents.Select(agent => OutputCell.Of(agent.Name))];
        foreach (FrontPointView point in front.Points)
        {
            yield return [OutputCell.Of(point.Number), .. point.Costs.Select(cost => OutputCell.Of(cost))];
        }
    }

    /// <inheritdoc cref="Points"/>
    public IEnumerable<OutputCell[]> PointSchedules(FrontView front)
    {
        yield return [PointHeader, .. ScheduleHeader()];
        foreach (FrontPointView point in front.Points)
        {
            foreach (OutputCell[] row in EntryRows(point.BuildSchedule().Entries))
            {
                yield return [OutputCell.Of(point.Number), .. row];
            }
        }
    }

    public OutputCell[] ScheduleHeader() =>
        [.. CarriedColumns.ScheduleHeaders.Concat(_carried.Headers).Select(OutputCell.Of)];

    public IEnumerable<OutputCell[]> EntryRows(IReadOnlyList<EntryView> entries)
    {
        var row = new OutputCell[CarriedColumns.ScheduleHeaders.Count + _carried.Count];
        var batch = new EntryView[PrefetchedEntries];
        for (int first = 0; first < entries.Count; first += batch.Length)
        {
            int count = Math.Min(batch.Length, entries.Count - first);
            for (int index = 0; index < count; index++)
            {
                batch[index] = entries[first + index];
            }

            _carried.Prefetch(batch.AsSpan(0, count));
            for (int index = 0; index < count; index++)
            {
                FillRow(batch[index], row);
                yield return row;
            }
        }
    }

    /// <summary>Fills the cells that stand under <see cref="ScheduleHeader"/>.</summary>
    public void FillRow(in EntryView entry, OutputCell[] row)
    {
        row[0] = OutputCell.Of(entry.KindName);
        row[1] = OutputCell.Of(entry.Job?.Name);
        row[2] = OutputCell.Of(entry.Agent);
        row[3] = _times.Moment(entry.Start);
        row[4] = _times.Moment(entry.End);
        row[5] = OutputCell.Of(entry.Cost);
        int firstCarried = CarriedColumns.ScheduleHeaders.Count;
        for (int column = 0; column < _carried.Count; column++)
        {
            row[firstCarried + column] = _carried.Cell(entry, column);
        }
    }
}
