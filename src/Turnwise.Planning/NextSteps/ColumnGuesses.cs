using Turnwise.Formats;
using Turnwise.Formats.Tables;
using Turnwise.Planning.Reading.Columns;
using Turnwise.Planning.Reading.Doubts;
using Turnwise.Planning.Reading.Jobs;
using Turnwise.Planning.Reading.SecondFiles;
using Turnwise.Planning.Settings;

namespace Turnwise.Planning.NextSteps;

/// <summary>Guesses which unread column is a field that the list lacks.</summary>
internal sealed class ColumnGuesses(Layout layout, SettingValues settings)
{
    /// <summary>Those that a list can do without, but that its user most likely means to be read.</summary>
    public static readonly Field[] FurtherFields =
    [
        Field.Status,
        Field.Id,
        Field.Agent,
        Field.Due,
        Field.Release,
        Field.Machine,
        Field.Setup,
        Field.After,
    ];

    private UnreadColumns Unread => field ??= UnreadColumns.OfFirstRows(layout);

    public Guess? AnswerTo(InputException refusal, IReadOnlyList<Table> sheets)
    {
        if (refusal.Reason.Code == nameof(DurationRefusal.ListLacksDurations))
        {
            return Durations(sheets);
        }

        bool repeatsIds = refusal.Faults.Any(fault => fault.Reason.Code == nameof(CellMessages.RepeatedIdCell));
        return repeatsIds ? Read(Unread.Suggesting(Field.Step).FirstOrDefault(), Field.Step) : null;
    }

    /// <param name="field">One of the <see cref="FurtherFields"/>.</param>
    /// <param name="jobRows">Null where the list is still refused.</param>
    public Guess? Further(Field field, List<int>? jobRows)
    {
        List<int> rows = jobRows ?? [.. layout.BodyRows.Take(CellSample.MaxCells)];
        var unread = new UnreadColumns(layout, rows);
        if (field == Field.Id || field == Field.Agent)
        {
            return Read(unread.Suggesting(field).Find(column => column.Meaning.Hints.Count <= 1), field);
        }

        // Once it is named, what it lacks is asked for, such as the unit that dates need.
        if (layout.PassedOver.Contains(field))
        {
            return Read(unread.Suggesting(field).Find(column => column.Meaning.Field == field), field);
        }

        List<UnreadColumn> columns = new ColumnDoubts(layout, rows, unread, settings)
            .Lookalikes()
            .Find(found => found.Field == field)
            ?.Columns
            ?? [];

        // Dates under a header such as "Order date", or one of several unexplained ones, are left to a doubt.
        bool isOnlyDates = field == Field.Due && columns is [var first, ..] && !first.Suggests(field);
        if (isOnlyDates)
        {
            return columns.FindAll(column => column.IsUnexplained) is [{ Sample.HoldsDates: true } only]
                ? Read(only, field)
                : null;
        }

        bool isLeftToDoubt = field == Field.Machine && columns.Count > 0 && IsVagueMachine(columns[0], unread);
        return isLeftToDoubt ? null : Read(columns.FirstOrDefault(), field);
    }

    /// <summary>As "Zone 1" and "Zone 2" are, or "Equipment type" beside "Equipment ID".</summary>
    private static bool IsVagueMachine(UnreadColumn column, UnreadColumns unread)
    {
        if (ColumnSigns.NamesMachines(column.Sample))
        {
            return false;
        }

        bool hasRival = unread
            .Suggesting(Field.Machine)
            .Exists(other => other.Index != column.Index && !other.Sample.HoldsNumbers);
        return hasRival || !column.Suggests(Field.Machine);
    }

    private Guess? Durations(IReadOnlyList<Table> sheets)
    {
        List<UnreadColumn> candidates = Unread.Durations();
        UnreadColumn? likely = candidates.Find(UnreadColumns.SuggestsDuration);
        UnreadColumn? quantity = Unread.Suggesting(Field.Quantity).FirstOrDefault();
        bool hasQuantity = layout.Has(Field.Quantity) || quantity is not null;
        Guess? guess = Read(likely, Field.Duration) ?? (hasQuantity ? Pace(quantity) : null) ?? Join(sheets);

        // Beside a quantity, unexplained numbers may as well be rates or prices.
        return guess ?? (!hasQuantity && candidates is [var only] ? Read(only, Field.Duration) : null);
    }

    private Guess? Pace(UnreadColumn? quantity)
    {
        bool hasPace = layout.Has(Field.Rate) || layout.Has(Field.PieceTime);
        Guess? pace = Read(Unread.Suggesting(Field.Rate).FirstOrDefault(), Field.Rate)
            ?? Read(Unread.Suggesting(Field.PieceTime).FirstOrDefault(), Field.PieceTime);
        if (!hasPace && pace is null)
        {
            return null;
        }

        return layout.Has(Field.Quantity) ? pace : Read(quantity, Field.Quantity);
    }

    /// <summary>Another sheet that has times or rates, and that has rows for the list.</summary>
    private Guess? Join(IReadOnlyList<Table> sheets)
    {
        Field[] wanted = [Field.Rate, Field.PieceTime, Field.Duration];
        HashSet<string> own =
        [
            .. layout.Headers.Select(header => HeaderText.Fold(header)).Where(header => header != ""),
        ];
        foreach (Table sheet in sheets.Where(sheet => sheet.Sheet is not null && sheet.Sheet != layout.Table.Sheet))
        {
            TableHeader header = TableHeader.Find(sheet, new SettingValues());
            string[] keys = Array.FindAll(header.Texts, text => own.Contains(HeaderText.Fold(text)));
            string? times = header
                .Texts.Where((text, column) => !keys.Contains(text) && wanted.Any(header.Meanings[column].Suggests))
                .FirstOrDefault();
            if (keys.Length > 0 && times is not null && keys.All(key => SharesValues(header, key)))
            {
                return new Guess(
                    Setting.Join.Offer($"#{sheet.Sheet}"),
                    GuessMessages.SheetHasTheTimes(sheet.Sheet, times, keys)
                );
            }
        }

        return null;
    }

    private bool SharesValues(TableHeader second, string key)
    {
        int inList = Array.FindIndex(layout.Headers, header => HeaderText.Fold(header) == HeaderText.Fold(key));
        int inSecond = Array.IndexOf(second.Texts, key);
        HashSet<string> values = [.. CellSample.OfFirst(layout.Header, inList).Cells.Select(JoinMatcher.Standard)];

        // A join fills a blank column, and matches a job's machines one by one.
        return values.Count == 0
            || second.Meanings[inSecond].Field == Field.Machine
            || second.BodyRows.Any(row => values.Contains(JoinMatcher.Standard(second.Table.Text(row, inSecond))));
    }

    private Guess? Read(UnreadColumn? column, Field field)
    {
        if (column is null || layout.Has(field) || layout.IsChosen(field) || !layout.Header.CanName(column.Index))
        {
            return null;
        }

        return new Guess(layout.Offer(field, column.Index), GuessMessages.ColumnHoldsField(column, field));
    }
}
