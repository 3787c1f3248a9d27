using Turnwise.Planning.Reading.Columns;

namespace Turnwise.Planning.Reading.Rows;

/// <summary>The rows of a list by what becomes of them, as places in its table, in rising order.</summary>
/// <param name="Rows">The jobs.</param>
/// <param name="Running">Those of the jobs that have been started.</param>
/// <param name="Finished">The rows that are left out, and are finished or cancelled.</param>
/// <param name="FinishedOfFilter">Those of them that are left out for no other reason.</param>
internal sealed record RowSelection(List<int> Rows, List<int> Running, List<int> Finished, List<int> FinishedOfFilter)
{
    private FinishedSteps? _finishedSteps;

    /// <summary>The number of the job at this index. Finished rows count, so that a job keeps its number.</summary>
    public int NumberOf(int row, int index) => index + ~FinishedOfFilter.BinarySearch(row) + 1;

    public int NumberOfFinished(int index) => index + ~Rows.BinarySearch(FinishedOfFilter[index]) + 1;

    public FinishedSteps FinishedSteps(Layout layout)
    {
        _finishedSteps ??= new FinishedSteps(layout, Rows, Finished);
        return _finishedSteps;
    }
}
