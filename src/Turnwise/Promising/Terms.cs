namespace Turnwise.Promising;

/// <summary>What an offer asks of a plan, besides the problem's hard rules.</summary>
/// <param name="Deadlines">By job, any latest end besides its own hard deadline.</param>
/// <param name="Limits">By agent, the most that its cost may be. The problem's own limits are among them.</param>
internal sealed record Terms(Rational?[] Deadlines, Rational?[] Limits)
{
    public static Terms None(PromisedOrder order) =>
        new(new Rational?[order.Problem.Jobs.Length], order.Problem.Limits);

    /// <summary>An order without a due date is never late, so nothing is asked for it.</summary>
    public static Terms Harmless(PromisedOrder order, Baseline baseline)
    {
        Terms terms = None(order);
        foreach (int job in order.OtherJobs)
        {
            if (order.CanBeDelayed(job) && order.Problem.Jobs[job].Due is { } due)
            {
                terms.Deadlines[job] = Rational.Max(due, baseline.Ends[job]);
            }
        }

        return terms;
    }

    public Terms WithCostsAtMost(Rational[] costs) =>
        this with
        {
            Limits = [.. costs.Select((cost, agent) => (Rational?)Rational.Min(cost, Limits[agent] ?? cost))],
        };

    public Terms WithDeadline(int job, Rational deadline)
    {
        Rational?[] deadlines = [.. Deadlines];
        deadlines[job] = Rational.Min(deadline, deadlines[job] ?? deadline);
        return this with { Deadlines = deadlines };
    }

    public bool AreKeptBy(Schedule schedule) =>
        !schedule.Values.Where((cost, agent) => cost > Limits[agent]).Any()
        && !schedule.Rows.Exists(row => row.IsJob && row.End > Deadlines[row.Job]);
}
