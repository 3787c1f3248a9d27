namespace Turnwise.Planning.Views;

/// <summary>
/// How one customer's orders fare, counted as <see cref="ScheduleSummary"/> counts all. Customers are as the list names
/// them, whatever the focus.
/// </summary>
internal sealed record CustomerFigures(int Orders, int Late, Rational WorstDelay, Rational TotalDelay, Rational End)
{
    private static readonly CustomerFigures None = new(0, 0, 0, 0, 0);

    public static CustomerFigures OfAll(ScheduleSummary all) =>
        new(all.Orders, all.LateJobs, all.MaxTardiness, all.TotalTardiness, all.End);

    /// <summary>By customer.</summary>
    public static CustomerFigures[] Of(IEnumerable<EntryView> entries, BoardListView list)
    {
        var figures = new CustomerFigures[list.Customers.Count];
        Array.Fill(figures, None);
        foreach (EntryView entry in entries)
        {
            if (entry is { EndsOrder: true, JobIndex: int job })
            {
                int customer = list.CustomerOfJob[job];
                figures[customer] = figures[customer].With(entry);
            }
        }

        return figures;
    }

    private CustomerFigures With(EntryView order)
    {
        Rational delay = order.LateBy ?? 0;
        return new CustomerFigures(
            Orders + 1,
            Late + (delay.IsZero ? 0 : 1),
            Rational.Max(WorstDelay, delay),
            TotalDelay + delay,
            Rational.Max(End, order.End)
        );
    }
}
