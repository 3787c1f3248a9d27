using Turnwise.Formats;
using Turnwise.Messages;
using Turnwise.Planning.Reading.Columns;
using Turnwise.Planning.Reading.Doubts;
using Turnwise.Planning.Reading.Jobs;
using Turnwise.Planning.Reading.Rows;
using Turnwise.Planning.Settings;

namespace Turnwise.Planning.Reading;

/// <summary>
/// Keeps a word list from getting a list refused. Where the durations are plain to see, a column that is read only on
/// such a word, and that fails, is passed over with a doubt.
/// </summary>
internal sealed class TentativeReading(Layout layout, SettingValues settings, Func<Layout, NoticeList, Request> read)
{
    // Taken before reading, which leaves unread the columns that turn out not to be needed.
    private readonly Dictionary<int, Field> _tentative = TentativeColumns(layout);

    public Request Read(NoticeList notices)
    {
        if (_tentative.Count == 0)
        {
            return read(layout, notices);
        }

        var own = new NoticeList();
        try
        {
            Request request = read(layout, own);
            notices.AddAll(own);
            return request with { Notices = notices };
        }
        catch (InputException refusal)
        {
            bool isOnlyOfNewOrder = refusal.Faults is [var first, ..] && first.Row >= layout.Table.OwnRowCount;
            if (isOnlyOfNewOrder || ReadWithout(refusal) is not { } request)
            {
                notices.AddAll(own);
                throw;
            }

            notices.AddAll(request.Notices);
            return request with { Notices = notices };
        }
    }

    private static Dictionary<int, Field> TentativeColumns(Layout layout)
    {
        if (!layout.Has(Field.Duration) || layout.IsTentative(layout[Field.Duration]) || layout.Joins.Count > 0)
        {
            return [];
        }

        return Field
            .All.Where(field => layout.Has(field) && layout.IsTentative(layout[field]))
            .ToDictionary(field => layout[field]);
    }

    private Request? ReadWithout(InputException refusal)
    {
        foreach (int[] columns in Suspects(refusal))
        {
            var notices = new NoticeList();
            foreach (int column in columns)
            {
                notices.AddDoubt(
                    layout.Headers[column],
                    DoubtMessages.ColumnWasPassedOver(layout, column, _tentative[column], FirstReason(refusal))
                );
            }

            try
            {
                return read(layout.Without(columns, settings), notices);
            }
            catch (InputException)
            {
                // The next suspects are tried. If none will do, the first refusal stands.
            }
        }

        return null;
    }

    private Message FirstReason(InputException refusal) =>
        refusal.Faults is [var first, ..]
            ? CellMessages.FaultInRow(RowMessages.Place(layout.Table, first.Row), first.Reason)
            : refusal.Reason;

    /// <summary>The sets of columns to pass over, the smallest first.</summary>
    private IEnumerable<int[]> Suspects(InputException refusal)
    {
        int[] faulty = [.. refusal.Faults.Select(fault => fault.Column).Distinct()];
        IEnumerable<int[]> fewest =
            faulty.Length > 0 && faulty.All(_tentative.ContainsKey)
                ? [faulty]
                : _tentative.Keys.Select(column => new[] { column });
        return _tentative.Count == 1 ? fewest : fewest.Append([.. _tentative.Keys]);
    }
}
