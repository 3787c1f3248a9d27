using Turnwise.Formats;
using Turnwise.Formats.Cells;
using Turnwise.Formats.Tables;
using Turnwise.Planning.Settings;

namespace Turnwise.Planning.Reading.Columns;

/// <summary>A table's header row, and what each of its headers says.</summary>
internal sealed class TableHeader
{
    private const int MaxUnitLength = 11;

    private readonly HeaderMeaning[] _meanings;

    private TableHeader(Table table, HeaderGuess guess)
    {
        Table = table;
        Row = guess.Row;
        Score = guess.Score;
        Texts = table.RowCount == 0 ? [] : TwoRowHeader.Texts(table, Row);
        _meanings = [.. Enumerable.Range(0, Texts.Length).Select(ReadHeader)];
        if (HasRowsBelow && !table.IsJson)
        {
            ReadUnitsRow();
        }
    }

    public Table Table { get; }

    public int Row { get; }

    /// <inheritdoc cref="HeaderGuess.Score"/>
    public int Score { get; }

    public string[] Texts { get; }

    public IReadOnlyList<HeaderMeaning> Meanings => _meanings;

    /// <summary>The places of all rows below the header.</summary>
    public IEnumerable<int> BodyRows => HasRowsBelow ? Enumerable.Range(Row + 1, Table.RowCount - Row - 1) : [];

    public bool HasRowsBelow => Row + 1 < Table.RowCount;

    public bool HasEstablishedDuration =>
        Array.Exists(_meanings, meaning => meaning.IsEstablished && meaning.Field == Field.Duration);

    /// <summary>The number of a plain list's fields that established headers name.</summary>
    public int EstablishedFields =>
        _meanings
            .Where(meaning => meaning is { IsEstablished: true, Field.IsOfRouting: false })
            .DistinctBy(meaning => meaning.Field)
            .Count();

    /// <summary>Whether the row below gives the duration's unit, and so is no job.</summary>
    public bool HasUnitsRow { get; private set; }

    public static TableHeader Find(Table table, SettingValues settings)
    {
        List<string> namedHeaders = settings.NamedValues(Setting.Column).ConvertAll(choice => choice.Value);
        var finder = new HeaderFinder(namedHeaders);
        if (StatedRow(table, settings) is int row)
        {
            return new TableHeader(table, new HeaderGuess(row, finder.Score(table, row)));
        }

        HeaderGuess guess = finder.FindHeader(table);
        return new TableHeader(table, guess with { Row = TwoRowHeader.LowerRow(table, guess.Row) });
    }

    /// <summary>Whether the column can be named by its header, which is not so for a blank or a repeated one.</summary>
    public bool CanName(int column) =>
        HeaderText.Fold(Texts[column]) != "" && Array.IndexOf(Texts, Texts[column]) == column;

    /// <summary>The mention of the setting that reads a column as a field.</summary>
    public SettingReference Offer(Field field, int column) => Setting.Column.Offer($"{field.Name}={NameOf(column)}");

    /// <summary>The header on one line. It still names its column, since headers are compared folded.</summary>
    public string NameOf(int column) =>
        string.Concat(Texts[column].Select(character => char.IsControl(character) ? ' ' : character));

    /// <summary>
    /// The column of a header that the user names in a setting. A closer match wins over a looser one.
    /// </summary>
    public int ColumnNamed(string header, Setting setting, SettingValues settings)
    {
        string folded = HeaderText.Fold(header);
        Predicate<string>[] matches =
        [
            text => text == header,
            text => text.Equals(header, StringComparison.OrdinalIgnoreCase),
            text => folded != "" && HeaderText.Fold(text) == folded,
        ];
        foreach (Predicate<string> match in matches)
        {
            int column = Array.FindIndex(Texts, match);
            if (column >= 0)
            {
                return column;
            }
        }

        throw settings.Refuse(setting, ColumnMessages.NoSuchColumn(Table.Name, header, Texts));
    }

    /// <summary>The first filled row from the stated number on, if one is stated and the table has it.</summary>
    private static int? StatedRow(Table table, SettingValues settings)
    {
        if (table.IsJson || settings.One(Setting.HeaderRow) is not { } text)
        {
            return null;
        }

        if (!int.TryParse(text, out int number) || number < 1)
        {
            throw settings.Refuse(Setting.HeaderRow, ColumnMessages.NotARowNumber(text));
        }

        int rowsAbove = Enumerable.Range(0, table.RowCount).TakeWhile(row => table.RowNumber(row) < number).Count();
        return rowsAbove < table.RowCount ? rowsAbove : null;
    }

    private static TimeUnit? LoneUnit(ReadOnlySpan<char> cell) =>
        cell.Length <= MaxUnitLength && !cell.ContainsAnyInRange('0', '9')
            ? TimeUnit.Find(HeaderText.Fold(cell))
            : null;

    private HeaderMeaning ReadHeader(int column) =>
        PlanSheets.IsDelayColumn(Table, Texts, column)
            ? new HeaderMeaning(Field: null) { IsUnrelated = true }
            : HeaderReader.Read(Texts[column]);

    // Some exports put the units in a row of their own.
    private void ReadUnitsRow()
    {
        for (int column = 0; column < _meanings.Length; column++)
        {
            HeaderMeaning meaning = _meanings[column];
            if (meaning.Field is { HasTimeUnit: true } && LoneUnit(Table[Row + 1, column]) is { } unit)
            {
                _meanings[column] = meaning with { Unit = unit };
                HasUnitsRow |= meaning.Field.Kind == FieldKind.Duration;
            }
            else if (
                meaning.Field is { IsPace: true }
                && Table[Row + 1, column] is [var first, ..]
                && char.IsLetter(first)
            )
            {
                HasUnitsRow |= PaceText.Read(Table.Text(Row + 1, column)) is not null;
            }
        }
    }
}
