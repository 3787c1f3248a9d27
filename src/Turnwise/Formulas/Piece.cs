namespace Turnwise.Formulas;

/// <summary>One polynomial, from a tick up to the next piece.</summary>
internal readonly record struct Piece(Rational From, Rational[] Polynomial);
