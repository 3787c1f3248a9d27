namespace Turnwise.Formats.Tables;

/// <summary>The row that looks most like a table's header.</summary>
/// <param name="Row">Its place in the table.</param>
/// <param name="Score">Higher where more of its headers are known, and zero where none is.</param>
internal readonly record struct HeaderGuess(int Row, int Score);

/// <summary>The headers that the caller expects. They are the best evidence of a separator.</summary>
internal interface IHeaderWords
{
    HeaderGuess FindHeader(Table table);
}
