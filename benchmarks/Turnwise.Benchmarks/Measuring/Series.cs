namespace Turnwise.Benchmarks.Measuring;

/// <summary>The contests on the lists of one row. As text, it is that row's figures.</summary>
internal sealed class Series
{
    /// <summary>A longer series gives CP-SAT only every fifth list, since it seldom ends before its limit.</summary>
    private const int MaxListsForCpSat = 10;
    private const int SampleStep = 5;

    private readonly Contest[] _contests;

    private Series(Contest[] contests) => _contests = contests;

    public int Count => _contests.Length;

    public int Proven => ProvenWithin(double.PositiveInfinity);

    public Gaps Gaps => new(_contests.Select(contest => contest.GapPercent(contest.Ours.Value)));

    private Gaps EarlyGaps => new(_contests.Select(contest => contest.GapPercent(contest.Ours.EarlyValue)));

    private bool IsPublished => _contests[0].List.Published is not null;

    public static Series Run(IReadOnlyList<NamedList> lists, double seconds, Effort effort)
    {
        int step = lists.Count > MaxListsForCpSat ? SampleStep : 1;
        double limit = effort.Seconds(seconds);
        Contest.WarmUp(lists[0]);
        IEnumerable<Contest> contests = effort
            .Lists(lists)
            .Select((list, index) => index % step == 0 ? Contest.WithCpSat(list, limit) : Contest.Alone(list, limit));
        return new Series([.. contests]);
    }

    public int ProvenWithin(double seconds) =>
        _contests.Count(contest => contest.Ours.IsProven && contest.Ours.Seconds <= seconds);

    public override string ToString() =>
        $"{Tally(Gaps, Proven, Count)}. At {Trial.EarlySeconds} s: {EarlyGaps}. {DescribeCpSat()}";

    private string Tally(Gaps gaps, int proven, int lists) =>
        IsPublished
            ? $"the published value on {gaps.Hits} of {lists}, {proven} proven; gap {gaps}"
            : $"{proven} of {lists} proven; gap {gaps}";

    private string DescribeCpSat()
    {
        Contest[] shared = Array.FindAll(_contests, contest => contest.Theirs is not null);
        var gaps = new Gaps(shared.Select(contest => contest.GapPercent(contest.Theirs?.Value)));
        int proven = shared.Count(contest => contest.Theirs is { IsProven: true });
        string sample = shared.Length < Count ? ", on every fifth list" : "";
        return $"CP-SAT{sample}: {(gaps.HasSchedule ? Tally(gaps, proven, shared.Length) : "no schedule")}";
    }
}
