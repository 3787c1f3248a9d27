using Turnwise.Results;

namespace Turnwise.Planning.Views;

/// <summary>
/// One machine's dispatch list: what its operator does, day by day. <see cref="JobListView.CarriedColumns"/> has the
/// list's own cells for each entry.
/// </summary>
/// <param name="Plan">The machine and its load.</param>
/// <param name="Days">Those on which something starts, in order.</param>
internal sealed record DispatchView(MachinePlanView Plan, IReadOnlyList<DispatchDay> Days)
{
    /// <summary>For each machine that has work, in the order in which machines are shown.</summary>
    public static List<DispatchView> Of(ResultView view, ScheduleView schedule) =>
        [
            .. MachineOrder
                .Of(view, schedule)
                .Where(plan => plan.Entries.Count > 0)
                .Select(plan => new DispatchView(plan, SplitByDay(plan.Entries, view.TimeScale))),
        ];

    private static List<DispatchDay> SplitByDay(IReadOnlyList<EntryView> entries, TimeScale scale)
    {
        List<DispatchDay> days = [];
        EntryView? lastJob = null;
        int next = 0;
        while (next < entries.Count)
        {
            int first = next;
            DateTime? date = scale.DateOf(entries[first].Start)?.Date;
            EntryView? continued = lastJob is { } job && scale.DateOf(job.End) > date ? job : null;
            while (next < entries.Count && scale.DateOf(entries[next].Start)?.Date == date)
            {
                lastJob = entries[next].Job is null ? lastJob : entries[next];
                next++;
            }

            var started = new LazyList<EntryView>(next - first, index => entries[first + index]);
            days.Add(new DispatchDay(date, continued, started));
        }

        return days;
    }
}

/// <summary>One day on one machine.</summary>
/// <param name="Date">Null in a plan without dates, which is all one day.</param>
/// <param name="Continued">A job from an earlier day that is not finished when this one begins.</param>
/// <param name="Entries">The jobs, stops and changeovers that start on this day.</param>
internal sealed record DispatchDay(DateTime? Date, EntryView? Continued, IReadOnlyList<EntryView> Entries);
