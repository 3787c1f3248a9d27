using System.Globalization;
using System.Text;
using Turnwise.Messages;

namespace Turnwise.Formulas;

/// <summary>
/// Reads numbers, names, <c>+ - * ^</c>, brackets, <c>max</c> and <c>min</c>, by recursive descent: it has to
/// count depth, degree and size as it goes, and point at the place of each fault.
/// </summary>
internal sealed class FormulaParser
{
    public const int MaxLength = 10_000,
        MaxDepth = 64,
        MaxDegree = 32;

    private readonly string _text,
        _field;
    private readonly Func<string, int> _variable;
    private readonly Func<string, string> _unknown;
    private int _at,
        _depth;

    private FormulaParser(string text, string field, Func<string, int> variable, Func<string, string> unknown) =>
        (_text, _field, _variable, _unknown) = (text, field, variable, unknown);

    /// <param name="text">The formula.</param>
    /// <param name="field">The property that holds it.</param>
    /// <param name="variable">Gives a name's number, or -1.</param>
    /// <param name="unknown">Gives the complaint about a name that has none.</param>
    public static Expression Parse(string text, string field, Func<string, int> variable, Func<string, string> unknown)
    {
        if (text.Length > MaxLength)
        {
            throw new InvalidProblemException(
                $"The formula has {Phrases.Number(text.Length)} characters; the limit is {Phrases.Number(MaxLength)}.",
                field: field
            );
        }

        var parser = new FormulaParser(text, field, variable, unknown);
        Expression expression = parser.Sum().Expression;
        return parser.Peek() is null ? expression : throw parser.Unexpected("+, -, *, ^ or the end");
    }

    private Term Sum()
    {
        int start = _at;
        List<Term> terms = [Product()];
        while (Peek() is '+' or '-')
        {
            terms.Add(_text[_at++] == '-' ? Negate(Product()) : Product());
        }

        return Combine(Operation.Sum, terms, start);
    }

    private Term Product()
    {
        int start = _at;
        List<Term> terms = [Signed()];
        while (Take('*'))
        {
            terms.Add(Signed());
        }

        return Combine(Operation.Product, terms, start);
    }

    private Term Signed()
    {
        bool negative = false;
        while (Peek() is '+' or '-')
        {
            negative ^= _text[_at++] == '-';
        }

        return negative ? Negate(Power()) : Power();
    }

    private Term Power()
    {
        Term term = Atom();
        if (!Take('^'))
        {
            return term;
        }

        int start = _at;
        Expression power = Nested(Signed).Expression;
        if (power.Operation != Operation.Constant || !power.Value.IsInteger || power.Value.Sign < 0)
        {
            throw Fault("An exponent must be a whole number, zero or more.", start);
        }

        int exponent = (int)Math.Min((double)power.Value, 1e6);
        return exponent == 0
            ? Number(1)
            : Checked(new Term(Expression.Power(term.Expression, exponent), term.Digits * exponent), start);
    }

    private Term Atom()
    {
        char? next = Peek();
        int start = _at;
        if (Take('('))
        {
            return Closed(Nested(Sum));
        }

        if (next is '.' or (>= '0' and <= '9'))
        {
            Skip(c => c == '.' || char.IsAsciiDigit(c));
            if (
                _text.AsSpan(_at)
                is ['e' or 'E', >= '0' and <= '9', ..]
                    or ['e' or 'E', '+' or '-', >= '0' and <= '9', ..]
            )
            {
                _at += 2;
                Skip(char.IsAsciiDigit);
            }

            return Rational.TryParse(_text.AsSpan(start.._at), out Rational value)
                ? Checked(Number(value), start)
                : throw Fault("This is not a number.", start);
        }

        string name = Take('[')
            ? BracketedName(start)
            : Skip(c =>
                char.IsLetterOrDigit(c)
                || c == '_'
                || char.GetUnicodeCategory(c) is UnicodeCategory.NonSpacingMark or UnicodeCategory.SpacingCombiningMark
            );
        if (_at == start)
        {
            throw Unexpected("a number, a name or (");
        }

        if (next != '[' && Take('('))
        {
            return Call(name, start);
        }

        return _variable(name) is int index and >= 0
            ? new Term(Expression.Variable(index), 0)
            : throw Fault(_unknown(name), start);
    }

    private Term Call(string name, int start)
    {
        Operation operation = name.ToUpperInvariant() switch
        {
            "MAX" => Operation.Max,
            "MIN" => Operation.Min,
            _ => throw Fault(
                $"There is no function {Phrases.Quote(name)}; there are max and min. To multiply, write *.",
                start
            ),
        };
        List<Term> terms = [];
        do
        {
            terms.Add(Nested(Sum));
        } while (Take(','));
        return Closed(Combine(operation, terms, start));
    }

    private string BracketedName(int start)
    {
        var name = new StringBuilder(Skip(c => c != ']'));
        while (_text.AsSpan(_at) is [']', ']', ..])
        {
            _at += 2;
            name.Append(']').Append(Skip(c => c != ']'));
        }

        return Take(']') ? name.ToString() : throw Fault("This [ is never closed.", start);
    }

    private Term Nested(Func<Term> read)
    {
        Term term =
            ++_depth > MaxDepth
                ? throw Fault($"The formula is nested more than {MaxDepth} levels deep, which is the limit.", _at)
                : read();
        _depth--;
        return term;
    }

    private Term Closed(Term term) => Take(')') ? term : throw Unexpected(")");

    private Term Negate(Term term) => Combine(Operation.Product, [Number(-1), term], _at);

    private Term Combine(Operation operation, List<Term> terms, int start)
    {
        if (terms.Count == 1)
        {
            return terms[0];
        }

        var expressions = new Expression[terms.Count];
        double digits = 0;
        for (int i = 0; i < terms.Count; i++)
        {
            expressions[i] = terms[i].Expression;
            digits = operation == Operation.Product ? digits + terms[i].Digits : Math.Max(digits, terms[i].Digits);
        }

        return Checked(new Term(Expression.Of(operation, expressions), digits), start);
    }

    // Sizes are judged before a constant is worked out, so that 9^9^9 is refused and never computed.
    private Term Checked(Term term, int start) =>
        term.Expression.Degree > MaxDegree
            ? throw Fault($"The formula's degree passes {MaxDegree}, which is the limit.", start)
        : term.Digits > Rational.MaxDigits
            ? throw Fault($"This number passes {Phrases.Number(Rational.MaxDigits)} digits, which is the limit.", start)
        : term.Expression.Degree == 0 && term.Expression.Operation != Operation.Constant
            ? Number(term.Expression.Evaluate([]))
        : term;

    private static Term Number(Rational value) =>
        new(
            Expression.Constant(value),
            value.IsLong(out long small) ? Math.Log10(Math.Max(1, Math.Abs(small))) : Digits(value)
        );

    private static double Digits(Rational value) =>
        Math.Max(value.Numerator.GetBitLength(), value.Denominator.GetBitLength()) * Math.Log10(2);

    private char? Peek()
    {
        while (_at < _text.Length && char.IsWhiteSpace(_text[_at]))
        {
            _at++;
        }

        return _at < _text.Length ? _text[_at] : null;
    }

    private bool Take(char expected)
    {
        bool found = Peek() == expected;
        _at += found ? 1 : 0;
        return found;
    }

    private string Skip(Func<char, bool> belongs)
    {
        int start = _at;
        while (_at < _text.Length && belongs(_text[_at]))
        {
            _at++;
        }

        return _text[start.._at];
    }

    private InvalidProblemException Unexpected(string expected) =>
        Fault(
            Peek() switch
            {
                null => $"The formula ends early; expected {expected}.",
                '/' => "Formulas have no division; multiply by a decimal such as 0.5.",
                char next when _field == nameof(Problem.Objectives) && (char.IsLetter(next) || next is '&' or '.') =>
                    $"Expected {expected}. A name with spaces or signs in it goes in square brackets.",
                _ => $"Expected {expected}.",
            },
            _at
        );

    private InvalidProblemException Fault(string complaint, int at)
    {
        int from = Math.Max(0, at - 40),
            to = Math.Min(_text.Length, at + 30);
        string shown = string.Concat(_text[from..to].Select(c => char.IsControl(c) ? ' ' : c));
        return new($"{complaint} At character {at + 1}:\n  {shown}\n  {new string(' ', at - from)}^", field: _field);
    }

    private sealed record Term(Expression Expression, double Digits);
}
