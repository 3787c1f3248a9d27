using Turnwise.Formulas;
using Turnwise.Messages;
using Turnwise.Planning.Settings;

namespace Turnwise.Planning.Reading.Columns;

/// <summary>A formula over a list's columns, such as <c>[Setup] + [Qty] / [Speed]</c>.</summary>
internal sealed class DurationFormula : IDivisorVariables
{
    // Keeps powers, and quotients within quotients, from growing without end.
    private const int MaxBits = 4096;

    // The seconds, minutes and hours in a larger unit.
    private static readonly Rational[] UnitFactors = [24, 60, 1440, 3600, 86_400];

    private readonly TableHeader _header;
    private readonly SettingValues _settings;
    private readonly List<Variable> _variables = [];
    private readonly List<int> _columns = [];
    private readonly Expression _expression;

    // By variable, the highest power to which it is taken.
    private readonly int[] _degrees;

    public DurationFormula(string text, TableHeader header, SettingValues settings)
    {
        _header = header;
        _settings = settings;
        Text = text;
        try
        {
            _expression = FormulaParser.Parse(text, Setting.Duration.Name, this);
        }
        catch (InvalidProblemException fault)
        {
            throw settings.Refuse(Setting.Duration, fault.Reason);
        }

        IEnumerable<Expression> divisors = _variables.Select(variable => variable.Divisor).OfType<Expression>();
        _degrees = new int[_variables.Count];
        foreach (Expression part in divisors.Append(_expression))
        {
            NoteDegrees(part, exponent: 1);
        }

        ConvertsUnits = HasUnitFactor(_expression) || divisors.Any(term => IsUnitFactor(term) || HasUnitFactor(term));
    }

    public string Text { get; }

    /// <summary>The columns that it reads, each once.</summary>
    public IReadOnlyList<int> Columns => _columns;

    /// <summary>
    /// Whether it multiplies or divides by 60 or the like. The units in its columns' headers must then be left alone.
    /// </summary>
    public bool ConvertsUnits { get; }

    public bool AllowsBracketedNames => true;

    public int? IndexOf(string name)
    {
        int column = _header.ColumnNamed(name.Trim(), Setting.Duration, _settings);
        if (!_columns.Contains(column))
        {
            _columns.Add(column);
        }

        _variables.Add(new Variable(_columns.IndexOf(column), Divisor: null));
        return _variables.Count - 1;
    }

    public Message UnknownName(string name) => ColumnMessages.NoSuchColumn(_header.Table.Name, name, _header.Texts);

    public int IndexOfReciprocal(Expression divisor)
    {
        // The last column before it is the one to blame for a zero.
        int operand = _variables.Count == 0 ? 0 : _variables[^1].Operand;
        _variables.Add(new Variable(operand, divisor));
        return _variables.Count - 1;
    }

    /// <summary>Whether one of the <see cref="Columns"/> is only ever added to other terms.</summary>
    public bool OnlyAdds(int operand) =>
        _expression.Operation == Operation.Sum
        && _variables
            .Index()
            .Where(variable => variable.Item.Divisor is null && variable.Item.Operand == operand)
            .All(variable => Array.Exists(_expression.Terms, term => IsMultipleOf(term, variable.Index)));

    /// <param name="operands">The value of each of the <see cref="Columns"/>.</param>
    /// <param name="blamedOperand">Where there is no value, one that gives a divisor of zero or a huge number.</param>
    public Rational? Evaluate(ReadOnlySpan<Rational> operands, out int blamedOperand)
    {
        blamedOperand = 0;
        var values = new Rational[_variables.Count];
        for (int index = 0; index < values.Length; index++)
        {
            Variable variable = _variables[index];
            if (variable.Divisor is null)
            {
                values[index] = operands[variable.Operand];
            }
            else if (variable.Divisor.Evaluate(values) is { IsZero: false } divisor)
            {
                values[index] = 1 / divisor;
            }
            else
            {
                blamedOperand = variable.Operand;
                return null;
            }

            if (BitsOf(values[index]) * _degrees[index] > MaxBits)
            {
                blamedOperand = variable.Operand;
                return null;
            }
        }

        return _expression.Evaluate(values);
    }

    /// <summary>Zero for a number that fits in 64 bits, which no allowed degree takes past the limit.</summary>
    private static long BitsOf(Rational value) =>
        value.IsLong(out _) ? 0 : value.Numerator.GetBitLength() + value.Denominator.GetBitLength();

    private static bool IsUnitFactor(Expression term) => term.IsConstant && UnitFactors.Contains(term.Value);

    private static bool HasUnitFactor(Expression term) =>
        (term.Operation == Operation.Product && term.Terms.Any(IsUnitFactor)) || term.Terms.Any(HasUnitFactor);

    /// <summary>Each mention of a column is a variable of its own, and so is met once.</summary>
    private void NoteDegrees(Expression part, int exponent)
    {
        if (part.Operation == Operation.Variable)
        {
            _degrees[part.Index] = exponent;
        }

        foreach (Expression term in part.Terms)
        {
            NoteDegrees(term, part.Operation == Operation.Power ? exponent * part.Index : exponent);
        }
    }

    private bool IsMultipleOf(Expression term, int variable) =>
        term.Operation == Operation.Product
            ? term.Terms.Where(factor => !IsNumber(factor)).ToArray() is [var only] && IsMultipleOf(only, variable)
            : term.Operation == Operation.Variable && term.Index == variable;

    private bool IsNumber(Expression term) =>
        term.IsConstant
        || (term.Operation == Operation.Variable && _variables[term.Index].Divisor is { IsConstant: true });

    /// <summary>A mention of one of the columns, or else the reciprocal of a divisor.</summary>
    private sealed record Variable(int Operand, Expression? Divisor);
}
