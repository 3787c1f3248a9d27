using Turnwise.Messages;

namespace Turnwise.Formulas;

/// <summary>Why a formula cannot be read.</summary>
internal static class FormulaMessages
{
    /// <summary>A complaint, then the text around the fault with a mark under its place.</summary>
    public static Message FormulaFaultAt(Message complaint, int character, string excerpt, string mark) =>
        Message.Of($"{complaint} At character {character}:\n  {excerpt}\n  {mark}");

    public static Message FormulaTooLong(int length, int limit) =>
        Message.Of($"The formula has {Phrases.Number(length)} characters; the limit is {Phrases.Number(limit)}.");

    public static Message FormulaTooDeep(int limit) =>
        Message.Of($"The formula is nested more than {limit} levels deep, which is the limit.");

    public static Message FormulaDegreeTooHigh(int limit) =>
        Message.Of($"The formula's degree passes {limit}, which is the limit.");

    public static Message FormulaNumberTooLarge(int digitLimit) =>
        Message.Of($"This number passes {Phrases.Number(digitLimit)} digits, which is the limit.");

    public static Message FormulaNumberMalformed() => Message.Of($"This is not a number.");

    public static Message FormulaExponentNotWhole() => Message.Of($"An exponent must be a whole number, zero or more.");

    public static Message FormulaFunctionUnknown(string name) =>
        Message.Of($"There is no function {Phrases.Quote(name)}; there are max and min. To multiply, write *.");

    public static Message FormulaNameNotClosed() => Message.Of($"This [ is never closed.");

    public static Message FormulaHasDivision() =>
        Message.Of($"Formulas have no division; multiply by a decimal such as 0.5.");

    public static Message FormulaEndsEarly(Message expected) =>
        Message.Of($"The formula ends early; expected {expected}.");

    public static Message FormulaExpected(Message expected) => Message.Of($"Expected {expected}.");

    public static Message FormulaExpectedOrNameNeedsBrackets(Message expected) =>
        Message.Of($"Expected {expected}. A name with spaces or signs in it goes in square brackets.");

    public static Message FormulaOperatorOrEnd() => Message.Of($"+, -, *, ^ or the end");

    public static Message FormulaOperatorDivisionOrEnd() => Message.Of($"+, -, *, /, ^ or the end");

    public static Message FormulaDividesByZero() => Message.Of($"This divides by zero.");

    public static Message FormulaOperand() => Message.Of($"a number, a name or (");

    public static Message FormulaClosingBracket() => Message.Of($")");
}
