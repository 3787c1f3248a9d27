using System.Globalization;
using System.Text;
using Turnwise.Messages;

namespace Turnwise.Formulas;

/// <summary>Reads a formula's signs, numbers and names from left to right, and points at faults in it.</summary>
/// <param name="text">The formula.</param>
/// <param name="field">The property that holds it.</param>
internal sealed class FormulaScanner(string text, string field)
{
    private const int CharactersShownBeforeFault = 40;
    private const int CharactersShownFromFault = 30;

    /// <summary>The place of the first character that has not been read.</summary>
    public int Position { get; private set; }

    private ReadOnlySpan<char> Unread => text.AsSpan(Position);

    /// <summary>Skips white space, and gives the next character without reading it. Null at the end.</summary>
    public char? Peek()
    {
        // A loop of its own, as this runs several times for each character, and each job may have a formula.
        while (Position < text.Length && char.IsWhiteSpace(text[Position]))
        {
            Position++;
        }

        return Position < text.Length ? text[Position] : null;
    }

    /// <summary>Skips white space, and reads the next character if it is this one.</summary>
    public bool TryRead(char expected)
    {
        if (Peek() != expected)
        {
            return false;
        }

        Position++;
        return true;
    }

    public Rational ReadNumber()
    {
        int start = Position;
        SkipWhile(character => character == '.' || char.IsAsciiDigit(character));
        SkipExponent();
        if (!Rational.TryParse(text.AsSpan(start..Position), out Rational value))
        {
            throw Fault(FormulaMessages.FormulaNumberMalformed(), start);
        }

        return value;
    }

    /// <summary>Reads a name without brackets, which is empty where none starts here.</summary>
    public string ReadPlainName() => ReadWhile(IsPartOfName);

    /// <summary>Reads a name in square brackets, within which <c>]]</c> stands for <c>]</c>.</summary>
    public string ReadBracketedName()
    {
        int start = Position;
        Position++;
        var name = new StringBuilder();
        while (true)
        {
            name.Append(ReadWhile(character => character != ']'));
            if (Unread.IsEmpty)
            {
                throw Fault(FormulaMessages.FormulaNameNotClosed(), start);
            }

            Position++;
            if (!Unread.StartsWith(']'))
            {
                return name.ToString();
            }

            Position++;
            name.Append(']');
        }
    }

    /// <summary>An error that shows the text around a place, with a mark under that place.</summary>
    public InvalidProblemException Fault(Message complaint, int position)
    {
        int from = Math.Max(0, position - CharactersShownBeforeFault);
        int to = Math.Min(text.Length, position + CharactersShownFromFault);
        string excerpt = string.Concat(text[from..to].Select(Printable));
        string mark = new string(' ', position - from) + '^';
        Message reason = FormulaMessages.FormulaFaultAt(complaint, position + 1, excerpt, mark);
        return new InvalidProblemException(reason, field: field);
    }

    private static char Printable(char character) => char.IsControl(character) ? ' ' : character;

    private static bool IsPartOfName(char character) =>
        char.IsLetterOrDigit(character) || character == '_' || IsCombiningMark(character);

    private static bool IsCombiningMark(char character) =>
        char.GetUnicodeCategory(character) is UnicodeCategory.NonSpacingMark or UnicodeCategory.SpacingCombiningMark;

    /// <summary>An "e" is part of a number only where digits follow it, perhaps after a sign.</summary>
    private void SkipExponent()
    {
        if (Unread is not ['e' or 'E', ..])
        {
            return;
        }

        int firstDigit = Unread is [_, '+' or '-', ..] ? 2 : 1;
        if (firstDigit < Unread.Length && char.IsAsciiDigit(Unread[firstDigit]))
        {
            Position += firstDigit;
            SkipWhile(char.IsAsciiDigit);
        }
    }

    private string ReadWhile(Func<char, bool> belongs)
    {
        int start = Position;
        SkipWhile(belongs);
        return text[start..Position];
    }

    private void SkipWhile(Func<char, bool> belongs)
    {
        while (Position < text.Length && belongs(text[Position]))
        {
            Position++;
        }
    }
}
