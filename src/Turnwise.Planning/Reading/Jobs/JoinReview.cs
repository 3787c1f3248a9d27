using Turnwise.Formats;
using Turnwise.Formats.Tables;
using Turnwise.Messages;
using Turnwise.Planning.Reading.Columns;
using Turnwise.Planning.Reading.Rows;

namespace Turnwise.Planning.Reading.Jobs;

/// <summary>
/// Names the jobs that a second table has no row for, or several. Rows that are no jobs need no match.
/// </summary>
internal static class JoinReview
{
    private static readonly Field[] MayDifferByMachine =
    [
        Field.Machine,
        Field.Duration,
        Field.Setup,
        Field.Rate,
        Field.PieceTime,
    ];

    public static void Run(Layout layout, List<int> rows, CellFaults faults, NoticeList notices)
    {
        foreach (JoinedColumns join in layout.Joins)
        {
            foreach (int row in rows.Where(row => IsAmbiguous(layout, join, row)))
            {
                faults.Add(row, CellFault.WholeRow, join.Mismatch(row));
            }

            List<int> unmatched = rows.FindAll(join.Unmatched.Contains);
            if (unmatched.Count > 0)
            {
                IEnumerable<Message> places = unmatched.Select(row => RowMessages.Name(layout, row));
                notices.AddDoubt(join.Keys[0], CellMessages.RowsLackMatch(join, places, unmatched.Count));
            }
        }
    }

    private static bool IsAmbiguous(Layout layout, JoinedColumns join, int row)
    {
        if (!join.ByMachine.Contains(row))
        {
            return join.Ambiguous.Contains(row);
        }

        IEnumerable<Field?> differing = join
            .Columns.Where(column => layout.Table.Kind(row, column) == CellKind.List)
            .Select(layout.FieldOf);
        return !layout.Has(Field.Machine) || !differing.OfType<Field>().All(MayDifferByMachine.Contains);
    }
}
