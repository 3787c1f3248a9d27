using Turnwise.Formats;
using Turnwise.Planning.Settings;

namespace Turnwise.Planning.Reading.Columns;

/// <summary>Gives each field its column: the one that the user names, or else the one with the surest header.</summary>
internal sealed class ColumnAssigner
{
    private const int LastRank = 100_000;

    private readonly TableHeader _header;
    private readonly SettingValues _settings;
    private readonly Field?[] _fields;
    private readonly HashSet<Field> _chosen = [];

    private ColumnAssigner(TableHeader header, SettingValues settings)
    {
        _header = header;
        _settings = settings;
        _fields = new Field?[header.Texts.Length];
    }

    /// <summary>The field of each column. Null for a column that is only carried along.</summary>
    public Field?[] Fields => _fields;

    /// <summary>The fields that the user has given a column, or has left unread.</summary>
    public IReadOnlySet<Field> Chosen => _chosen;

    /// <param name="header">The table's header.</param>
    /// <param name="settings">They may name columns.</param>
    /// <param name="passedOver">Columns that are not to be read by their headers.</param>
    public static ColumnAssigner Assign(TableHeader header, SettingValues settings, IReadOnlyCollection<int> passedOver)
    {
        var assigner = new ColumnAssigner(header, settings);
        foreach (NamedValue choice in settings.NamedValues(Setting.Column))
        {
            assigner.AssignAsChosen(choice.Name, choice.Value);
        }

        // The columns that a JSON job carries along come after its fields, and are never read as one.
        int columns = header.Table.IsJson ? Math.Min(header.Texts.Length, Field.All.Count) : header.Texts.Length;
        foreach (int column in Enumerable.Range(0, columns).Except(passedOver))
        {
            assigner.AssignByHeader(column);
        }

        return assigner;
    }

    private void AssignAsChosen(string fieldName, string header)
    {
        Field field = FieldNamed(fieldName);
        if (!_chosen.Add(field))
        {
            throw _settings.Refuse(Setting.Column, ColumnMessages.FieldChosenTwice(field));
        }

        if (header == "")
        {
            return;
        }

        int column = _header.ColumnNamed(header, Setting.Column, _settings);
        if (_fields[column] is { } other)
        {
            throw _settings.Refuse(Setting.Column, ColumnMessages.ColumnChosenTwice(header, other, field));
        }

        _fields[column] = field;
    }

    private Field FieldNamed(string name)
    {
        string folded = HeaderText.Fold(name);
        return Field.All.FirstOrDefault(field => HeaderText.Fold(field.Name) == folded)
            ?? throw _settings.Refuse(Setting.Column, ColumnMessages.NoSuchField(name));
    }

    private void AssignByHeader(int column)
    {
        HeaderMeaning meaning = _header.Meanings[column];
        if (_fields[column] is not null || meaning.Field is not { } field || _chosen.Contains(field))
        {
            return;
        }

        if (!ColumnFit.Fits(_header, column, field))
        {
            return;
        }

        int rival = Array.IndexOf(_fields, field);
        if (rival < 0)
        {
            _fields[column] = field;
            return;
        }

        int rank = RankOf(column);
        int rivalRank = RankOf(rival);
        if (rank < rivalRank)
        {
            _fields[rival] = null;
            _fields[column] = field;
        }
        else if (rank == rivalRank && meaning.IsEstablished && !field.TakesFirstOfRivals)
        {
            throw new InputException(ColumnMessages.RivalColumns(_header, rival, column, field))
            {
                Setting = Setting.Column.Name,
                Offer = _header.Offer(field, rival),
            };
        }
    }

    /// <summary>
    /// A weak header comes last in a list that goes by other words than the established ones, and so does a "Time"
    /// that holds times of day.
    /// </summary>
    private int RankOf(int column)
    {
        HeaderMeaning meaning = _header.Meanings[column];
        if (!meaning.IsWeak)
        {
            return meaning.Rank;
        }

        bool showsClock = meaning.Field == Field.Duration && CellSample.OfFirst(_header, column).HoldsTimesOfDay;
        bool isOtherwiseWorded = !_header.HasEstablishedDuration && !_chosen.Contains(Field.Duration);
        return showsClock || isOtherwiseWorded ? LastRank + meaning.Rank : meaning.Rank;
    }
}
