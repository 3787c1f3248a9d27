using Turnwise.Formats;
using Turnwise.Formats.Cells;
using Turnwise.Messages;
using Turnwise.Planning.Reading.Columns;
using Turnwise.Planning.Reading.Rows;
using Turnwise.Planning.Settings;

namespace Turnwise.Planning.Reading.Jobs;

/// <summary>Says how the durations were worked out, and where their parts may mean something else.</summary>
internal sealed class DurationDoubts(DurationCells cells, SettingValues settings)
{
    private readonly Layout _layout = cells.Layout;
    private readonly ColumnForm? _duration = cells.FormOf(Field.Duration);
    private readonly ColumnForm? _setup = cells.FormOf(Field.Setup);
    private readonly List<CellFault> _excused = [];
    private int? _oddRemainingRow;

    /// <summary>
    /// Whether a cell that is no time is passed over, with a doubt. So it is in a column that only its header's
    /// likeness made a setup or a remaining time, and which the list can do without.
    /// </summary>
    public bool Excuses(JobOnMachine job, ColumnForm form)
    {
        if (IsMeant(form.Field) || HeaderOf(form) == form.Field.Name || cells.PeekTime(job, form) is not null)
        {
            return false;
        }

        if (!_excused.Exists(fault => fault.Column == form.Column))
        {
            Message place = RowMessages.Place(_layout.Table, job.Row);
            string cell = _layout.Table.Text(job.Row, form.Column);
            Message reason = DurationPartMessages.CellPassedOver(HeaderOf(form), form.Field, cell, place);
            _excused.Add(new CellFault(job.Row, form.Column, reason));
        }

        return true;
    }

    /// <summary>
    /// Notes a remaining time that is none, or more than the whole, as pieces or days to go would be.
    /// </summary>
    public void WeighRemaining(JobOnMachine job, Rational remaining)
    {
        if (_oddRemainingRow is null && _duration is not null && cells.PeekTime(job, _duration) is { } runTime)
        {
            Rational whole = runTime + ((_setup is null ? null : cells.PeekTime(job, _setup)) ?? 0);
            if (remaining > whole || (remaining.IsZero && !whole.IsZero))
            {
                _oddRemainingRow = job.Row;
            }
        }
    }

    public void AddTo(NoticeList notices)
    {
        NoticeMethod(notices);
        foreach (CellFault fault in _excused)
        {
            notices.AddDoubt(_layout.Headers[fault.Column], fault.Reason);
        }

        foreach (ColumnForm form in cells.Forms.Where(form => !form.IsOperand))
        {
            if ((DoubtOfRemaining(form) ?? DoubtOfUnit(form)) is { } doubt)
            {
                notices.AddDoubt(HeaderOf(form), doubt);
            }
        }
    }

    private string HeaderOf(ColumnForm form) => _layout.Headers[form.Column];

    private bool IsMeant(Field field) => _layout.IsChosen(field) || _layout.Table.IsJson;

    private void NoticeMethod(NoticeList notices)
    {
        if (_layout.Formula is { } formula)
        {
            bool convertsHeaders = cells.Forms.Any(form => form is { IsOperand: true, Unit: not null });
            TimeUnit? unit = cells.Clock.Unit;
            notices.Add(
                convertsHeaders && unit is not null
                    ? DurationPartMessages.FormulaUsedInUnit(formula.Text, unit)
                    : DurationPartMessages.FormulaUsedAsWritten(formula.Text, unit)
            );
        }
        else if (_setup is not null && !_layout.Table.IsJson)
        {
            notices.Add(DurationPartMessages.SetupAdded(HeaderOf(_setup)));
        }
    }

    private Message? DoubtOfRemaining(ColumnForm form)
    {
        if (form.Field != Field.Remaining || IsMeant(Field.Remaining))
        {
            return null;
        }

        if (_oddRemainingRow is int row)
        {
            return DurationPartMessages.RemainingIsOdd(HeaderOf(form), RowMessages.Place(_layout.Table, row));
        }

        bool mayBePieces = cells.HadBareNumbers(form) && (_layout.TimesQuantities || _layout.Formula is not null);
        return mayBePieces ? DurationPartMessages.RemainingMayBePieces(HeaderOf(form)) : null;
    }

    private Message? DoubtOfUnit(ColumnForm form)
    {
        string header = HeaderOf(form);
        if (form.Field == Field.Rate && form.StatedUnit == TimeUnit.Day && settings.ShopAndMachines.Any(HasShifts))
        {
            return DurationPartMessages.RateIsPerWholeDay(header);
        }

        if (!cells.HadBareNumbers(form))
        {
            return null;
        }

        if (form.Field == Field.Rate && PaceText.HasPer(header))
        {
            return DurationPartMessages.RateIsPerUnknownTime(header, cells.Clock.Unit);
        }

        if (settings.Has(Setting.Unit))
        {
            return null;
        }

        if (form.Field == Field.Rate)
        {
            return DurationPartMessages.RateLacksUnit(header, cells.Clock.Unit);
        }

        // A remaining time is in the unit of its duration, as nobody would state them differently.
        bool followsDuration = form.Field == Field.Remaining && _duration is not null;
        return cells.Clock.Unit is { } unit && !followsDuration
            ? DurationPartMessages.PartLacksUnit(header, unit)
            : null;
    }

    private static bool HasShifts(SettingValues own) => own.Has(Setting.Shifts);
}
