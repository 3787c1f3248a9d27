using CsvHelper;
using Turnwise.Planning.Settings;

namespace Turnwise.Planning.Output;

/// <summary>Writes a schedule or a front as CSV.</summary>
internal static class CsvResult
{
    /// <param name="answer">One that has a table.</param>
    /// <param name="stream">Left open.</param>
    /// <param name="forExcel">Whether to mark a file as UTF-8 where it is not ASCII. Excel garbles it otherwise.</param>
    public static void Write(Answer answer, Stream stream, bool forExcel)
    {
        var options = new CsvWriterOptions
        {
            HasHeader = false,
            NewLine = "\n",
            WriteByteOrderMark = forExcel && !answer.Request.Layout.Table.IsAscii,
        };
        using var csv = CsvWriter.Create(stream, options, leaveOpen: true);
        var table = new ResultTable(answer.Request);
        foreach (
            Cell[] row in answer.Front is not { } front ? table.Rows(answer.Schedule!)
            : answer.WithSchedules ? table.Schedules(front)
            : ResultTable.Points(front)
        )
        {
            foreach (Cell cell in row)
            {
                // The writer's own guard against formulas would also turn negative numbers into text.
                csv.WriteField(
                    cell.Number?.ToString()
                        ?? (cell.Text is ['=' or '+' or '-' or '@' or '\t' or '\r', ..] ? $"'{cell.Text}" : cell.Text)
                        ?? (cell.Date is { } date ? Clock.Iso(date) : "")
                );
            }

            csv.EndRecord();
        }
    }
}
