using Turnwise.Messages;

namespace Turnwise.Formulas;

/// <summary>
/// Reads a cost's or an objective's formula, by recursive descent: it has to count depth, degree and size as it goes,
/// and point at the place of each fault.
/// <code>
/// sum     = product { ("+" | "-") product }
/// product = signed { ("*" | "/") signed }
/// signed  = { "+" | "-" } power
/// power   = operand [ "^" signed ]
/// operand = number | name | "[" name "]" | "(" sum ")" | ("max" | "min") "(" sum { "," sum } ")"
/// </code>
/// There is division only with <see cref="IDivisorVariables"/>, which costs and objectives lack.
/// </summary>
internal sealed class FormulaParser
{
    public const int MaxLength = 10_000;
    public const int MaxDepth = 64;
    public const int MaxDegree = 32;

    /// <summary>Larger exponents count as this one, so that a degree cannot overflow before it is judged.</summary>
    private const int MaxExponent = 1_000_000;

    private readonly FormulaScanner _scanner;
    private readonly IFormulaVariables _variables;
    private int _depth;

    private FormulaParser(FormulaScanner scanner, IFormulaVariables variables)
    {
        _scanner = scanner;
        _variables = variables;
    }

    /// <param name="text">The formula.</param>
    /// <param name="field">The property that holds it.</param>
    /// <param name="variables">The names that it may use.</param>
    /// <exception cref="InvalidProblemException">The text is malformed, or passes a limit.</exception>
    public static Expression Parse(string text, string field, IFormulaVariables variables)
    {
        if (text.Length > MaxLength)
        {
            throw new InvalidProblemException(FormulaMessages.FormulaTooLong(text.Length, MaxLength), field: field);
        }

        return new FormulaParser(new FormulaScanner(text, field), variables).ParseFormula();
    }

    private Expression ParseFormula()
    {
        SizedExpression formula = ParseSum();
        if (_scanner.Peek() is not null)
        {
            bool hasDivision = _variables is IDivisorVariables;
            throw Unexpected(
                hasDivision ? FormulaMessages.FormulaOperatorDivisionOrEnd() : FormulaMessages.FormulaOperatorOrEnd()
            );
        }

        return formula.Expression;
    }

    private SizedExpression ParseSum()
    {
        int start = _scanner.Position;
        List<SizedExpression> terms = [ParseProduct()];
        while (true)
        {
            if (_scanner.TryRead('+'))
            {
                terms.Add(ParseProduct());
            }
            else if (_scanner.TryRead('-'))
            {
                terms.Add(Negate(ParseProduct()));
            }
            else
            {
                return Combine(Operation.Sum, terms, start);
            }
        }
    }

    private SizedExpression ParseProduct()
    {
        int start = _scanner.Position;
        List<SizedExpression> factors = [ParseSigned()];
        while (true)
        {
            if (_scanner.TryRead('*'))
            {
                factors.Add(ParseSigned());
            }
            else if (_variables is IDivisorVariables divisors && _scanner.TryRead('/'))
            {
                factors.Add(ParseReciprocal(divisors));
            }
            else
            {
                return Combine(Operation.Product, factors, start);
            }
        }
    }

    private SizedExpression ParseReciprocal(IDivisorVariables divisors)
    {
        int start = _scanner.Position;
        Expression divisor = ParseSigned().Expression;
        if (divisor.IsConstant && divisor.Value.IsZero)
        {
            throw _scanner.Fault(FormulaMessages.FormulaDividesByZero(), start);
        }

        return SizedExpression.Variable(divisors.IndexOfReciprocal(divisor));
    }

    private SizedExpression ParseSigned()
    {
        bool negative = false;
        while (true)
        {
            if (_scanner.TryRead('-'))
            {
                negative = !negative;
            }
            else if (!_scanner.TryRead('+'))
            {
                break;
            }
        }

        SizedExpression power = ParsePower();
        return negative ? Negate(power) : power;
    }

    private SizedExpression ParsePower()
    {
        SizedExpression root = ParseOperand();
        if (!_scanner.TryRead('^'))
        {
            return root;
        }

        int start = _scanner.Position;
        Expression written = ParseNested(ParseSigned).Expression;
        if (!written.IsConstant || !written.Value.IsInteger || written.Value.Sign < 0)
        {
            throw _scanner.Fault(FormulaMessages.FormulaExponentNotWhole(), start);
        }

        int exponent = (int)Math.Min((double)written.Value, MaxExponent);
        if (exponent == 0)
        {
            return SizedExpression.Constant(1);
        }

        return CheckAndFold(SizedExpression.Power(root, exponent), start);
    }

    private SizedExpression ParseOperand()
    {
        if (_scanner.TryRead('('))
        {
            SizedExpression inner = ParseNested(ParseSum);
            RequireClosingBracket();
            return inner;
        }

        int start = _scanner.Position;
        return _scanner.Peek() switch
        {
            '.' or (>= '0' and <= '9') => CheckAndFold(SizedExpression.Constant(_scanner.ReadNumber()), start),
            '[' => Variable(_scanner.ReadBracketedName(), start),
            _ => ParseVariableOrCall(start),
        };
    }

    private SizedExpression ParseVariableOrCall(int start)
    {
        string name = _scanner.ReadPlainName();
        if (name.Length == 0)
        {
            throw Unexpected(FormulaMessages.FormulaOperand());
        }

        return _scanner.TryRead('(') ? ParseCall(name, start) : Variable(name, start);
    }

    private SizedExpression ParseCall(string function, int start)
    {
        Operation operation = function.ToUpperInvariant() switch
        {
            "MAX" => Operation.Max,
            "MIN" => Operation.Min,
            _ => throw _scanner.Fault(FormulaMessages.FormulaFunctionUnknown(function), start),
        };

        List<SizedExpression> arguments = [ParseNested(ParseSum)];
        while (_scanner.TryRead(','))
        {
            arguments.Add(ParseNested(ParseSum));
        }

        SizedExpression call = Combine(operation, arguments, start);
        RequireClosingBracket();
        return call;
    }

    private SizedExpression ParseNested(Func<SizedExpression> parse)
    {
        if (_depth == MaxDepth)
        {
            throw _scanner.Fault(FormulaMessages.FormulaTooDeep(MaxDepth), _scanner.Position);
        }

        _depth++;
        SizedExpression nested = parse();
        _depth--;
        return nested;
    }

    private void RequireClosingBracket()
    {
        if (!_scanner.TryRead(')'))
        {
            throw Unexpected(FormulaMessages.FormulaClosingBracket());
        }
    }

    private SizedExpression Variable(string name, int start)
    {
        if (_variables.IndexOf(name) is not { } index)
        {
            throw _scanner.Fault(_variables.UnknownName(name), start);
        }

        return SizedExpression.Variable(index);
    }

    private SizedExpression Negate(SizedExpression term) =>
        Combine(Operation.Product, [SizedExpression.Constant(-1), term], _scanner.Position);

    private SizedExpression Combine(Operation operation, List<SizedExpression> terms, int start) =>
        terms.Count == 1 ? terms[0] : CheckAndFold(SizedExpression.Of(operation, terms), start);

    // Sizes are judged before a constant is worked out, so that 9^9^9 is refused and never computed.
    private SizedExpression CheckAndFold(SizedExpression sized, int start)
    {
        Expression expression = sized.Expression;
        if (expression.Degree > MaxDegree && _variables.DegreeOf(expression) > MaxDegree)
        {
            throw _scanner.Fault(FormulaMessages.FormulaDegreeTooHigh(MaxDegree), start);
        }

        if (sized.Digits > Rational.MaxDigits)
        {
            throw _scanner.Fault(FormulaMessages.FormulaNumberTooLarge(Rational.MaxDigits), start);
        }

        bool canFold = expression.Degree == 0 && !expression.IsConstant;
        return canFold ? SizedExpression.Constant(expression.Evaluate([])) : sized;
    }

    private InvalidProblemException Unexpected(Message expected)
    {
        Message complaint = _scanner.Peek() switch
        {
            null => FormulaMessages.FormulaEndsEarly(expected),
            '/' when _variables is not IDivisorVariables => FormulaMessages.FormulaHasDivision(),
            char next when MayContinueName(next) => FormulaMessages.FormulaExpectedOrNameNeedsBrackets(expected),
            _ => FormulaMessages.FormulaExpected(expected),
        };
        return _scanner.Fault(complaint, _scanner.Position);
    }

    private bool MayContinueName(char next) =>
        _variables.AllowsBracketedNames && (char.IsLetter(next) || next is '&' or '.');
}
