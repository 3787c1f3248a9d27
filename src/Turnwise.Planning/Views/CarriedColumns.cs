using System.Runtime.CompilerServices;
using Turnwise.Formats.Cells;
using Turnwise.Formats.Output;
using Turnwise.Formats.Tables;
using Turnwise.Planning.Reading;
using Turnwise.Planning.Reading.Columns;
using Turnwise.Planning.Reading.Jobs;
using Turnwise.Planning.Reading.Previous;
using Turnwise.Problems;

namespace Turnwise.Planning.Views;

/// <summary>
/// The list's own columns, which a schedule's table carries along after its own. Where machines have names, one column
/// holds each entry's machine: the list's own, or else a further one at the end.
/// </summary>
internal sealed class CarriedColumns
{
    // A spreadsheet would round a longer number.
    private const int MaxPlainNumberLength = 15;

    private readonly Table _table;
    private readonly List<int> _rowOfJob;
    private readonly Column[] _columns;
    private readonly EditedCells? _edited;

    public CarriedColumns(Request request, ResolvedProblem resolved)
    {
        _table = request.Layout.Table;
        _rowOfJob = request.Rows;
        _edited = request.Edited is { } edited ? new EditedCells(edited, request) : null;
        _columns = [.. CarriedIndices(request).Select(index => Describe(request, index))];
        if (resolved.Machines[0].Name is not null)
        {
            _columns = WithMachine(_columns, request.Layout);
        }

        _columns = [.. _columns, .. WearColumn.Of(resolved).Select(OfWear)];
    }

    /// <summary>The columns that every schedule's table begins with.</summary>
    public static IReadOnlyList<string> ScheduleHeaders { get; } = ["type", "id", "agent", "start", "end", "cost"];

    public int Count => _columns.Length;

    public IEnumerable<string> Headers => _columns.Select(column => column.Header);

    public string HeaderOf(int carriedColumn) => _columns[carriedColumn].Header;

    /// <summary>The carried columns for a table that shows this field in its own way.</summary>
    public int[] ColumnsWithout(Field field) =>
        [
            .. Enumerable
                .Range(0, Count)
                .Where(column => _columns[column].Field != field && _columns[column].Wear is null),
        ];

    /// <summary>A job's cell as it was typed, and as a number or a date too where it is one.</summary>
    public OutputCell Cell(in EntryView entry, int carriedColumn)
    {
        Column column = _columns[carriedColumn];
        if (column.Field == Field.Machine)
        {
            return MachineCell(entry.Machine);
        }

        if (column.Wear is { } wear)
        {
            return wear.CellOf(entry);
        }

        return entry.JobIndex is int job ? CellOfJob(job, carriedColumn) : OutputCell.Empty;
    }

    /// <summary>The same for a column that no plan changes.</summary>
    public OutputCell CellOfJob(int job, int carriedColumn)
    {
        Column column = _columns[carriedColumn];
        return _edited?.Find(job, column.Index) ?? ListedCell(_rowOfJob[job], column);
    }

    /// <summary>
    /// Touches the entries' jobs and rows in a tight loop, so that their cache misses overlap: a schedule visits a long
    /// list in no order. The result only keeps the compiler from dropping the reads.
    /// </summary>
    [MethodImpl(MethodImplOptions.NoInlining)]
    public int Prefetch(ReadOnlySpan<EntryView> entries)
    {
        int touched = 0;
        foreach (ref readonly EntryView entry in entries)
        {
            // A job that was added to the list has no row.
            if (entry is { Job: { } job, JobIndex: int index } && _rowOfJob[index] >= 0)
            {
                touched += job.Id.Length;
                touched += _table[_rowOfJob[index], 0] is [char first, ..] ? first : 0;
            }
        }

        return touched;
    }

    private OutputCell ListedCell(int row, Column column)
    {
        string text = _table.Text(row, column.Index);
        CellKind kind = _table.Kind(row, column.Index);
        if (kind == CellKind.Date || column.Form is { HasDates: true })
        {
            return DateCell(text, column.Form?.DateOrder ?? DateOrder.DayFirst);
        }

        return new OutputCell(text, NumberOf(text, kind, column.Form));
    }

    private static IEnumerable<int> CarriedIndices(Request request)
    {
        Layout layout = request.Layout;

        // Where the list is itself an exported schedule, its first columns are written anew.
        bool isExport = layout.Headers.Take(ScheduleHeaders.Count).SequenceEqual(ScheduleHeaders);
        for (int index = isExport ? ScheduleHeaders.Count : 0; index < layout.Headers.Length; index++)
        {
            // The agent's column stays where some agents were merged into Others.
            bool repeatsAgent = index == layout[Field.Agent] && request.Problem.Focus.Count == 0;
            bool repeatsId = index == layout[Field.Id];
            bool isUnusedKey = layout.Table.IsJson && layout.Headers[index] == "";
            bool isOldDelay = PlanSheets.IsDelayColumn(layout.Table, layout.Headers, index);
            bool isOldWear = isExport && PlanKeys.Headers.Contains(layout.Headers[index]);

            // A saved problem marks its running jobs, and carries the list's own statuses along.
            bool repeatsStatus =
                layout.Table.IsJson
                && index == layout[Field.Status]
                && Array.LastIndexOf(layout.Headers, layout.Headers[index]) > index;
            if (!repeatsAgent && !repeatsId && !isUnusedKey && !isOldDelay && !isOldWear && !repeatsStatus)
            {
                yield return index;
            }
        }
    }

    private static Column Describe(Request request, int index)
    {
        string header = request.Layout.Headers[index];
        string distinctHeader = ScheduleHeaders.Contains(header) ? Listed(header) : header;
        Field? field = index == request.Layout[Field.Due] ? Field.Due : null;
        return new Column(index, distinctHeader, request.Forms.Find(form => form.Column == index), field);
    }

    private static Column OfWear(WearColumn wear) => new(Table.NoColumn, wear.Header, Form: null) { Wear = wear };

    private static string Listed(string header) => $"listed {header}";

    private static Column[] WithMachine(Column[] columns, Layout layout)
    {
        int own = layout[Field.Machine];
        List<Column> all = [.. columns.Select(column => column.Index == own ? AsMachine(column) : SetApart(column))];
        if (!all.Exists(column => column.Field == Field.Machine))
        {
            all.Add(AsMachine(new Column(Table.NoColumn, Field.Machine.Name, Form: null)));
        }

        return [.. all];

        static Column AsMachine(Column column) => column with { Field = Field.Machine };

        static Column SetApart(Column column) =>
            HeaderText.Fold(column.Header) == Field.Machine.Name
                ? column with
                {
                    Header = Listed(column.Header),
                }
                : column;
    }

    private static OutputCell MachineCell(string? name) => new(name, name is null ? null : PlainNumber(name));

    // A spreadsheet's dates have no offset from UTC, so one that states it stays text.
    private static OutputCell DateCell(string text, DateOrder order) =>
        DateText.TryRead(text, order, out WrittenDate date) && date.Offset is null
            ? new OutputCell(text, Date: date.Value, HasTime: date.HasTime)
            : OutputCell.Of(text);

    private static Rational? NumberOf(string text, CellKind kind, ColumnForm? form)
    {
        if (kind == CellKind.Number)
        {
            return Rational.TryParse(text, out Rational stored) ? stored : null;
        }

        if (form is not null)
        {
            return NumberText.TryRead(text, form.Mark, out Rational typed) ? typed : null;
        }

        return PlainNumber(text);
    }

    // Only text that would come back unchanged is taken for a number: 007, +49 and 1.250 stay as they are.
    private static Rational? PlainNumber(string text)
    {
        bool mayHaveThousands = text is [.., '.', _, _, _];
        if (mayHaveThousands || text.Length > MaxPlainNumberLength || text.AsSpan().ContainsAny("eE"))
        {
            return null;
        }

        return Rational.TryParse(text, out Rational number) && number.ToString() == text ? number : null;
    }

    /// <summary>Its field is the due date, the machine that was chosen, or none.</summary>
    private sealed record Column(int Index, string Header, ColumnForm? Form, Field? Field = null)
    {
        public WearColumn? Wear { get; init; }
    }
}
