using Turnwise.Formats;
using Turnwise.Formats.Cells;
using Turnwise.Formats.Tables;
using Turnwise.Messages;
using Turnwise.Planning.Reading.Columns;
using Turnwise.Planning.Reading.Rows;
using Turnwise.Planning.Settings;

namespace Turnwise.Planning.Reading.Jobs;

/// <summary>The jobs of a list, how it spells the names that settings may refer to, and how far work has got.</summary>
internal sealed record ListedJobs(
    Job[] Jobs,
    Spellings Agents,
    Spellings Families,
    RunningJobs Running,
    FinishedNames Finished,
    RowSelection Selection
);

/// <summary>Turns rows into jobs, and reports all bad cells together.</summary>
internal sealed class JobReader
{
    private const long DefaultQuantity = 1;
    private const long DefaultWeight = 1;

    private readonly Layout _layout;
    private readonly Table _table;
    private readonly RowSelection _selection;
    private readonly FinishedSteps _finishedSteps;
    private readonly List<int> _rows;
    private readonly int _headerWidth;
    private readonly CellFaults _faults;
    private readonly IdReader _ids;
    private readonly TimeReader _times;
    private readonly MachineReader _machines;
    private readonly DurationReader _durations;
    private readonly AgentReader _agents;
    private readonly Spellings _families = new();
    private readonly Dictionary<string, Cost> _costByFormula = [];

    // Each field's column is looked up once, and not for each of a million rows.
    private readonly int _formulaColumn;
    private readonly int _afterColumn;
    private readonly int _familyColumn;
    private readonly ColumnForm? _due;
    private readonly ColumnForm? _weight;
    private readonly ColumnForm? _deadline;
    private readonly ColumnForm? _release;
    private readonly ColumnForm? _quantity;
    private readonly ColumnForm? _wait;
    private readonly ColumnForm? _fixedStart;

    private int _blankWeights;

    public JobReader(Layout layout, RowSelection selection, List<ColumnForm> forms, Clock clock, SettingValues settings)
    {
        Dictionary<Field, ColumnForm> formByField = forms
            .Where(form => !form.IsOperand)
            .ToDictionary(form => form.Field);
        _layout = layout;
        _table = layout.Table;
        _selection = selection;
        _finishedSteps = selection.FinishedSteps(layout);
        _rows = selection.Rows;
        _headerWidth = layout.Headers.Length;
        _faults = new CellFaults(layout);
        _ids = new IdReader(layout, selection, formByField.GetValueOrDefault(Field.Step), _faults);
        _times = new TimeReader(_table, forms, clock, settings, _faults, new DateReader(layout, forms, clock, _faults));
        _machines = new MachineReader(layout, forms, settings.Machines, _times, _faults);
        _durations = new DurationReader(new DurationCells(layout, forms, clock, _times, _faults), _machines, settings);
        _agents = new AgentReader(layout, _rows, _faults);

        _formulaColumn = layout[Field.CostFormula];
        _afterColumn = layout[Field.After];
        _familyColumn = layout[Field.Family];

        _due = formByField.GetValueOrDefault(Field.Due);
        _weight = formByField.GetValueOrDefault(Field.Weight);
        _deadline = formByField.GetValueOrDefault(Field.Deadline);
        _release = formByField.GetValueOrDefault(Field.Release);
        bool quantityIsOnlyForTimes = layout.TimesQuantities && !settings.CountsPieces;
        _quantity = quantityIsOnlyForTimes ? null : formByField.GetValueOrDefault(Field.Quantity);
        _wait = formByField.GetValueOrDefault(Field.Wait);
        _fixedStart = formByField.GetValueOrDefault(Field.FixedStart);
    }

    public ListedJobs Read(NoticeList notices, CancellationToken token)
    {
        List<string> ids = _ids.ReadIds();
        JoinReview.Run(_layout, _rows, _faults, notices);
        var jobs = new Job[_rows.Count];
        for (int job = 0; job < jobs.Length; job++)
        {
            token.ThrowIfCancellationRequested();
            int row = _rows[job];
            if (_table.Separator is char separator && _table.Width(row) > _headerWidth)
            {
                Message reason = CellMessages.RowWiderThanHeader(_table.Width(row), _headerWidth, separator);
                _faults.Add(row, CellFault.WholeRow, reason);
            }
            else
            {
                jobs[job] = ReadJob(row, ids[job], _ids.StepOf(job));
            }
        }

        var orders = new OrderValues(_layout, _rows, jobs, _faults, _finishedSteps);
        if (_layout.Has(Field.Step))
        {
            orders.Spread();
            _blankWeights -= orders.FilledWeights;
        }

        _faults.ThrowIfAny();
        _agents.GiveBlanksToStock(jobs, notices);
        _durations.Finish(jobs, notices);
        AddNotices(notices);
        orders.AddNotices(notices);
        var running = new RunningJobs(_layout, _selection, jobs);
        return new ListedJobs(jobs, _agents.Spellings, _families, running, _ids.Finished, _selection);
    }

    /// <summary>A bad cell is added to the faults, and some other value stands in for it.</summary>
    private Job ReadJob(int row, string id, Rational? step)
    {
        JobWork work = _durations.Read(row, _machines.Read(row));
        return work.Machines.Template with
        {
            Id = id,
            Step = step,
            Agent = _agents.Read(_finishedSteps.RowOf(Field.Agent, row)),
            Duration = work.Duration,
            Due = _times.ReadTime(_finishedSteps.RowOf(Field.Due, row), _due, BareDate.EndOfDay),
            Weight = ReadWeight(_finishedSteps.RowOf(Field.Weight, row)) ?? DefaultWeight,
            Cost = ReadCostFormula(_finishedSteps.RowOf(Field.CostFormula, row)),
            Deadline = _times.ReadTime(row, _deadline, BareDate.EndOfDay),
            Release = _times.ReadTime(row, _release, BareDate.StartOfDay),
            After = _ids.ReadReferences(row, _afterColumn),
            Quantity = ReadQuantity(row),
            Family = ReadFamily(row),
            Wait = ReadWait(row),
            FixedStart = _times.ReadTime(row, _fixedStart, BareDate.StartOfDay),
        };
    }

    private Rational ReadWait(int row) =>
        _wait is null || _table[row, _wait.Column] is "" or "-" or "–" ? 0 : _times.ReadDuration(row, _wait);

    private string? ReadFamily(int row)
    {
        ReadOnlySpan<char> cell = _table[row, _familyColumn];
        if (cell.IsEmpty)
        {
            return null;
        }

        if (SpreadsheetErrors.IsError(cell))
        {
            _faults.AddUnexpected(row, _familyColumn, CellMessages.AFamilyName());
        }

        return _families.Add(cell);
    }

    private Rational? ReadWeight(int row)
    {
        if (_weight is null)
        {
            return null;
        }

        ReadOnlySpan<char> cell = _table[row, _weight.Column];
        if (cell.IsEmpty)
        {
            _blankWeights++;
            return null;
        }

        if (NumberText.TryRead(cell, _weight.MarkOf(_table, row), out Rational weight) && weight.Sign >= 0)
        {
            return weight;
        }

        _faults.AddUnexpected(row, _weight.Column, CellMessages.AWeight());
        return null;
    }

    private long ReadQuantity(int row)
    {
        if (_quantity is null || _table[row, _quantity.Column].IsEmpty)
        {
            return DefaultQuantity;
        }

        ReadOnlySpan<char> cell = PaceText.Amount(_table[row, _quantity.Column], out Pace? pace);
        bool isNumber = NumberText.TryRead(cell, _quantity.MarkOf(_table, row), out Rational number);
        if (isNumber && pace is null && number.IsLong(out long pieces) && pieces >= 1)
        {
            return pieces;
        }

        _faults.AddUnexpected(row, _quantity.Column, CellMessages.AQuantity());
        return DefaultQuantity;
    }

    private Cost? ReadCostFormula(int row)
    {
        if (_table[row, _formulaColumn].IsEmpty)
        {
            return null;
        }

        string formula = _table.Text(row, _formulaColumn);
        if (_costByFormula.TryGetValue(formula, out Cost? known))
        {
            return known;
        }

        try
        {
            Cost cost = Cost.Parse(formula);
            _costByFormula[formula] = cost;
            return cost;
        }
        catch (InvalidProblemException fault)
        {
            _faults.Add(row, _formulaColumn, fault.Reason);
            return null;
        }
    }

    private void AddNotices(NoticeList notices)
    {
        if (_blankWeights > 0 && !_table.IsJson)
        {
            notices.Add(CellMessages.BlankWeightsTakenAsOne(_blankWeights));
        }

        _times.Dates.AddNotices(notices);

        List<NamePair> merged = [.. _agents.Spellings.Merged(), .. _families.Merged(), .. _machines.Spellings.Merged()];
        if (merged.Count > 0)
        {
            notices.Add(CellMessages.MergedSpellings(merged));
        }

        List<NamePair> lookalikes = _agents.Spellings.Lookalikes();
        if (lookalikes.Count > 0)
        {
            notices.Add(CellMessages.AgentsLookAlike(lookalikes));
        }

        _machines.AddNotices(notices);
        _ids.Repeats.AddNotices(_rows, notices);
    }
}
