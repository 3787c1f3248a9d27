using Turnwise.Formats.Output;
using Turnwise.Planning.Views;
using Turnwise.Results;

namespace Turnwise.Planning.Output;

/// <summary>Writes the schedule or the front of a view that has a table, as CSV. The stream is left open.</summary>
internal static class CsvResult
{
    private const int RowsPerPart = 16_384;

    /// <summary>For other programs, as on standard output. Of a promise, those get the offers and not a plan.</summary>
    public static void WritePlain(ResultView view, Stream stream)
    {
        if (view.Promise is { } promise)
        {
            CsvTableWriter.Write(OfferTable.Rows(view, promise), stream, ByteOrderMark.Omit);
        }
        else
        {
            Write(view, stream, ByteOrderMark.Omit);
        }
    }

    /// <summary>Marks the file as UTF-8 where it is not ASCII. Excel garbles it otherwise.</summary>
    public static void WriteFile(ResultView view, Stream stream) =>
        Write(view, stream, view.List.IsAscii() ? ByteOrderMark.Omit : ByteOrderMark.Write);

    private static void Write(ResultView view, Stream stream, ByteOrderMark mark)
    {
        var tables = new ResultTables(view);
        if (view.Front is { } front)
        {
            IEnumerable<OutputCell[]> rows = view.ShowsPointSchedules
                ? tables.PointSchedules(front)
                : tables.Points(front);
            CsvTableWriter.Write(rows, stream, mark);
            return;
        }

        ScheduleView schedule = view.Schedule ?? throw new ArgumentException("The view has no table.", nameof(view));
        CsvTableWriter.Write([tables.ScheduleHeader()], stream, mark);
        CsvTableWriter.Append(Parts(schedule.Entries).Select(tables.EntryRows), stream);
    }

    private static IEnumerable<IReadOnlyList<EntryView>> Parts(IReadOnlyList<EntryView> entries)
    {
        for (int done = 0; done < entries.Count; done += RowsPerPart)
        {
            int first = done;
            yield return new LazyList<EntryView>(Math.Min(RowsPerPart, entries.Count - first), index =>
                entries[first + index]
            );
        }
    }
}
