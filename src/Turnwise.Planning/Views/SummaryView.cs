using System.Collections;
using Turnwise.Formats;
using Turnwise.Messages;
using Turnwise.Results;

namespace Turnwise.Planning.Views;

/// <summary>What a planner asks first about a schedule. Nothing is added up before an output asks.</summary>
internal sealed class SummaryView(Schedule schedule, Wording wording)
{
    /// <summary>A shorter plan's end is told with its time of day.</summary>
    private static readonly TimeSpan ShortPlan = TimeSpan.FromDays(3);

    /// <summary>A longer plan's end is told with its year.</summary>
    private static readonly TimeSpan LongPlan = TimeSpan.FromDays(300);

    public ScheduleSummary Figures => schedule.Summary;

    /// <summary>The last step of each late order: the worst first, and equal ones in the list's order.</summary>
    public IReadOnlyList<EntryView> LateOrders => field ??= WorstLateOrders(Figures.LateJobs);

    /// <summary>"95 of 120 orders on time, the worst 7 days late, done on 11 January", without a full stop.</summary>
    public string Headline(TimeScale scale) => string.Join(", ", HeadlineParts(scale).Select(wording.Word));

    /// <summary>The first of <see cref="LateOrders"/>, without the work of sorting the rest.</summary>
    public IReadOnlyList<EntryView> WorstLateOrders(int most)
    {
        int[] jobs = WorstJobs(most);
        var isWanted = new BitArray(Figures.Delays.Length);
        foreach (int job in jobs)
        {
            isWanted[job] = true;
        }

        Dictionary<int, ScheduleRow> rows = schedule
            .Rows.Where(row => row.IsJob && isWanted[row.Job])
            .ToDictionary(row => row.Job);
        return Array.ConvertAll(jobs, job => EntryView.Of(rows[job], schedule.Problem));
    }

    private int[] WorstJobs(int most)
    {
        Rational[] delays = Figures.Delays;
        var worst = new PriorityQueue<int, LateJob>();
        for (int job = 0; job < delays.Length; job++)
        {
            if (delays[job].IsZero)
            {
                continue;
            }

            if (worst.Count < most)
            {
                worst.Enqueue(job, new LateJob(delays[job], job));
            }
            else
            {
                worst.EnqueueDequeue(job, new LateJob(delays[job], job));
            }
        }

        int[] jobs = new int[worst.Count];
        for (int place = jobs.Length - 1; place >= 0; place--)
        {
            jobs[place] = worst.Dequeue();
        }

        return jobs;
    }

    private IEnumerable<Message> HeadlineParts(TimeScale scale)
    {
        int withDue = Figures.OnTimeJobs + Figures.LateJobs;
        if (withDue == 0)
        {
            yield return OverviewMessages.OrdersWithoutDueDates(Figures.Orders);
        }
        else
        {
            yield return OverviewMessages.OrdersOnTime(Figures.OnTimeJobs, withDue);
            if (Figures.LateJobs > 0)
            {
                yield return WorstDelay(scale);
            }

            if (withDue < Figures.Orders)
            {
                yield return OverviewMessages.MoreWithoutDueDates(Figures.Orders - withDue);
            }
        }

        yield return End(scale);
    }

    private Message WorstDelay(TimeScale scale)
    {
        string delay = scale.Delay(Figures.MaxTardiness);
        return scale.Unit is null ? OverviewMessages.WorstIsLateBy(delay) : OverviewMessages.WorstIsLate(delay);
    }

    private Message End(TimeScale scale)
    {
        if (scale.DateOf(Figures.End) is not { } end || scale.Start is not { } start)
        {
            string length = scale.Length(Figures.End);
            return scale.Unit is null ? OverviewMessages.DoneAtTime(length) : OverviewMessages.DoneAfter(length);
        }

        if (end - start < ShortPlan && end.TimeOfDay > TimeSpan.Zero)
        {
            return OverviewMessages.DoneOnDayAt(end);
        }

        DateTime day = end > start ? scale.DayEndingAt(Figures.End) ?? end : end;
        return end - start < LongPlan ? OverviewMessages.DoneOnDay(day) : OverviewMessages.DoneOnDayOfYear(day);
    }

    /// <summary>The worse of two is the greater.</summary>
    private readonly record struct LateJob(Rational Delay, int Index) : IComparable<LateJob>
    {
        public int CompareTo(LateJob other) =>
            Delay == other.Delay ? other.Index.CompareTo(Index) : Delay.CompareTo(other.Delay);
    }
}
