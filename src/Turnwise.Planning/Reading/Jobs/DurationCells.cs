using Turnwise.Formats.Cells;
using Turnwise.Formats.Tables;
using Turnwise.Planning.Reading.Columns;
using Turnwise.Planning.Settings;

namespace Turnwise.Planning.Reading.Jobs;

/// <summary>A job's row, and which of its machines is meant where a joined cell has a value for each.</summary>
internal readonly record struct JobOnMachine(int Row, int Machine);

/// <summary>
/// Reads the cells that a duration is made of, in the problem's unit. A bad cell is added to the faults.
/// </summary>
internal sealed class DurationCells(
    Layout layout,
    List<ColumnForm> forms,
    Clock clock,
    TimeReader times,
    CellFaults faults
)
{
    private readonly Table _table = layout.Table;
    private readonly HashSet<ColumnForm> _withBareNumbers = new(ReferenceEqualityComparer.Instance);

    // By column, the last cell with a value for each machine. Each of up to 2,000 machines asks for its own.
    private readonly Dictionary<int, SplitCell> _splitCells = [];

    // A clock counts the rounded numbers that it reads, and a cell must count once.
    private readonly Clock _peekingClock = new(clock.Unit, clock.Calendar);

    public Layout Layout => layout;

    public Clock Clock => clock;

    public CellFaults Faults => faults;

    public IEnumerable<ColumnForm> Forms => forms;

    public ColumnForm? FormOf(Field field) => forms.Find(form => form.Field == field && !form.IsOperand);

    /// <summary>Whether a number other than zero was read whose unit neither its cell nor its header states.</summary>
    public bool HadBareNumbers(ColumnForm form) => _withBareNumbers.Contains(form);

    public bool IsBlank(JobOnMachine job, ColumnForm form) => Text(job, form) is "" or "-" or "–";

    public bool DiffersByMachine(int row) =>
        forms.Exists(form => !form.Field.NamesMachines && _table.Kind(row, form.Column) == CellKind.List);

    /// <summary>The cell as a duration of zero or more, or null. It is never a fault.</summary>
    public Rational? PeekTime(JobOnMachine job, ColumnForm form) =>
        _peekingClock.TryReadDuration(Text(job, form), form.MarkOf(_table, job.Row), form.Unit, out Rational time)
        && time.Sign >= 0
            ? time
            : null;

    public Rational ReadTime(JobOnMachine job, ColumnForm form)
    {
        ReadOnlySpan<char> cell = Text(job, form);
        Rational time = times.ReadDuration(job.Row, form, cell);
        if (form.Unit is null && !time.IsZero && NumberText.TryRead(cell, form.MarkOf(_table, job.Row), out _))
        {
            _withBareNumbers.Add(form);
        }

        return time;
    }

    public Rational ReadQuantity(JobOnMachine job, ColumnForm form)
    {
        if (ReadAmount(job, form, out Pace? pace) is { Sign: >= 0 } quantity && pace is null)
        {
            return quantity;
        }

        faults.AddUnexpected(job.Row, form.Column, DurationPartMessages.AnyQuantity());
        return 0;
    }

    /// <summary>The time for one piece, from a column of rates or of piece times.</summary>
    public Rational ReadPieceTime(JobOnMachine job, ColumnForm form)
    {
        Rational? amount = ReadAmount(job, form, out Pace? ownPace);
        if (form.Field == Field.PieceTime && ownPace is null)
        {
            return ReadTime(job, form) * (form.Pace?.Scale ?? 1);
        }

        Pace? pace = ownPace ?? form.Pace;
        bool isRate = pace?.Kind != PaceKind.TimePerPiece;
        if (amount is not { Sign: >= 0 } number || (isRate && number.IsZero))
        {
            faults.AddUnexpected(job.Row, form.Column, DurationPartMessages.ARate());
            return 0;
        }

        if (pace is null)
        {
            _withBareNumbers.Add(form);
        }

        Rational inUnit = InProblemUnit(number, pace);
        return isRate ? 1 / inUnit : inUnit;
    }

    /// <summary>A cell of a formula: a number, a duration or a pace. Null for a bad one.</summary>
    public Rational? ReadOperand(JobOnMachine job, ColumnForm form)
    {
        if (ReadAmount(job, form, out Pace? ownPace) is { } amount)
        {
            bool isTime = ownPace is null && form.Pace?.Kind == PaceKind.TimePerPiece;
            Rational meant = isTime ? clock.Restored.OfNumber(Text(job, form), amount, form.Unit) : amount;
            return layout.Formula is { ConvertsUnits: true } ? amount : InProblemUnit(meant, ownPace ?? form.Pace);
        }

        if (PeekTime(job, form) is not null)
        {
            return times.ReadDuration(job.Row, form, Text(job, form));
        }

        faults.AddUnexpected(job.Row, form.Column, DurationPartMessages.AnOperand());
        return null;
    }

    private Rational InProblemUnit(Rational amount, Pace? pace) =>
        pace is null || clock.Unit is null ? amount : pace.In(clock.Unit, amount);

    private Rational? ReadAmount(JobOnMachine job, ColumnForm form, out Pace? pace)
    {
        ReadOnlySpan<char> amount = PaceText.Amount(Text(job, form), out pace);
        DecimalMark mark = form.MarkOf(_table, job.Row);
        return NumberText.TryRead(amount, mark, out Rational number) ? number : null;
    }

    private ReadOnlySpan<char> Text(JobOnMachine job, ColumnForm form)
    {
        ReadOnlySpan<char> cell = _table[job.Row, form.Column];
        if (_table.Kind(job.Row, form.Column) != CellKind.List)
        {
            return cell;
        }

        if (!_splitCells.TryGetValue(form.Column, out SplitCell? split) || split.Row != job.Row)
        {
            split = new SplitCell(job.Row, cell.ToString().Split(Table.ListSeparator));
            _splitCells[form.Column] = split;
        }

        return split.Values.ElementAtOrDefault(job.Machine);
    }

    private sealed record SplitCell(int Row, string[] Values);
}
