using Turnwise.Formats;
using Turnwise.Planning.Reading.Jobs;
using Turnwise.Planning.Settings;
using Turnwise.Problems;

namespace Turnwise.Planning.Reading;

/// <summary>
/// How jobs and settings become a <see cref="Problem"/>, for the command line, the API and the page alike.
/// </summary>
internal sealed class ProblemBuilder(ListedJobs listed, SettingValues settings, Clock clock)
{
    private readonly SettingParser _parser = new(settings, clock);

    /// <inheritdoc cref="ShopBuilder.FamiliesLeft"/>
    public IReadOnlyList<string> FamiliesLeft { get; init; } = [];

    public Problem Build(NoticeList notices)
    {
        var jobsOnly = new Problem(listed.Jobs);
        var names = new SavedNames(listed, jobsOnly.List, settings);
        var shop = new ShopBuilder(listed, settings, clock) { FamiliesLeft = FamiliesLeft };
        Problem problem = listed.Running.PutFirst(shop.ApplyTo(WithGoals(jobsOnly, names), notices), notices);
        if (settings.Limits.Count > 0)
        {
            problem = problem with { Limits = Limits(names) };
        }

        names.AddNotices(notices);
        return problem;
    }

    /// <summary>Names with commas between them, unless the whole text is one.</summary>
    private static IEnumerable<string> SplitNames(string text, JobNames names) =>
        names.Contains(text)
            ? [names.Standard(text)]
            : text.Split(',', StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries)
                .Select(names.Standard);

    private Problem WithGoals(Problem problem, SavedNames names) =>
        problem with
        {
            AgentCosts = AgentCosts(names),
            Cost = settings.One(Setting.Cost) is { } cost ? Cost.Parse(cost) : null,
            Objectives = [.. Objectives(problem.List, names)],
            Focus = names.Focus,
            First = First(new JobNames(problem.List), names),
        };

    private List<string> First(JobNames names, SavedNames saved) =>
        [
            .. settings
                .All(Setting.First)
                .SelectMany(text => SplitNames(text, names))
                .Where(name =>
                    names.Contains(name) || (saved.KeepsUnknownPin(name) && !listed.Finished.Contains(name))
                ),
        ];

    private IEnumerable<Objective> Objectives(JobList jobs, SavedNames names) =>
        settings
            .All(Setting.Objective)
            .Select(text => names.Objective(ObjectiveText.AsFormula(text, listed.Agents, jobs.Agents)))
            .OfType<string>()
            .Select(Objective.Parse);

    private Dictionary<string, Cost> AgentCosts(SavedNames names)
    {
        Dictionary<string, Cost> costs = [];
        foreach ((string agent, string cost) in settings.AgentCosts)
        {
            if (names.Keeps(Setting.Cost, agent))
            {
                costs[listed.Agents.Of(agent)] = Cost.Parse(cost);
            }
        }

        return costs;
    }

    private Dictionary<string, Rational> Limits(SavedNames names)
    {
        Dictionary<string, Rational> limits = [];
        foreach ((string agent, string limit) in settings.Limits)
        {
            if (names.Keeps(Setting.Limit, agent))
            {
                limits[listed.Agents.Of(agent)] = _parser.Limit(agent, limit);
            }
        }

        return limits;
    }
}
