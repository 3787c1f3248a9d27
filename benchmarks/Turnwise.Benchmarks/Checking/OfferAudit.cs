namespace Turnwise.Benchmarks.Checking;

/// <summary>
/// Checks the two offers against a baseline by earliest deadline first. Each job has one machine, a due date and a
/// weight of 1, the cost is tardiness, and the order is one job of an agent of its own.
/// </summary>
internal sealed class OfferAudit(Problem problem, Job order, Schedule previous)
{
    private readonly Dictionary<string, Rational> _baselineEnds = EndsIn(previous);

    public void RequireQuickOffers(Promise promise)
    {
        Answer.Require(promise.Status == Status.Optimal, "an offer is not proven");
        Answer.Require(EndsIn(promise.Baseline).All(_baselineEnds.Contains), "the baseline is not the previous plan");
        Require(promise.OfferOf(OfferKind.Harmless), job => Rational.Max(DueOf(job), _baselineEnds[job.Id]));
        Require(promise.OfferOf(OfferKind.SameCosts), job => DueOf(job) + previous.Costs[job.Agent]);
    }

    private static Rational DueOf(Job job) => job.Due.GetValueOrDefault();

    private static Dictionary<string, Rational> EndsIn(Schedule schedule) =>
        schedule.Where(entry => entry.Job is not null).ToDictionary(entry => entry.Job?.Id ?? "", entry => entry.End);

    private void Require(Offer? offer, Func<Job, Rational> deadlineOf)
    {
        Answer.Require(offer is not null, "an offer is missing");
        new ShopAudit(problem).RequireValid(offer.Schedule);
        Dictionary<string, Rational> ends = EndsIn(offer.Schedule);
        Answer.Require(
            problem.Jobs.All(job => ends[job.Id] <= DeadlineIf(offer.End, job)),
            "the plan breaks its offer"
        );

        Rational now = 0;
        bool canEndSooner = true;
        IEnumerable<Job> rivals = problem.Jobs.Where(job => job.Machines.SequenceEqual(order.Machines));
        foreach ((int place, Job job) in rivals.OrderBy(job => DeadlineIf(offer.End - 1, job)).Index())
        {
            bool followsStop = place > 0 && place % Generator.MaintainEvery == 0;
            now += job.Duration + (followsStop ? Generator.Maintenance : 0);
            canEndSooner &= now <= DeadlineIf(offer.End - 1, job);
        }

        Answer.Require(!canEndSooner, "the order can end sooner");

        Rational DeadlineIf(Rational orderEnd, Job job) => job.Id == order.Id ? orderEnd : deadlineOf(job);
    }
}
