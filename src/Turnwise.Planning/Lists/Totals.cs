using Turnwise.Planning.Cells;
using Turnwise.Planning.Tables;

namespace Turnwise.Planning.Lists;

/// <summary>
/// Tells totals and subtotals from jobs. Total is also a company's name, so the word alone marks only a row that lacks
/// what a job has. A label that merely holds the word needs the proof that its duration is the sum of the rows above.
/// </summary>
internal sealed class Totals(Layout layout)
{
    private static readonly string[] Words =
    [
        "total",
        "totals",
        "sum",
        "subtotal",
        "grandtotal",
        "summe",
        "gesamt",
        "gesamtsumme",
        "zwischensumme",
        "gesamtergebnis",
        "合计",
        "总计",
        "小计",
        "总和",
        "共计",
    ];

    private readonly Table _table = layout.Table;
    private readonly int _id = layout[Field.Id],
        _agent = layout[Field.Agent],
        _duration = layout[Field.Duration],
        _due = layout[Field.Due];
    private readonly List<int> _unsummed = [];

    // The running sums of the durations with a decimal point and with a decimal comma, and their values at earlier totals.
    private readonly Rational[] _sums = [0, 0];
    private readonly List<Rational[]> _starts =
    [
        [0, 0],
    ];
    private int _jobs;

    /// <summary>Rows that are labelled like a total, but were taken for jobs.</summary>
    public List<int> Doubtful { get; } = [];

    /// <summary>Rows must be asked about in order.</summary>
    public bool Holds(int row, bool isLast)
    {
        bool noId = _table[row, _id].IsEmpty,
            noAgent = _table[row, _agent].IsEmpty,
            noDue = _table[row, _due].IsEmpty;
        bool lacking = (noId || noAgent) && (noDue || (_agent >= 0 && noAgent) || (_id >= 0 && noId));
        if (lacking && IsTotal(row, noId, noAgent, isLast))
        {
            Sum();
            _starts.Add([.. _sums]);
            return true;
        }

        _unsummed.Add(row);
        _jobs++;
        return false;
    }

    private static bool IsWord(ReadOnlySpan<char> label) =>
        char.IsLetter(label[0]) && label.Length < 16 && !char.IsDigit(label[^1]) && Words.Contains(Header.Fold(label));

    // Whole words, or Sumitomo and Totalenergies would be labels. Chinese has no spaces to go by.
    private static bool HasWord(ReadOnlySpan<char> cell)
    {
        foreach (Range word in cell.SplitAny(" :(-"))
        {
            if (
                cell[word] is { Length: > 1 } text
                && (IsWord(text) || text is "Ergebnis" or [.., '合' or '总' or '小', '计'] or [.., '汇', '总'])
            )
            {
                return true;
            }
        }

        return false;
    }

    private bool IsTotal(int row, bool noId, bool noAgent, bool last)
    {
        int first = 0;
        while (_table[row, first].IsEmpty)
        {
            first++;
        }

        if (!HasWord(_table[row, first]) && !HasWord(_table[row, _id]) && !HasWord(_table[row, _agent]))
        {
            return last && noId && noAgent && (_id >= 0 || _agent >= 0) && _jobs > 1 && IsSum(row);
        }

        ReadOnlySpan<char> label = _table[row, first];
        label = _agent >= 0 && noAgent && label.Contains(' ') && !IsWord(label) ? label[..label.IndexOf(' ')] : label;
        bool bare = IsWord(label),
            named = (noId || first == _id) && (noAgent || first == _agent);

        // In a list with no ids, a row in the middle whose customer is just "Total" is that company's job.
        if (bare && _id < 0 && !noAgent && !last)
        {
            return _due >= 0 && _jobs > 1 && IsSum(row);
        }

        bool total = (bare && named) || (_jobs > 0 && IsSum(row));
        Doubtful.AddRange(!total && _due >= 0 ? [row] : []);
        return total;
    }

    /// <summary>Whether the duration is that of all jobs above, or of those since one of the last hundred totals.</summary>
    private bool IsSum(int row)
    {
        Sum();
        return Enumerable
            .Range(0, 2)
            .Any(mark =>
                Amount(row, mark) is { Sign: > 0 } amount
                && _starts
                    .TakeLast(100)
                    .Append(_starts[0])
                    .Any(start => Rational.Abs(_sums[mark] - start[mark] - amount) < 0.001m)
            );
    }

    // Summed only on demand: most lists have no total.
    private void Sum()
    {
        _unsummed.ForEach(row =>
            (_sums[0], _sums[1]) = (_sums[0] + (Amount(row, 0) ?? 0), _sums[1] + (Amount(row, 1) ?? 0))
        );
        _unsummed.Clear();
    }

    private Rational? Amount(int row, int mark) =>
        NumberText.TryRead(_table[row, _duration], ".,"[mark], out Rational amount)
        || DurationText.TryRead(_table[row, _duration], ".,"[mark], out amount)
            ? amount
            : null;
}
