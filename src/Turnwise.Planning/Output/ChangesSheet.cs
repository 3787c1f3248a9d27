using Turnwise.Formats.Output;
using Turnwise.Planning.Views;

namespace Turnwise.Planning.Output;

/// <summary>A workbook's table of what has changed since the previous plan: a row for each change.</summary>
internal sealed class ChangesSheet(ResultView view, ChangesView changes)
{
    private readonly TimeCells _times = new(view.TimeScale);

    public IEnumerable<OutputRow> Rows()
    {
        string[] places = view.HasSeveralMachines
            ? ["previous start", "previous machine", "start", "machine"]
            : ["previous start", "start"];
        yield return OutputRow.Of(RowKind.Header, ["change", "order or job", .. places]);
        foreach (ChangeGroupView group in changes.Groups)
        {
            foreach (OutputRow row in RowsOf(group))
            {
                yield return row;
            }
        }
    }

    /// <summary>Moves are listed job by job, since only some steps of an order may have moved.</summary>
    private IEnumerable<OutputRow> RowsOf(ChangeGroupView group) =>
        group == changes.MovedGroup
            ? changes.Moves.Select(move => MoveRow(group.Label, move))
            : group.Names.Select(name => OutputRow.Of(RowKind.Plain, group.Label, name));

    private OutputRow MoveRow(string label, MoveView move) =>
        new([OutputCell.Of(label), OutputCell.Of(move.Job.Name), .. Cells(move.From), .. Cells(move.To)]);

    private OutputCell[] Cells(PlaceView place) =>
        view.HasSeveralMachines
            ? [_times.Moment(place.Start), OutputCell.Of(place.Machine)]
            : [_times.Moment(place.Start)];
}
