using Turnwise.Formats;
using Turnwise.Formats.Tables;
using Turnwise.Planning.Reading.Columns;

namespace Turnwise.Planning.Reading.Doubts;

/// <summary>Finds the fields for which another column has a claim, and would give another plan.</summary>
internal sealed class RivalDoubts(Layout layout, IReadOnlyList<int> rows, UnreadColumns unread)
{
    private readonly Table _table = layout.Table;

    public void Raise(NoticeList notices)
    {
        // Another id only renames the jobs.
        foreach (
            Field field in Field.All.Where(field => field != Field.Id && layout.Has(field) && !layout.IsChosen(field))
        )
        {
            List<UnreadColumn> rivals = unread
                .Suggesting(field)
                .FindAll(rival => HasClaim(rival, field) && Differs(rival, field));
            if (rivals.Count > 0)
            {
                notices.AddDoubt(layout.Headers[layout[field]], DoubtMessages.RivalsForField(layout, field, rivals));
            }
        }
    }

    private bool HasClaim(UnreadColumn rival, Field field)
    {
        HeaderMeaning read = layout.Header.Meanings[layout[field]];
        if (rival.Meaning.Field != field)
        {
            return read.IsWeak && (field != Field.Duration || UnreadColumns.SuggestsDuration(rival));
        }

        // SAP's "Delivery" is a document's number.
        if (
            field.Kind == FieldKind.Time
            && rival.Sample.HoldsDates != CellSample.Of(_table, layout[field], rows).HoldsDates
        )
        {
            return rival.Sample.HoldsDates;
        }

        return !rival.Meaning.IsWeak || rival.Meaning.Unit is not null || rival.Meaning.Rank < read.Rank;
    }

    /// <summary>A customer's number and name differ in no way that matters, since they group the jobs alike.</summary>
    private bool Differs(UnreadColumn rival, Field field)
    {
        List<CellPair> pairs =
        [
            .. CellSample
                .Spread(rows)
                .Select(row => new CellPair(_table.Text(row, layout[field]), _table.Text(row, rival.Index)))
                .Distinct(),
        ];
        if (field != Field.Agent && field != Field.Machine && field != Field.Family && field != Field.Step)
        {
            return pairs.Exists(pair => pair.Read != pair.Rival);
        }

        return pairs.DistinctBy(pair => pair.Read).Count() < pairs.Count
            || pairs.DistinctBy(pair => pair.Rival).Count() < pairs.Count;
    }

    private sealed record CellPair(string Read, string Rival);
}
