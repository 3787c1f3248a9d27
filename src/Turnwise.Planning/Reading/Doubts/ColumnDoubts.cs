using Turnwise.Formats;
using Turnwise.Planning.Reading.Columns;
using Turnwise.Planning.Reading.Rows;
using Turnwise.Planning.Settings;

namespace Turnwise.Planning.Reading.Doubts;

/// <summary>An unread column that looks like a field which the list lacks.</summary>
/// <param name="Field">The field.</param>
/// <param name="Columns">The columns that look like it, the likeliest first.</param>
internal sealed record Lookalike(Field Field, List<UnreadColumn> Columns);

/// <summary>Finds the unread columns that would change the plan if they are what they look like.</summary>
internal sealed class ColumnDoubts(Layout layout, IReadOnlyList<int> rows, UnreadColumns unread, SettingValues settings)
{
    public void Raise(NoticeList notices)
    {
        foreach (Lookalike lookalike in Lookalikes())
        {
            notices.AddDoubt(lookalike.Columns[0].Header, DoubtMessages.UnreadLookalike(layout, lookalike));
        }
    }

    public List<Lookalike> Lookalikes()
    {
        List<Lookalike> found = [];
        if (unread.All.Count > 0)
        {
            Add(Field.Due, DueDates);
            Add(Field.Release, Releases);
            Add(Field.Machine, Machines);
            Add(Field.Status, Statuses);
            Add(Field.Setup, Setups);
            Add(Field.After, Predecessors);
        }

        return found;

        void Add(Field field, Func<List<UnreadColumn>> find)
        {
            bool isOpen = !layout.Has(field) && !layout.IsChosen(field) && !layout.PassedOver.Contains(field);
            if (isOpen && find() is { Count: > 0 } columns)
            {
                found.Add(new Lookalike(field, columns));
            }
        }
    }

    // Most exports have a planned start, which is the system's own plan and no earliest start.
    private static bool HasSureWord(UnreadColumn column, Field field) =>
        new HeaderWords(column.Header)
            .Find(HeaderVocabulary.Headers)
            .Select(run => HeaderVocabulary.Meanings[run.Text])
            .Any(known => known.IsSure && known.Field == field);

    private List<UnreadColumn> DueDates()
    {
        List<UnreadColumn> dates = unread.DueDates();
        if (dates.Count > 0 || !layout.HasUnknownHeader(Field.Duration))
        {
            return dates;
        }

        // Where not even the duration's header is known, the due dates' would not be. They tend to follow it.
        return
        [
            .. unread
                .All.Where(column => column.HoldsUnexplainedAmounts)
                .OrderBy(column => column.Index < layout[Field.Duration]),
        ];
    }

    private List<UnreadColumn> Releases() =>
        unread
            .Suggesting(Field.Release)
            .FindAll(column => column.Sample.HoldsDates && HasSureWord(column, Field.Release));

    private List<UnreadColumn> Machines()
    {
        if (layout.Has(Field.Durations))
        {
            return [];
        }

        // "Machine hours" and "Machine status" hint at something else too.
        IEnumerable<UnreadColumn> byHeader = unread
            .Suggesting(Field.Machine)
            .Where(column => column.Meaning.Hints.Count <= 1);
        IEnumerable<UnreadColumn> byCells = unread.All.Where(column =>
            !column.Meaning.Suggests(Field.Family)
            && column.Sample is { HoldsNumbers: false, HoldsDates: false }
            && HasMachineNames(column)
        );
        return [.. byCells.Union(byHeader).Where(column => HasSeveralValues(column.Index))];
    }

    private static bool HasMachineNames(UnreadColumn column) =>
        ColumnSigns.NamesMachines(column.Sample)
        || (column.IsUnexplained && ColumnSigns.NamesUnknownSeries(column.Sample));

    // A sample may miss the one row of another machine.
    private bool HasSeveralValues(int column)
    {
        int first = rows.FirstOrDefault(row => !layout.Table[row, column].IsEmpty);
        return rows.Any(row =>
            !layout.Table[row, column].IsEmpty
            && !layout.Table[row, column].Equals(layout.Table[first, column], StringComparison.OrdinalIgnoreCase)
        );
    }

    // Where all rows are open, reading them changes nothing.
    private List<UnreadColumn> Statuses() =>
        unread.All.FindAll(column =>
            column.Sample is { HoldsNumbers: false, HoldsDates: false }
            && (column.Suggests(Field.Status) || column.Sample.Most(cell => StatusText.Read(cell) != JobStatus.Unknown))
            && column.Sample.Values.Any(cell => StatusText.Read(cell) is not (JobStatus.Unknown or JobStatus.Open))
        );

    private List<UnreadColumn> Setups() =>
        settings.Has(Setting.Duration)
            ? []
            : unread
                .Suggesting(Field.Setup)
                .FindAll(column => !column.Sample.IsAllZero && !column.Suggests(Field.Quantity));

    private List<UnreadColumn> Predecessors()
    {
        if (!layout.Has(Field.Id))
        {
            return [];
        }

        // Small numbers are ids by chance, so those need a header that speaks for them.
        return unread.All.FindAll(column =>
            (column.Suggests(Field.After) || !column.Sample.HoldsNumbers)
            && ColumnSigns.NamesOtherJobs(layout.Table, column.Index, layout[Field.Id], rows)
        );
    }
}
