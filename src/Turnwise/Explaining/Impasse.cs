using static Turnwise.Messages.Phrases;

namespace Turnwise.Explaining;

/// <summary>Reasons why no schedule exists that have nothing to do with time, so that no limit can help.</summary>
internal static class Impasse
{
    public static Conflict? Of(ResolvedProblem model)
    {
        if (model.Precedence.PinnedTooEarly is var (before, after))
        {
            (Job first, Job second) = (model.Jobs[before], model.Jobs[after]);
            return new(
                [second, first],
                $"Job {Quote(second.Id)} must wait for {Quote(first.Id)}, yet it is pinned to run ahead of it. Pin {Quote(first.Id)} before it, or unpin it."
            );
        }

        return model.Wear.FailsAfter is null
            ? null
            : OfWear(
                model,
                Enumerable.Range(0, model.Jobs.Length).OrderByDescending(job => model.Wear.CountOf(model.Jobs[job]))
            );
    }

    /// <summary>The jobs up to the one at which the machine fails, if it does.</summary>
    public static Conflict? OfWear(ResolvedProblem model, IEnumerable<int> order)
    {
        if (model.Wear.FailsAfter is not long room || model.Problem.WearLimit is not long limit)
        {
            return null;
        }

        List<Job> jobs = [];
        foreach (int job in order.TakeWhile(_ => room >= 0))
        {
            jobs.Add(model.Jobs[job]);
            room -= model.Wear.CountOf(jobs[^1]);
        }

        string noun = model.Wear.Noun,
            since = model.Problem.SinceMaintenance > 0
                ? $", with {Number(model.Problem.SinceMaintenance)} already run"
                : "";
        string plan = model.Wear.HasInterval
            ? $"maintenance comes only every {Number(model.Wear.Every)}"
            : "no maintenance is planned";
        return new(
            jobs,
            $"The machine fails past {Count(limit, noun)}, but the list has {Number(model.Wear.Total)}{since} and {plan}. Maintain it every {Count(limit, noun)}."
        );
    }
}
