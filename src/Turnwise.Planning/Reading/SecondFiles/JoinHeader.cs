using Turnwise.Formats.Tables;
using Turnwise.Planning.Reading.Columns;
using Turnwise.Planning.Settings;

namespace Turnwise.Planning.Reading.SecondFiles;

/// <summary>A column of the job list, and one of the second table.</summary>
internal readonly record struct ColumnPair(int InList, int InSecond);

/// <summary>A second table's header row: which of its columns the job list has too, and where the others go.</summary>
internal sealed class JoinHeader
{
    private const int SearchedRows = 50;

    private readonly TableHeader _list;
    private readonly SettingValues _settings;
    private readonly ILookup<string, int> _listColumnsByHeader;

    private JoinHeader(TableHeader list, Table table, int row, SettingValues settings)
    {
        _list = list;
        _settings = settings;
        _listColumnsByHeader = list.Texts.Index().ToLookup(own => HeaderText.Fold(own.Item), own => own.Index);
        Table = table;
        Row = row;
        Texts = table.Texts(row);
        JoinedTexts = [.. list.Texts];
        while (list.Table.IsJson && JoinedTexts.Count < Field.All.Count)
        {
            JoinedTexts.Add("");
        }

        for (int column = 0; column < Texts.Length; column++)
        {
            Place(column);
        }
    }

    public Table Table { get; }

    public int Row { get; }

    public string[] Texts { get; }

    /// <summary>The job list's headers after the join.</summary>
    public List<string> JoinedTexts { get; }

    /// <summary>The columns that both have, other than the machine.</summary>
    public List<ColumnPair> Keys { get; } = [];

    /// <summary>The columns that fill the list, other than the machine.</summary>
    public List<ColumnPair> Added { get; } = [];

    /// <summary>The second table's machines, and where the list has them or will get them.</summary>
    public ColumnPair? Machine { get; private set; }

    public bool MatchesOnMachine { get; private set; }

    public int KeyCount => MatchesOnMachine ? Keys.Count + 1 : Keys.Count;

    /// <summary>
    /// The row, in any of the tables, that shares most headers with the list. Null where all are empty.
    /// </summary>
    public static JoinHeader? Find(TableHeader list, IEnumerable<Table> tables, SettingValues settings) =>
        tables
            .SelectMany(table =>
                Enumerable
                    .Range(0, Math.Min(table.RowCount, SearchedRows))
                    .Select(row => new JoinHeader(list, table, row, settings))
            )
            .MaxBy(header => header.Texts.Length > 1 ? header.KeyCount : -1);

    public bool Has(Field field) => Added.Exists(pair => Means(Texts[pair.InSecond], field));

    private void Place(int column)
    {
        string header = Texts[column];
        string folded = HeaderText.Fold(header);
        if (folded == "")
        {
            return;
        }

        int own = _listColumnsByHeader[folded].FirstOrDefault(Table.NoColumn);
        bool isMachine = Machine is null && Means(header, Field.Machine);
        if (isMachine && own == Table.NoColumn)
        {
            own = Array.FindIndex(_list.Texts, text => Means(text, Field.Machine));
        }

        // A column that the list leaves wholly blank is there to be filled.
        bool isKey = own != Table.NoColumn && !IsBlankInList(own);
        var pair = new ColumnPair(own == Table.NoColumn ? NewColumn(header) : own, column);
        if (isMachine)
        {
            Machine = pair;
            MatchesOnMachine = isKey;
        }
        else
        {
            (isKey ? Keys : Added).Add(pair);
        }
    }

    private bool IsBlankInList(int column) => _list.BodyRows.All(row => _list.Table[row, column].IsEmpty);

    private int NewColumn(string header)
    {
        // The fields of JSON jobs have fixed columns, and no later one is read.
        int own = _list.Table.IsJson ? Field.All.ToList().FindIndex(field => Means(header, field)) : Table.NoColumn;
        if (own != Table.NoColumn && IsBlankInList(own))
        {
            JoinedTexts[own] = header;
            return own;
        }

        JoinedTexts.Add(header);
        return JoinedTexts.Count - 1;
    }

    private bool Means(string header, Field field)
    {
        NamedValue? choice = _settings
            .NamedValues(Setting.Column)
            .Find(choice => HeaderText.Fold(choice.Name) == HeaderText.Fold(field.Name));
        return choice is null
            ? HeaderReader.Read(header).Field == field
            : choice.Value != "" && HeaderText.Fold(choice.Value) == HeaderText.Fold(header);
    }
}
