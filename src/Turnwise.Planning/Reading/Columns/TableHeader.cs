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
        Texts = table.RowCount == 0 ? [] : table.Texts(Row);
        _meanings = Array.ConvertAll(Texts, HeaderReader.Read);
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

    /// <summary>Whether the row below gives the duration's unit, and so is no job.</summary>
    public bool HasUnitsRow { get; private set; }

    public static TableHeader Find(Table table, SettingValues settings)
    {
        List<string> namedHeaders = settings.NamedValues(Setting.Column).ConvertAll(choice => choice.Value);
        return new TableHeader(table, new HeaderFinder(namedHeaders).FindHeader(table));
    }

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

    private static TimeUnit? LoneUnit(ReadOnlySpan<char> cell) =>
        cell.Length <= MaxUnitLength && !cell.ContainsAnyInRange('0', '9')
            ? TimeUnit.Find(HeaderText.Fold(cell))
            : null;

    // Some exports put the units in a row of their own.
    private void ReadUnitsRow()
    {
        for (int column = 0; column < _meanings.Length; column++)
        {
            HeaderMeaning meaning = _meanings[column];
            if (meaning.Field is { HasTimeUnit: true } && LoneUnit(Table[Row + 1, column]) is { } unit)
            {
                _meanings[column] = meaning with { Unit = unit };
                HasUnitsRow |= meaning.Field == Field.Duration;
            }
        }
    }
}
