using System.Text;

namespace Turnwise.Formats.Tables;

/// <summary>
/// The rows of a text file, a sheet or a JSON list, without the blank ones. All cells share one buffer, since a million
/// rows as strings would take several times the file's size.
/// </summary>
/// <param name="name">What messages call it.</param>
/// <param name="capacity">The number of characters to expect.</param>
internal sealed class Table(string name, int capacity = 256)
{
    public const char ListSeparator = '\u001f';

    /// <summary>A column that a table lacks. Its cells read as empty.</summary>
    public const int NoColumn = -1;

    /// <summary>The longest list that a table must hold. Titles, totals and the like come on top of it.</summary>
    public const int MaxListLength = 2_000_000;

    public const int MaxColumns = 16_384;

    public const int MaxCells = 200_000_000;

    private const int MaxRows = 4 * MaxListLength;
    private const int KindBits = 2;
    private const uint KindMask = (1 << KindBits) - 1;

    // A byte order mark, a zero-width space, the two direction marks, and the end-of-file mark of DOS.
    private const string InvisibleCharacters = "\ufeff\u200b\u200e\u200f\u001a";

    private readonly List<int> _rowNumbers = [];

    // The number of cells before each row, and last the number in all finished rows.
    private readonly List<int> _rowStarts = [0];

    // A zero, and then for each cell where its text ends, with its kind in the lowest bits.
    private uint[] _cellEnds = new uint[Math.Max(16, capacity / 4)];
    private char[] _text = new char[capacity];
    private int _cellCount;

    /// <summary>The file, and the sheet if there is one.</summary>
    public string Name => name;

    public string? Sheet { get; init; }

    /// <summary>Null for a text file or a JSON list.</summary>
    public SheetMarks? Marks { get; init; }

    /// <summary>The separator of a text file.</summary>
    public char? Separator { get; init; }

    /// <summary>Whether the rows are the entries of a JSON list, under a header made of their keys.</summary>
    public bool IsJson { get; init; }

    /// <summary>How many of the last rows the user has typed apart from the file.</summary>
    public int AddedRowCount { get; init; }

    public int RowCount => _rowNumbers.Count;

    /// <summary>The number of rows that come from the file.</summary>
    public int OwnRowCount => RowCount - AddedRowCount;

    public bool IsAscii => Ascii.IsValid(_text.AsSpan(0, TextStart(_cellCount)));

    /// <summary>A cell without the space around it. It is empty past the end of its row.</summary>
    public ReadOnlySpan<char> this[int row, int column]
    {
        get
        {
            if (!HasCell(row, column))
            {
                return [];
            }

            int cell = _rowStarts[row] + column;
            int start = TextStart(cell);
            return _text.AsSpan(start, TextStart(cell + 1) - start);
        }
    }

    public CellKind Kind(int row, int column)
    {
        if (!HasCell(row, column))
        {
            return CellKind.Text;
        }

        int cell = _rowStarts[row] + column;
        return (CellKind)(_cellEnds[cell + 1] & KindMask);
    }

    /// <summary>The number of cells up to the last that is filled.</summary>
    public int Width(int row) => _rowStarts[row + 1] - _rowStarts[row];

    /// <summary>The number that the user sees the row under.</summary>
    public int RowNumber(int row) => _rowNumbers[row];

    /// <summary>A cell as the user would write it.</summary>
    public string Text(int row, int column)
    {
        string text = this[row, column].ToString();
        return Kind(row, column) == CellKind.List ? text.Replace(ListSeparator, ';') : text;
    }

    public string[] Texts(int row)
    {
        var texts = new string[Width(row)];
        for (int column = 0; column < texts.Length; column++)
        {
            texts[column] = Text(row, column);
        }

        return texts;
    }

    /// <summary>Adds a cell to the row that is being built.</summary>
    public void Add(ReadOnlySpan<char> cell, CellKind kind = CellKind.Text)
    {
        cell = cell.Trim().Trim(InvisibleCharacters);
        int start = TextStart(_cellCount);
        if ((long)start + cell.Length > Source.MaxBytes || _cellCount >= MaxCells)
        {
            throw new InputException(TableMessages.TableTooLarge(name));
        }

        int end = start + cell.Length;
        if (end > _text.Length)
        {
            Array.Resize(ref _text, Math.Clamp(2 * _text.Length, end, Source.MaxBytes));
        }

        cell.CopyTo(_text.AsSpan(start));
        _cellCount++;
        if (_cellCount == _cellEnds.Length)
        {
            Array.Resize(ref _cellEnds, 2 * _cellCount);
        }

        _cellEnds[_cellCount] = ((uint)end << KindBits) | (uint)kind;
    }

    /// <summary>Finishes the row that is being built. A blank row is dropped, unless it is a JSON entry.</summary>
    public void EndRow(int rowNumber)
    {
        int rowStart = _rowStarts[^1];
        while (_cellCount > rowStart && LastCellIsEmpty())
        {
            _cellCount--;
        }

        if (RowCount >= MaxRows)
        {
            throw new InputException(TableMessages.TooManyTableRows(name, MaxRows, MaxListLength));
        }

        int width = _cellCount - rowStart;
        if (width > MaxColumns)
        {
            throw new InputException(TableMessages.TooManyTableColumns(name, rowNumber, MaxColumns));
        }

        if (width > 0 || IsJson)
        {
            _rowStarts.Add(_cellCount);
            _rowNumbers.Add(rowNumber);
        }
    }

    private bool HasCell(int row, int column) => column >= 0 && column < Width(row);

    private bool LastCellIsEmpty() => TextStart(_cellCount - 1) == TextStart(_cellCount);

    private int TextStart(int cell) => (int)(_cellEnds[cell] >> KindBits);
}
