using Turnwise.Formats.Cells;
using Turnwise.Formats.Tables;

namespace Turnwise.Planning.Reading.Rows;

/// <summary>
/// Adds up the durations of a list's jobs, to see whether a row is their total. The decimal mark is not known yet, so
/// there is a sum for each.
/// </summary>
internal sealed class DurationSums(Table table, int durationColumn)
{
    private const int RecentTotals = 100;
    private const decimal Tolerance = 0.001m;

    private readonly RunningSum[] _sums = [new(DecimalMark.Point), new(DecimalMark.Comma)];

    // Summed only on demand: most lists have no total.
    private readonly List<int> _unsummedRows = [];

    public int JobCount { get; private set; }

    public void AddJob(int row)
    {
        _unsummedRows.Add(row);
        JobCount++;
    }

    /// <summary>Notes a total, from which a later subtotal may count.</summary>
    public void AddTotal()
    {
        CatchUp();
        foreach (RunningSum sum in _sums)
        {
            sum.ValuesAtTotals.Add(sum.Value);
        }
    }

    /// <summary>Whether the row's duration is that of all jobs above, or of those since a recent total.</summary>
    public bool IsSum(int row)
    {
        CatchUp();
        return _sums.Any(sum => Matches(sum, Duration(row, sum.Mark)));
    }

    private static bool Matches(RunningSum sum, Rational duration)
    {
        IEnumerable<Rational> starts = sum.ValuesAtTotals.TakeLast(RecentTotals).Append(0);
        return duration.Sign > 0 && starts.Any(start => Rational.Abs(sum.Value - start - duration) < Tolerance);
    }

    private void CatchUp()
    {
        foreach (RunningSum sum in _sums)
        {
            foreach (int row in _unsummedRows)
            {
                sum.Value += Duration(row, sum.Mark);
            }
        }

        _unsummedRows.Clear();
    }

    /// <summary>Zero for a cell that is no duration.</summary>
    private Rational Duration(int row, DecimalMark mark)
    {
        ReadOnlySpan<char> cell = table[row, durationColumn];
        if (NumberText.TryRead(cell, mark, out Rational number))
        {
            return number;
        }

        return DurationText.TryRead(cell, mark, out Rational seconds) ? seconds : 0;
    }

    private sealed class RunningSum(DecimalMark mark)
    {
        public DecimalMark Mark => mark;

        public Rational Value { get; set; } = 0;

        public List<Rational> ValuesAtTotals { get; } = [];
    }
}
