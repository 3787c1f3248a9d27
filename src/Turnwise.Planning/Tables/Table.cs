using Turnwise.Formats;
using Turnwise.Messages;

namespace Turnwise.Planning.Tables;

internal enum CellKind : byte
{
    /// <summary>As typed. What it means depends on its column.</summary>
    Text,

    /// <summary>A number that the file marks as one, written with a decimal point.</summary>
    Number,

    /// <summary>A date that the file marks as one, written year first.</summary>
    Date,

    /// <summary>Texts with <see cref="Table.ListSeparator"/> between them.</summary>
    List,
}

/// <summary>
/// The rows of a text file, a sheet or a JSON list, without the blank ones. All cells share one buffer, since a million
/// rows as strings would take several times the file's size.
/// </summary>
internal sealed class Table(string name, int capacity = 256)
{
    public const char ListSeparator = '\u001f';
    private const int MaxColumns = 16_384,
        MaxCells = 200_000_000,
        MaxRows = 4 * JobList.MaxJobs;

    // Where each cell's text ends, with its kind in the lowest bits; and where each row's cells end. Both begin with a zero.
    private readonly List<int> _rowEnds = new(new int[1]),
        _rowNumbers = [];
    private uint[] _cells = new uint[Math.Max(16, capacity / 4)];
    private char[] _text = new char[capacity];
    private int _cellCount;

    /// <summary>The file, and the sheet if there is one.</summary>
    public string Name => name;

    public string? Sheet { get; init; }

    /// <summary>The separator of a text file.</summary>
    public char? Separator { get; init; }

    /// <summary>Whether the rows are the entries of a JSON list, under a header made of their keys.</summary>
    public bool IsJson { get; init; }

    public int Count => _rowNumbers.Count;

    public bool IsAscii => System.Text.Ascii.IsValid(_text.AsSpan(0, End(_cellCount)));

    /// <summary>A cell without the space around it. It is empty past the end of its row, and in column -1.</summary>
    public ReadOnlySpan<char> this[int row, int column] =>
        (uint)column < Width(row) && _rowEnds[row] + column is int cell
            ? _text.AsSpan(End(cell), End(cell + 1) - End(cell))
            : [];

    public CellKind Kind(int row, int column) =>
        (uint)column < Width(row) ? (CellKind)(_cells[_rowEnds[row] + column + 1] & 3) : CellKind.Text;

    /// <summary>The number of cells up to the last that is filled.</summary>
    public int Width(int row) => _rowEnds[row + 1] - _rowEnds[row];

    /// <summary>The number that the user sees the row under.</summary>
    public int Number(int row) => _rowNumbers[row];

    public string Place(int row) => $"{(IsJson ? "job" : "row")} {Number(row)}";

    public string Text(int row, int column) =>
        Kind(row, column) == CellKind.List
            ? this[row, column].ToString().Replace(ListSeparator, ';')
            : this[row, column].ToString();

    public string[] Texts(int row)
    {
        var texts = new string[Width(row)];
        for (int column = 0; column < texts.Length; column++)
        {
            texts[column] = Text(row, column);
        }

        return texts;
    }

    public void Add(ReadOnlySpan<char> cell, CellKind kind = CellKind.Text)
    {
        cell = cell.Trim().Trim("\ufeff\u200b\u200e\u200f\u001a");
        int start = End(_cellCount);
        if ((long)start + cell.Length > Source.MaxBytes || _cellCount >= MaxCells)
        {
            throw Source.TooLarge(name, "holds a table that is");
        }

        if (start + cell.Length > _text.Length)
        {
            Array.Resize(ref _text, Math.Min(Source.MaxBytes, Math.Max(2 * _text.Length, start + cell.Length)));
        }

        cell.CopyTo(_text.AsSpan(start));
        if (++_cellCount == _cells.Length)
        {
            Array.Resize(ref _cells, 2 * _cellCount);
        }

        _cells[_cellCount] = ((uint)(start + cell.Length) << 2) | (uint)kind;
    }

    public void EndRow(int number)
    {
        while (_cellCount > _rowEnds[^1] && End(_cellCount) == End(_cellCount - 1))
        {
            _cellCount--;
        }

        if (_cellCount - _rowEnds[^1] > MaxColumns || Count >= MaxRows)
        {
            throw new InputException(
                Count >= MaxRows
                    ? $"{name} has more than {Phrases.Number(MaxRows)} rows; the limit is {Phrases.Number(JobList.MaxJobs)} jobs."
                    : $"{name}, row {number}: there are more than {Phrases.Number(MaxColumns)} columns, which is the limit."
            );
        }

        if (_cellCount > _rowEnds[^1] || IsJson)
        {
            _rowEnds.Add(_cellCount);
            _rowNumbers.Add(number);
        }
    }

    private int End(int cells) => (int)(_cells[cells] >> 2);
}
