using System.Text;
using Turnwise.Formats;
using Turnwise.Formats.Tables;
using Turnwise.Planning.Reading.Columns;
using Turnwise.Planning.Reading.SecondFiles;
using Turnwise.Planning.Settings;

namespace Turnwise.Planning.Reading.Previous;

/// <summary>Reads a previous plan in any of its forms, and brings it to today's list and clock.</summary>
internal sealed class HandoverReader(TodaysList today, SettingValues settings, NoticeList notices)
{
    private const string InlineName = "The previous plan";

    public Handover Read()
    {
        WrittenPlan plan = ReadFile();
        if (plan.Jobs.Count == 0)
        {
            throw new InputException(SecondFileMessages.OrderFileHasNoIds(plan.Name))
            {
                Setting = Setting.Previous.Name,
            };
        }

        PlanClock clock = ClockOf(plan);
        List<PlannedJob> jobs = Timed(plan, clock);
        if (!plan.Jobs.Exists(job => today.Names.Contains(job.Name)))
        {
            notices.AddDoubt(column: null, PreviousPlanMessages.PreviousPlanSharesNoJob(plan.Name, plan.Jobs[0].Name));
        }
        else if (!today.Layout.Has(Field.Id) && !plan.Jobs.TrueForAll(IsListed))
        {
            notices.AddDoubt(column: null, PreviousPlanMessages.PreviousPlanMatchedByPlace());
        }

        return new Handover(jobs, new MachineStates(today, settings, notices).Find(plan, clock));
    }

    /// <summary>A running job has had the stop that was planned before it.</summary>
    private PlannedJob Planned(WrittenJob job, PlanClock clock) =>
        new(job.Name)
        {
            Order = job.Order,
            Machine = job.Machine,
            Start = clock.TimeOf(job.Start),
            End = clock.TimeOf(job.End),
            Due = IsOnKnownClock(job, clock) ? clock.TimeOf(job.Due) : null,
            FollowsMaintenance = job.FollowsStop && !today.Started.Contains(job.Name),
        };

    /// <summary>A due date that is a number counts from a start, which a table with dates does not state.</summary>
    private static bool IsOnKnownClock(WrittenJob job, PlanClock clock) =>
        job.Due?.Date is not null || job.End?.Date is null || clock.KnowsStart;

    private static bool StartsRise(IEnumerable<PlannedJob> jobs) =>
        jobs.Zip(jobs.Skip(1)).All(pair => pair.First.Start <= pair.Second.Start);

    private bool IsListed(WrittenJob job) => today.Names.Contains(job.Name) || today.Listed.Finished.Contains(job.Name);

    private WrittenPlan ReadFile()
    {
        Source source = settings.PreviousFile ?? InlineSource(settings.One(Setting.Previous) ?? "");
        bool isArrayOfNumbers = source.Bytes.Span is [(byte)'[', >= (byte)'0' and <= (byte)'9', ..];
        Document document = SecondFile.Open(
            isArrayOfNumbers ? source with { MustBeJson = true } : source,
            settings,
            notices
        );
        return document.Json is { } json
            ? json.Read(new JsonPlanReader(source.Name, today).Read)
            : new PlanTableReader(today, settings).Read(source.Name, document.Tables);
    }

    private Source InlineSource(string text) =>
        text.TrimStart() is ['{' or '[', ..]
            ? new Source(InlineName, Encoding.UTF8.GetBytes(text)) { MustBeJson = true }
            : throw settings.Refuse(Setting.Previous, PreviousPlanMessages.PreviousPlanNotInline(text));

    private PlanClock ClockOf(WrittenPlan plan)
    {
        try
        {
            return new PlanClock(plan, today.Clock);
        }
        catch (InvalidProblemException refusal)
        {
            throw settings.Refuse(Setting.Previous, refusal.Reason);
        }
    }

    /// <summary>The times count only where all jobs have them, and the rows have not been reordered.</summary>
    private List<PlannedJob> Timed(WrittenPlan plan, PlanClock clock)
    {
        List<PlannedJob> jobs = plan.Jobs.ConvertAll(job => Planned(job, clock));
        if (plan.Jobs.TrueForAll(job => job.Start is null))
        {
            return jobs;
        }

        if (jobs.Exists(job => job.Start is null || job.End is null))
        {
            notices.Add(PreviousPlanMessages.PreviousTimesNotUsable(plan.Name));
        }
        else if (!jobs.GroupBy(job => job.Machine).All(machine => StartsRise(machine) || IsMixed(machine.Key)))
        {
            notices.Add(PreviousPlanMessages.PreviousRowsReordered(plan.Name));
        }
        else
        {
            if (today.Clock.Calendar is not null && !clock.KnowsStart && plan.Jobs[0].Start?.Date is null)
            {
                notices.Add(PreviousPlanMessages.PreviousPlanHasNoDates(plan.Name));
            }

            return jobs;
        }

        return jobs.ConvertAll(job => job with { Start = null, End = null });
    }

    /// <summary>Whether the jobs without a machine may be those of several.</summary>
    private bool IsMixed(string? machine) => machine is null && today.Machines.Names.Count > 1;
}
