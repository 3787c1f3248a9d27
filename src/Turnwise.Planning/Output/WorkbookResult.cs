using SpreadCheetah;
using SpreadCheetah.Styling;
using SpreadCheetah.Worksheets;
using Turnwise.Formats;
using Turnwise.Messages;
using Turnwise.Planning.Reading.SecondFiles;
using Turnwise.Planning.Settings;

namespace Turnwise.Planning.Output;

/// <summary>Writes a workbook: a summary, the schedule and the front. Text goes in as text cells, which are never formulas.</summary>
internal sealed class WorkbookResult
{
    public const string ScheduleSheet = OrderFile.ScheduleSheet;

    // Excel's own limits.
    private const int MaxRows = 1_048_576,
        MaxColumns = 16_384,
        MaxText = 32_767,
        MaxDigits = 15;

    private readonly Spreadsheet _book;
    private readonly StyleId _bold,
        _day,
        _minute,
        _second,
        _text;

    private WorkbookResult(Spreadsheet book)
    {
        _book = book;
        _bold = book.AddStyle(new Style { Font = { Bold = true } });
        (_day, _minute, _second) = (Format("yyyy-mm-dd"), Format("yyyy-mm-dd hh:mm"), Format("yyyy-mm-dd hh:mm:ss"));

        // Formatted as text, a cell stays text even when someone edits it.
        _text = book.AddStyle(new Style { Format = NumberFormat.Standard(StandardNumberFormat.Text) });

        StyleId Format(string format) => book.AddStyle(new Style { Format = NumberFormat.Custom(format) });
    }

    /// <param name="answer">One that has a table.</param>
    /// <param name="stream">Left open.</param>
    /// <param name="front">The front, if there is one to show.</param>
    /// <param name="rowsPerSheet">Where a table goes on in the next sheet.</param>
    public static void Write(Answer answer, Stream stream, Front? front, int rowsPerSheet = MaxRows) =>
        WriteAsync(answer, front, stream, rowsPerSheet).GetAwaiter().GetResult();

    private static async Task WriteAsync(Answer answer, Front? front, Stream stream, int rowsPerSheet)
    {
        await using Spreadsheet book = await Spreadsheet.CreateNewAsync(
            stream,
            new SpreadCheetahOptions { WriteCellReferenceAttributes = true }
        );
        var writer = new WorkbookResult(book);
        var table = new ResultTable(answer.Request);
        await writer.Sheets("Summary", SummaryRows(answer), MaxRows);
        if (answer.Schedule is { } schedule)
        {
            await writer.Sheets(ScheduleSheet, table.Rows(schedule), rowsPerSheet);
        }

        if (front is { Points.Count: > 0 })
        {
            await writer.Sheets(
                front.Status == Status.Optimal ? "Front" : "Front (incomplete)",
                ResultTable.Points(front),
                rowsPerSheet
            );
        }

        if (answer.Front is not null && answer.WithSchedules)
        {
            await writer.Sheets("Each point's schedule", table.Schedules(answer.Front), rowsPerSheet);
        }

        await book.FinishAsync();
    }

    private static IEnumerable<Cell[]> SummaryRows(Answer answer)
    {
        ResolvedProblem model = answer.Model;
        yield return [new(Summary.Headline(answer))];
        yield return [new("status"), new(Answer.Name(answer.Status))];
        foreach (
            string line in (string[])
                [Summary.Setting(answer), .. answer.Solution is { } solution ? Summary.Objectives(solution) : []]
        )
        {
            yield return [new(line)];
        }

        if (answer.Schedule is { } schedule)
        {
            Schedule own = Scheduler.Time(model);
            yield return [];
            yield return
            [
                new("agent"),
                new("cost"),
                new("in the list's order"),
                new("limit"),
                new("measure"),
                new("set by"),
            ];
            foreach ((int agent, string name) in model.Agents.Names.Index())
            {
                yield return
                [
                    new(name),
                    new(Number: schedule.Values[agent]),
                    new(Number: own.Values[agent]),
                    new(Number: model.Limits[agent]),
                    new(Summary.CostName(model, agent)),
                    new(Phrases.List(schedule.CriticalJobs[name].Select(job => job.Id))),
                ];
            }
        }

        yield return [];
        foreach (
            string line in (answer.Verdict?.Violations.Take(1000).Select(violation => violation.Message) ?? [])
                .Concat(answer.Request.Notices.Select(notice => notice.ToString()))
                .Concat(answer.Notices)
        )
        {
            yield return [new(line)];
        }
    }

    private async Task Sheets(string name, IEnumerable<Cell[]> rows, int rowsPerSheet)
    {
        SpreadCheetah.Cell[]? header = null;
        List<SpreadCheetah.Cell> cells = [];
        int sheets = 0;
        foreach (Cell[] row in rows)
        {
            bool first = header is null;
            header ??=
                row.Length > MaxColumns
                    ? throw new InputException(
                        $"That takes {Phrases.Number(row.Length)} columns, and Excel has {Phrases.Number(MaxColumns)}. Write CSV instead."
                    )
                    : Array.ConvertAll(row, cell => new SpreadCheetah.Cell(
                        Phrases.Shorten(cell.Text ?? "", MaxText),
                        _bold
                    ));
            if (first || _book.NextRowNumber > rowsPerSheet)
            {
                var options = new WorksheetOptions { FrozenRows = 1, DefaultColumnWidth = 18 };
                await _book.StartWorksheetAsync(++sheets == 1 ? name : $"{name} {sheets}", options);
                await _book.AddRowAsync(header);
            }

            if (!first)
            {
                cells.Clear();
                cells.AddRange(row.Select(Convert));
                await _book.AddRowAsync(cells);
            }
        }
    }

    private SpreadCheetah.Cell Convert(Cell cell)
    {
        // A number that Excel would round goes in as text, so that it stays exact.
        string? digits = cell.Number?.ToString();
        return digits is not null && digits.Count(char.IsAsciiDigit) <= MaxDigits
                ? new(double.Parse(digits, System.Globalization.CultureInfo.InvariantCulture))
            : cell.Date is { Year: > 1900 } date
                ? new(
                    date,
                    !cell.HasTime ? _day
                        : date.Ticks % TimeSpan.TicksPerMinute == 0 ? _minute
                        : _second
                )
            : (digits ?? cell.Text ?? (cell.Date is { } early ? Clock.Iso(early) : "")) switch
            {
                "" => default,
                { Length: > MaxText } text => throw new InputException(
                    $"A cell has {Phrases.Number(text.Length)} characters, and Excel holds {Phrases.Number(MaxText)}. Write CSV instead."
                ),
                ['=' or '+' or '-' or '@' or (>= '0' and <= '9'), ..] text => new(text, _text),
                var text => new(text),
            };
    }
}
