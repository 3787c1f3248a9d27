using Turnwise.Formats.Cells;
using Turnwise.Formats.Tables;
using Turnwise.Planning.Reading;
using Turnwise.Planning.Reading.Columns;
using Turnwise.Planning.Reading.Jobs;

namespace Turnwise.Planning.Output;

/// <summary>A cell to write: text, a number or a date. A cell carried from the list has its text as typed as well.</summary>
internal readonly record struct Cell(
    string? Text = null,
    Rational? Number = null,
    DateTime? Date = null,
    bool HasTime = true
);

/// <summary>The rows of a schedule or a front, as CSV and Excel both have them. The first is the header; each is valid until the next.</summary>
internal sealed class ResultTable(Request request)
{
    private static readonly string[] Own = ["type", "id", "agent", "start", "end", "cost"];

    private readonly Layout _layout = request.Layout;

    /// <summary>The list's other columns. The agent's stays too where some agents were merged into Others.</summary>
    private readonly int[] _carried =
    [
        .. Enumerable
            .Range(request.Layout.Headers.AsSpan().StartsWith(Own) ? Own.Length : 0, request.Layout.Headers.Length)
            .Where(column =>
                column < request.Layout.Headers.Length
                && column != request.Layout[Field.Id]
                && (column != request.Layout[Field.Agent] || request.Problem.Focus.Count > 0)
                && !(request.Layout.Table.IsJson && request.Layout.Headers[column] == "")
            ),
    ];

    public static IEnumerable<Cell[]> Points(Front front)
    {
        yield return [new("point"), .. front.Model.Agents.Names.Select(name => new Cell(name))];
        int number = 0;
        foreach (FrontPoint point in front.Points)
        {
            yield return [new(Number: ++number), .. point.Values.Select(cost => new Cell(Number: cost))];
        }
    }

    public IEnumerable<Cell[]> Schedules(Front front)
    {
        int number = 0;
        foreach (FrontPoint point in front.Points)
        {
            number++;
            foreach ((int index, Cell[] row) in Rows(point.BuildSchedule()).Index().Skip(number == 1 ? 0 : 1))
            {
                yield return [index == 0 ? new("point") : new(Number: number), .. row];
            }
        }
    }

    public IEnumerable<Cell[]> Rows(Schedule schedule)
    {
        Cell[] row =
        [
            .. Own.Concat(
                    _carried.Select(column =>
                        _layout.Headers[column] is var header && Own.Contains(header) ? $"listed {header}" : header
                    )
                )
                .Select(header => new Cell(header)),
        ];
        yield return row;
        ColumnForm?[] forms = Array.ConvertAll(_carried, column => request.Forms.Find(form => form.Column == column));
        for (int index = 0; index < schedule.Count; index++)
        {
            ScheduleEntry entry = schedule[index];
            (row[0], row[1], row[2], row[3], row[4], row[5]) = (
                new(Answer.Name(entry.Kind)),
                new(entry.Job?.Id),
                new(entry.Agent),
                Time(entry.Start),
                Time(entry.End),
                new(Number: entry.Cost)
            );
            for (int i = 0; i < _carried.Length; i++)
            {
                row[Own.Length + i] = entry.Job is null
                    ? default
                    : Carry(request.Rows[schedule.Rows[index].Job], _carried[i], forms[i]);
            }

            yield return row;
        }
    }

    private Cell Time(Rational time) =>
        request.Clock.Calendar?.TryDateOf(time, out DateTime date) == true ? new(Date: date) : new(Number: time);

    private Cell Carry(int row, int column, ColumnForm? form)
    {
        string text = _layout.Table.Text(row, column);
        CellKind kind = _layout.Table.Kind(row, column);
        if (kind == CellKind.Date || form is { HasDates: true })
        {
            return
                DateText.TryRead(text, form?.DateOrder ?? DateOrder.DayFirst, out WrittenDate date)
                && date.Offset is null
                ? new(text, Date: date.Value, HasTime: date.HasTime)
                : new(text);
        }

        Rational number = default;
        bool isNumber =
            kind == CellKind.Number ? Rational.TryParse(text, out number)
            : form is null ? IsPlainNumber(text, out number)
            : NumberText.TryRead(text, form.Mark, out number);
        return new(text, isNumber ? number : null);
    }

    // Only text that would come back unchanged is taken for a number: 007, +49 and 1.250 stay as they are.
    private static bool IsPlainNumber(string text, out Rational number) =>
        Rational.TryParse(text.Length < 16 && !text.AsSpan().ContainsAny("eE") ? text : "", out number)
        && number.ToString() == text
        && text is not [.., '.', _, _, _];
}
