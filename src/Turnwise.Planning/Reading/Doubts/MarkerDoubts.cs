using Turnwise.Formats;
using Turnwise.Formats.Cells;
using Turnwise.Planning.Reading.Columns;
using Turnwise.Planning.Reading.Rows;

namespace Turnwise.Planning.Reading.Doubts;

/// <summary>Finds unread columns that are no field, but say how a row is to be taken.</summary>
internal sealed class MarkerDoubts(Layout layout, UnreadColumns unread, NoticeList notices)
{
    // One for yes and one for no.
    private const int MaxMarks = 2;

    /// <summary>A column called "Done" that holds yes and no.</summary>
    public void DoubtFinishedMarks()
    {
        if (layout.IsChosen(Field.Status))
        {
            return;
        }

        foreach (UnreadColumn column in unread.All)
        {
            string[] values = [.. column.Sample.Values.Take(MaxMarks + 1)];
            string? yes = Array.Find(values, value => KnownWords.Yes.Contains(HeaderText.Fold(value)));
            if (yes is not null && values.Length <= MaxMarks && IsOver(StatusText.Read(column.Header)))
            {
                string header = layout.Header.NameOf(column.Index);
                notices.AddDoubt(column.Header, DoubtMessages.ColumnMarksFinishedRows(header, yes));
            }
        }
    }

    /// <summary>A column of MIN and H beside bare durations, as SAP writes them.</summary>
    public void DoubtUnits(TimeUnit? unit)
    {
        if (unread.UnitsOfDurations() is not { } column)
        {
            return;
        }

        TimeUnit[] stated =
        [
            .. column.Sample.Values.Select(value => TimeUnit.Find(value)).OfType<TimeUnit>().Distinct(),
        ];
        if (stated is not [var only])
        {
            notices.AddDoubt(
                column.Header,
                DoubtMessages.ColumnMixesUnits(layout.Header.NameOf(column.Index), column.Sample.Cells[0])
            );
        }
        else if (unit is not null && unit != only)
        {
            notices.AddDoubt(column.Header, DoubtMessages.ColumnStatesOtherUnit(column.Header, only, unit));
        }
    }

    private static bool IsOver(JobStatus status) => status is JobStatus.Finished or JobStatus.Cancelled;
}
