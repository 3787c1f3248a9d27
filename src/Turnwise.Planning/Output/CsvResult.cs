using Turnwise.Formats.Output;
using Turnwise.Planning.Views;

namespace Turnwise.Planning.Output;

/// <summary>Writes the schedule or the front of a view that has a table, as CSV. The stream is left open.</summary>
internal static class CsvResult
{
    /// <summary>For other programs, as on standard output. Of a promise, those get the offers and not a plan.</summary>
    public static void WritePlain(ResultView view, Stream stream) =>
        CsvTableWriter.Write(view.Promise is { } promise ? OfferTable.Rows(view, promise) : Rows(view), stream, ByteOrderMark.Omit);

    /// <summary>Marks the file as UTF-8 where it is not ASCII. Excel garbles it otherwise.</summary>
    public static void WriteFile(ResultView view, Stream stream) =>
        CsvTableWriter.Write(Rows(view), stream, view.List.IsAscii() ? ByteOrderMark.Omit : ByteOrderMark.Write);

    private static IEnumerable<OutputCell[]> Rows(ResultView view)
    {
        var tables = new ResultTables(view);
        return view switch
        {
            { Front: { } front, ShowsPointSchedules: true } => tables.PointSchedules(front),
            { Front: { } front } => tables.Points(front),
            { Schedule: { } schedule } => tables.EntryRows(schedule.Entries).Prepend(tables.ScheduleHeader()),
            _ => throw new ArgumentException("The view has no table.", nameof(view)),
        };
    }
}
