using System.Globalization;
using Turnwise.Formats.Cells;
using Turnwise.Formats.Tables;
using Turnwise.Planning.Reading.Columns;
using Turnwise.Planning.Reading.Jobs;
using Turnwise.Planning.Reading.Rows;
using Turnwise.Planning.Settings;

namespace Turnwise.Planning.Reading.Previous;

/// <summary>
/// The rows of today's list that are no jobs, being finished, cancelled or filtered out. Their cells are read only to
/// fill what a previous plan lacks, so a bad one is unknown and no fault.
/// </summary>
internal sealed class LeftOutRows
{
    private const int DefaultQuantity = 1;

    private readonly TodaysList _today;
    private readonly Layout _layout;
    private readonly Table _table;
    private readonly StatusColumn _statuses;
    private readonly ILookup<string, int> _rowsByName;
    private readonly CellFaults _faults;
    private readonly MachineReader _machines;
    private readonly DurationReader _durations;

    public LeftOutRows(TodaysList today, SettingValues settings)
    {
        _today = today;
        _layout = today.Layout;
        _table = _layout.Table;
        _statuses = new StatusColumn(_layout);
        _rowsByName = NamedRows().ToLookup(named => named.Name, named => named.Row);

        // A finished job has no time remaining, and ran for the whole of its duration.
        List<ColumnForm> forms = today.Forms.FindAll(form => form.Field != Field.Remaining);
        var clock = new Clock(today.Clock.Unit, today.Clock.Calendar);
        _faults = new CellFaults(_layout);
        var times = new TimeReader(
            _table,
            forms,
            clock,
            settings,
            _faults,
            new DateReader(_layout, forms, clock, _faults)
        );
        _machines = new MachineReader(_layout, forms, settings.Machines, times, _faults);
        _durations = new DurationReader(new DurationCells(_layout, forms, clock, times, _faults), _machines, settings);
    }

    /// <summary>Null for a cell that holds no quantity.</summary>
    public static Rational? Pieces(ReadOnlySpan<char> cell, DecimalMark mark)
    {
        if (cell.IsEmpty)
        {
            return DefaultQuantity;
        }

        return NumberText.TryRead(PaceText.Amount(cell, out _), mark, out Rational pieces) && pieces.Sign >= 0
            ? pieces
            : null;
    }

    /// <summary>The row of a job, or those of an order's steps.</summary>
    public List<int> Find(string name) =>
        [.. _rowsByName[name].DistinctBy(row => _table.Text(row, _layout[Field.Step]))];

    public bool IsFinished(int row) => _statuses.Of(row) == JobStatus.Finished;

    /// <summary>Null unless the row names just one.</summary>
    public string? MachineOf(int row) => _machines.Read(row).Names is [var only] ? _today.Machines.Of(only) : null;

    public JobWear WearOf(int row, string machine) =>
        new(
            _layout.Has(Field.Family) ? _table.Text(row, _layout[Field.Family]) : null,
            PiecesOf(row),
            TimeOf(row, machine)
        );

    private Rational? PiecesOf(int row) =>
        _today.FormOf(Field.Quantity) is { } form ? Pieces(_table[row, form.Column], form.MarkOf(_table, row)) : null;

    private Rational? TimeOf(int row, string machine)
    {
        long faults = _faults.Count;
        JobWork work = _durations.Read(row, _machines.Read(row));
        if (_faults.Count > faults)
        {
            return null;
        }

        IEnumerable<Rational> own = work
            .Machines.Durations.Where(duration => _today.Machines.Includes(duration.Key, machine))
            .Select(duration => duration.Value);
        return own.FirstOrDefault(work.Duration);
    }

    private IEnumerable<NamedRow> NamedRows()
    {
        RowSelection selection = _today.Listed.Selection;
        if (!_layout.Has(Field.Id))
        {
            return selection.FinishedOfFilter.Select(
                (row, index) =>
                    new NamedRow(selection.NumberOfFinished(index).ToString(CultureInfo.InvariantCulture), row)
            );
        }

        int stepColumn = _today.StepColumn;
        return _layout.BodyRows.Where(row => selection.Rows.BinarySearch(row) < 0).SelectMany(NamesOf);

        IEnumerable<NamedRow> NamesOf(int row)
        {
            string id = _table.Text(row, _layout[Field.Id]);
            yield return new NamedRow(id, row);
            if (!_table[row, stepColumn].IsEmpty)
            {
                yield return new NamedRow(StepName.Of(id, _table[row, stepColumn]), row);
            }
        }
    }

    private readonly record struct NamedRow(string Name, int Row);
}
