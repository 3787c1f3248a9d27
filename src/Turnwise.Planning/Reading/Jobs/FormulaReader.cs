using Turnwise.Formats;
using Turnwise.Planning.Reading.Columns;

namespace Turnwise.Planning.Reading.Jobs;

/// <summary>Works out the duration formula for each row, and traces a fault to its cell.</summary>
internal sealed class FormulaReader(DurationFormula formula, DurationCells cells)
{
    private readonly ColumnForm[] _forms = [.. cells.Forms.Where(form => form.IsOperand)];
    private readonly bool[] _mayBeBlank = [.. Enumerable.Range(0, formula.Columns.Count).Select(formula.OnlyAdds)];
    private readonly Rational[] _operands = new Rational[formula.Columns.Count];

    public Rational Read(JobOnMachine job)
    {
        if (!TryReadOperands(job))
        {
            return 0;
        }

        if (formula.Evaluate(_operands, out int blamed) is not { } duration)
        {
            int column = _forms.Length == 0 ? CellFault.WholeRow : _forms[blamed].Column;
            cells.Faults.Add(job.Row, column, DurationPartMessages.FormulaDividesByCell());
            return 0;
        }

        if (duration.Sign < 0)
        {
            cells.Faults.Add(job.Row, CellFault.WholeRow, DurationPartMessages.FormulaGivesNegative(duration));
        }

        return duration;
    }

    // A blank that is only added, such as a setup time, is nothing. A row of nothing but blanks has no duration.
    private bool TryReadOperands(JobOnMachine job)
    {
        bool hasAny = Array.Exists(_forms, form => !cells.IsBlank(job, form));
        bool hasAll = true;
        for (int operand = 0; operand < _forms.Length; operand++)
        {
            bool isNothing = hasAny && _mayBeBlank[operand] && cells.IsBlank(job, _forms[operand]);
            Rational? value = isNothing ? 0 : cells.ReadOperand(job, _forms[operand]);
            _operands[operand] = value ?? 0;
            hasAll &= value is not null;
        }

        return hasAll;
    }
}
