using System.Globalization;
using Turnwise.Formats;
using Turnwise.Messages;
using Turnwise.Planning.Cells;
using Turnwise.Planning.Tables;
using static Turnwise.Messages.Phrases;

namespace Turnwise.Planning.Lists;

/// <summary>Turns rows into jobs, and reports all bad cells together.</summary>
internal sealed class JobReader(Layout layout, List<int> rows, List<ColumnForm> forms, Clock clock, bool unitIsStated)
{
    private const int MaxFaults = 200;

    private readonly Table _table = layout.Table;
    private readonly List<CellFault> _faults = [];
    private readonly Dictionary<string, int> _rowOf = new(rows.Count);
    private readonly Dictionary<string, Cost> _costs = [];
    private long _faultCount,
        _blankWeights;
    private string? _setting;
    private bool? _dueAtMidnight;

    public Spellings Agents { get; } = new();

    public Spellings Families { get; } = new();

    public Job[] Read(List<Message> notices, CancellationToken token)
    {
        string[] ids = ReadIds();
        var jobs = new Job[rows.Count];
        (int agent, int formula, int after, int family) = (
            layout[Field.Agent],
            layout[Field.CostFormula],
            layout[Field.After],
            layout[Field.Family]
        );
        (ColumnForm? duration, ColumnForm? due, ColumnForm? weight) = (
            Form(Field.Duration),
            Form(Field.Due),
            Form(Field.Weight)
        );
        (ColumnForm? deadline, ColumnForm? release, ColumnForm? quantity) = (
            Form(Field.Deadline),
            Form(Field.Release),
            Form(Field.Quantity)
        );
        for (int j = 0; j < jobs.Length; j++)
        {
            token.ThrowIfCancellationRequested();
            int row = rows[j];
            if (_table.Separator is char separator && _table.Width(row) > layout.Headers.Length)
            {
                Add(
                    row,
                    -1,
                    $"it has {_table.Width(row)} cells, and the header has {layout.Headers.Length}. Put quotes around a cell that holds {(separator == '\t' ? "a tab" : $"\"{separator}\"")}."
                );
                continue;
            }

            jobs[j] = new Job(
                ids[j],
                agent < 0 ? "All" : Agents.Add(Name(row, agent, "the name of an agent")),
                Duration(row, duration!),
                Time(row, due),
                Weight(row, weight)
            )
            {
                Cost = Formula(row, formula),
                Deadline = Time(row, deadline),
                Release = Time(row, release),
                After = After(row, after),
                Quantity = Quantity(row, quantity),
                Family = _table[row, family].IsEmpty ? null : Families.Add(Name(row, family, "the name of a family")),
            };
        }

        if (_faultCount > 0)
        {
            throw layout.Refuse([.. _faults.OrderBy(fault => fault.Row)], _faultCount, _setting);
        }

        if (_blankWeights > 0 && !_table.IsJson)
        {
            notices.Add($"Took the weight as 1 in {Count(_blankWeights, "row")} where it is blank.");
        }

        if (_dueAtMidnight == true)
        {
            notices.Add(
                "Every due date has the time 00:00, which is the start of its day and is shown as the day before. To mean the end of the day, leave the time out."
            );
        }

        if (Agents.HasMerged || Families.HasMerged)
        {
            notices.Add($"Read {List(Agents.Merged.Concat(Families.Merged), 4)}.");
        }

        if (Agents.Lookalikes() is [_, ..] lookalikes)
        {
            notices.Add($"Some agents look alike but were kept apart: {List(lookalikes, 4)}.");
        }

        return jobs;
    }

    private ColumnForm? Form(Field field) => forms.Find(form => form.Field == field);

    private string[] ReadIds()
    {
        int column = layout[Field.Id];
        var ids = new string[rows.Count];
        for (int j = 0; j < ids.Length; j++)
        {
            ids[j] =
                column < 0 || (_table.IsJson && _table[rows[j], column].IsEmpty)
                    ? (j + 1).ToString(CultureInfo.InvariantCulture)
                    : Name(rows[j], column, "an id").ToString();
            if (ids[j] != "" && !_rowOf.TryAdd(ids[j], rows[j]))
            {
                Add(
                    rows[j],
                    column,
                    $"{Quote(ids[j])} is also the id of {_table.Place(_rowOf[ids[j]])}; expected each id once.{(_faultCount == 0 && !_table.IsJson ? " To number the rows instead, use --column id=" : "")}"
                );
            }
        }

        return ids;
    }

    private ReadOnlySpan<char> Name(int row, int column, string expected)
    {
        ReadOnlySpan<char> cell = _table[row, column];
        if (cell.IsEmpty || IsError(cell))
        {
            Expect(row, column, expected);
        }

        return cell;
    }

    private static bool IsError(ReadOnlySpan<char> cell) =>
        cell
            is ['#', ..]
                and (
                    "#N/A"
                    or "#REF!"
                    or "#VALUE!"
                    or "#NAME?"
                    or "#DIV/0!"
                    or "#NUM!"
                    or "#NULL!"
                    or "#SPILL!"
                    or "#UNCALCULATED!"
                );

    private char Mark(int row, ColumnForm form) => _table.Kind(row, form.Column) == CellKind.Number ? '.' : form.Mark;

    private Rational Duration(int row, ColumnForm form)
    {
        ReadOnlySpan<char> cell = _table[row, form.Column];
        TimeUnit? stated = form.Unit;
        if (!clock.TryDuration(cell, Mark(row, form), stated, out Rational duration) || duration.Sign < 0)
        {
            Expect(row, form.Column, "a duration of zero or more, such as 90, 1.5, 1:30 or 1 h 30 min");
        }
        else if (
            form.HasSpelled
            && stated is null
            && !unitIsStated
            && !duration.IsZero
            && NumberText.TryRead(cell, Mark(row, form), out _)
        )
        {
            Add(
                row,
                form.Column,
                $"{Quote(cell.ToString())} has no unit, where other cells have theirs. Add it, or give --unit.",
                "unit"
            );
        }
        else if (stated is { Seconds: < 3600 } && cell.Count(':') == 1)
        {
            Add(
                row,
                form.Column,
                $"{Quote(cell.ToString())} could be hours and minutes or, under this header, minutes and seconds. Write it as h:mm:ss or as a number."
            );
        }

        return duration;
    }

    private Rational? Time(int row, ColumnForm? form)
    {
        if (form is null || _table[row, form.Column] is not { IsEmpty: false } cell)
        {
            return null;
        }

        // What ERP systems write for "no date".
        if (
            cell is "00.00.0000" or "00/00/0000" or "0000-00-00"
            || (
                form.HasDates
                && form.Field != Field.Release
                && cell is "31.12.9999" or "31/12/9999" or "12/31/9999" or "9999-12-31"
            )
        )
        {
            return null;
        }

        if (!form.HasDates)
        {
            // In a plan with dates, 14:00 alone is a time of day on an unknown day, not fourteen hours from the start.
            return
                clock.TryDuration(cell, Mark(row, form), form.Unit, out Rational time)
                && (clock.Calendar is null || !cell.Contains(':'))
                ? time
                : Expect(row, form.Column, "a number, or a date such as 2026-03-16 or 2026-03-16 14:00");
        }

        bool read = DateText.TryRead(cell, form.DayFirst, out WrittenDate date);
        if (form.Field == Field.Due)
        {
            _dueAtMidnight =
                _dueAtMidnight != false
                && date.HasTime
                && date.Value.TimeOfDay == TimeSpan.Zero
                && !cell.Contains("24:00", StringComparison.Ordinal);
        }

        return !read
            ? Expect(
                row,
                form.Column,
                "a date, like the other cells of the column, such as 2026-03-16 or 2026-03-16 14:00"
            )
            : clock.TimeOf(date, endOfDay: form.Field != Field.Release)
                ?? Add(
                    row,
                    form.Column,
                    $"{Quote(cell.ToString())} states its offset from UTC. Give the shop's own zone with --time-zone.",
                    "timeZone"
                );
    }

    private Rational? Weight(int row, ColumnForm? form)
    {
        _blankWeights += form is not null && _table[row, form.Column].IsEmpty ? 1 : 0;
        return form is null || _table[row, form.Column].IsEmpty ? null
            : NumberText.TryRead(_table[row, form.Column], Mark(row, form), out Rational weight) && weight.Sign >= 0
                ? weight
            : Expect(row, form.Column, "a number, zero or more");
    }

    private long Quantity(int row, ColumnForm? form)
    {
        long quantity = 1;
        if (
            form is not null
            && _table[row, form.Column] is { IsEmpty: false } cell
            && !(
                NumberText.TryRead(cell, Mark(row, form), out Rational pieces)
                && pieces.IsLong(out quantity)
                && quantity >= 1
            )
        )
        {
            Expect(row, form.Column, "a whole number of pieces, at least 1");
        }

        return quantity;
    }

    private Cost? Formula(int row, int column)
    {
        if (_table[row, column].IsEmpty)
        {
            return null;
        }

        string text = _table.Text(row, column);
        try
        {
            return _costs.TryGetValue(text, out Cost? cost) ? cost : _costs[text] = Cost.Parse(text);
        }
        catch (InvalidProblemException fault)
        {
            Add(row, column, fault.Message);
            return null;
        }
    }

    private string[] After(int row, int column)
    {
        if (_table[row, column].IsEmpty)
        {
            return [];
        }

        string cell = _table[row, column].ToString();
        string[] ids = _rowOf.ContainsKey(cell)
            ? [cell]
            : cell.Split(
                _table.Kind(row, column) == CellKind.List ? [Table.ListSeparator] : [';', ',', '|', '；', '，', '、'],
                StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries
            );
        foreach (string id in ids.Where(id => !_rowOf.ContainsKey(id)))
        {
            string? nearest = _faultCount < 20 ? Nearest(id, _rowOf.Keys) : null;
            Add(
                row,
                column,
                $"{Quote(id)} is not the id of a job in the list.{(nearest is null ? "" : $" Did you mean {Quote(nearest)}?")}"
            );
        }

        return ids;
    }

    private Rational? Expect(int row, int column, string expected) =>
        Add(
            row,
            column,
            _table[row, column] switch
            {
                "" => $"expected {expected}, but {(_table.IsJson ? "there is none" : "the cell is empty")}.",
                "#UNCALCULATED!" =>
                    "the cell has a formula with no saved value. Open the workbook in Excel and save it again.",
                _ => $"expected {expected}, but found {Quote(_table.Text(row, column))}.",
            }
        );

    /// <summary>Returns null, to stand for the value that could not be read.</summary>
    private Rational? Add(int row, int column, string text, string? setting = null)
    {
        _setting ??= setting;
        if (_faultCount++ < MaxFaults)
        {
            _faults.Add(new CellFault(row, column, text));
        }

        return null;
    }
}
