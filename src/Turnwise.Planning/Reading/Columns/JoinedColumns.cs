using Turnwise.Messages;

namespace Turnwise.Planning.Reading.Columns;

/// <summary>What one second table has added to the job list. Rows and columns are places in the list.</summary>
/// <param name="Table">What messages call the second table.</param>
/// <param name="Keys">The headers that rows were matched on.</param>
/// <param name="Columns">The columns that it fills.</param>
/// <param name="Mismatch">Says of a row that it has no match, or which several it has.</param>
internal sealed record JoinedColumns(string Table, string[] Keys, int[] Columns, Func<int, Message> Mismatch)
{
    public HashSet<int> Unmatched { get; } = [];

    public HashSet<int> Ambiguous { get; } = [];

    /// <summary>The rows with a match for each of their machines. A cell in which those differ is a list.</summary>
    public HashSet<int> ByMachine { get; } = [];

    public bool Fills(int row, int column) => Columns.Contains(column) && !Unmatched.Contains(row);

    public bool LeavesBlank(int row, int column) => Columns.Contains(column) && Unmatched.Contains(row);
}
