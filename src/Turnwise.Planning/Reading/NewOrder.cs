using System.Globalization;
using Turnwise.Formats;
using Turnwise.Formats.Tables;
using Turnwise.Messages;
using Turnwise.Planning.Reading.Columns;
using Turnwise.Planning.Reading.Jobs;
using Turnwise.Planning.Settings;

namespace Turnwise.Planning.Reading;

/// <summary>
/// An order that the user types, as further rows of the list. So its cells are read, joined and checked as any others.
/// </summary>
/// <param name="list">The list, read without it.</param>
internal sealed class NewOrder(Request list)
{
    private const string DefaultId = "New";

    private readonly SettingValues _settings = list.Settings;

    // With the columns that reading has since left unread.
    private readonly Layout _layout = Layout.Of(list.Layout.Header, list.Settings);

    /// <summary>The fields for which the list has no column, in the order of those that are added.</summary>
    private readonly List<Field> _addedFields = [];

    /// <summary>The number of the list's columns, before any are joined.</summary>
    private int _ownWidth;

    public JobFile AddTo(JobFile file)
    {
        Table own = file.Tables.First(table => table.Name == list.Layout.Table.Name);
        TableHeader header = TableHeader.Find(own, _settings);
        _ownWidth = header.Texts.Length;
        List<Dictionary<int, string>> rows = ReadRows();
        Table extended = new ExtendedTable(header, FurtherHeaders(), IdsByRow()).With(rows);
        return file with { Tables = [.. file.Tables.Select(table => table == own ? extended : table)] };
    }

    /// <summary>
    /// Refuses an order of which a cell was not read, or which has changed the reading of the others.
    /// </summary>
    public void RequireReadAsMeant(Request request)
    {
        Field[] mayBeUnused = [Field.Quantity, Field.Family, Field.Step];
        if (_addedFields.Except(mayBeUnused).FirstOrDefault(field => !request.Layout.Has(field)) is { } unread)
        {
            throw Refuse(NewOrderMessages.NewFieldIsNotRead(unread.Name));
        }

        if (request.Clock.Unit != list.Clock.Unit)
        {
            throw Refuse(NewOrderMessages.NewOrderChangesUnit());
        }

        foreach ((Job before, Job after) in list.Problem.Jobs.Zip(request.Problem.Jobs))
        {
            if (before.Id != after.Id || before.Duration != after.Duration)
            {
                throw Refuse(NewOrderMessages.NewOrderChangesList(before.Id));
            }
        }
    }

    /// <summary>Each step's cells, by column.</summary>
    private List<Dictionary<int, string>> ReadRows()
    {
        Dictionary<int, string> shared = [];
        List<Dictionary<int, string>> steps = [];
        foreach (NamedValue cell in _settings.NamedValues(Setting.NewOrder))
        {
            int column = ColumnOf(cell.Name);
            if (FieldOf(column) == Field.Step)
            {
                steps.Add([]);
            }

            if (!(steps.LastOrDefault() ?? shared).TryAdd(column, cell.Value))
            {
                throw Refuse(NewOrderMessages.NewFieldGivenTwice(cell.Name));
            }
        }

        List<Dictionary<int, string>> rows = steps.Count == 0 ? [shared] : steps.ConvertAll(step => Over(step, shared));
        GiveId(rows);
        return rows;

        static Dictionary<int, string> Over(Dictionary<int, string> step, Dictionary<int, string> shared) =>
            step.UnionBy(shared, cell => cell.Key).ToDictionary();
    }

    private void GiveId(List<Dictionary<int, string>> rows)
    {
        int column = ColumnOf(Field.Id);
        string[] ids = [.. rows.Select(row => row.GetValueOrDefault(column, "")).Where(id => id != "").Distinct()];
        if (ids.Length > 1)
        {
            throw Refuse(NewOrderMessages.NewOrderHasSeveralIds(ids));
        }

        string id = ids is [var given] ? given : UnusedId();
        if (IsListed(id))
        {
            throw Refuse(NewOrderMessages.NewOrderIsListed(id));
        }

        rows.ForEach(row => row[column] = id);
    }

    private bool IsListed(string id) =>
        new JobNames(list.Problem.List).Contains(id) || list.Listed.Finished.Contains(id);

    private string UnusedId()
    {
        string id = DefaultId;
        for (int number = 2; IsListed(id); number++)
        {
            id = $"{DefaultId} {number}";
        }

        return id;
    }

    /// <summary>A header as it stands wins over a field's name, and that over a header in other letters.</summary>
    private int ColumnOf(string name)
    {
        string folded = HeaderText.Fold(name);
        int column = name == "" ? Table.NoColumn : Array.IndexOf(_layout.Headers, name);
        Field? field = Field.All.FirstOrDefault(known => HeaderText.Fold(known.Name) == folded);
        if (column == Table.NoColumn && field is not null)
        {
            return ColumnOf(field);
        }

        if (column == Table.NoColumn && folded != "")
        {
            column = Array.FindIndex(_layout.Headers, header => HeaderText.Fold(header) == folded);
        }

        if (column != Table.NoColumn)
        {
            return RequireOwn(column);
        }

        return HeaderReader.Read(name) is { IsEstablished: true, Unit: null, Field: { } meant }
            ? ColumnOf(meant)
            : throw Refuse(NewOrderMessages.NoSuchNewField(name, KnownNames()));
    }

    private int ColumnOf(Field field)
    {
        if (_layout.Has(field))
        {
            return RequireOwn(_layout[field]);
        }

        if (!_addedFields.Contains(field))
        {
            _addedFields.Add(field);
        }

        return _layout.Table.IsJson ? JsonColumnOf(field) : _ownWidth + _addedFields.IndexOf(field);
    }

    /// <summary>A JSON list has a column for each field, without a header where no job uses it.</summary>
    private static int JsonColumnOf(Field field) => Field.All.ToList().IndexOf(field);

    private int RequireOwn(int column) =>
        column < _ownWidth ? column : throw Refuse(NewOrderMessages.NewFieldIsJoined(_layout.Headers[column]));

    private Field? FieldOf(int column) =>
        _addedFields.Find(field => ColumnOf(field) == column) ?? _layout.FieldOf(column);

    private string[] KnownNames() =>
        [.. _layout.Headers.Where(header => header != "").Union(Field.All.Select(field => field.Name))];

    private Dictionary<int, string> FurtherHeaders() =>
        _addedFields.ToDictionary(ColumnOf, field => _layout.Table.IsJson ? field.JsonName : field.Name);

    /// <summary>Where the list has no ids, its jobs keep their numbers as ids.</summary>
    private ListedIds? IdsByRow()
    {
        if (!_addedFields.Contains(Field.Id))
        {
            return null;
        }

        Dictionary<int, string> ids = list
            .Rows.Zip(list.Problem.Jobs)
            .ToDictionary(job => job.First, job => job.Second.Id);
        foreach ((int index, int row) in list.Listed.Selection.FinishedOfFilter.Index())
        {
            ids[row] = list.Listed.Selection.NumberOfFinished(index).ToString(CultureInfo.InvariantCulture);
        }

        return new ListedIds(ColumnOf(Field.Id), ids);
    }

    private InputException Refuse(Message complaint) => _settings.Refuse(Setting.NewOrder, complaint);
}
