namespace Turnwise.Solvers.Heuristic;

/// <summary>
/// When an enumeration gives up. A very short list always gets a fraction of a second's work, and more while there is
/// time. A longer one gets at most that much.
/// </summary>
internal sealed class EnumerationLimit(int jobCount, SearchBudget budget)
{
    private const int MaxJobsOfVeryShortList = 8;
    private const long FractionOfSecond = 8_000_000;
    private const long WorkBetweenLooksAtClock = 2000;

    private long _work;
    private long _nextLook;
    private bool _isReached;

    public bool IsReached
    {
        get
        {
            if (_work >= _nextLook)
            {
                _nextLook = _work + WorkBetweenLooksAtClock;
                bool isLate = budget.IsSpent;
                bool isLong = _work > FractionOfSecond;
                _isReached |= jobCount <= MaxJobsOfVeryShortList ? isLate && isLong : isLate || isLong;
            }

            return _isReached;
        }
    }

    /// <param name="comparisons">About as much work as comparing so many pairs of cost vectors.</param>
    public void AddWork(long comparisons) => _work += comparisons;
}
