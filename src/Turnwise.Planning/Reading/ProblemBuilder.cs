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

    public Problem Build(NoticeList notices)
    {
        Problem problem = new ShopBuilder(listed, settings, clock).ApplyTo(
            WithGoals(new Problem(listed.Jobs)),
            notices
        );
        problem = listed.Running.PutFirst(problem, notices);
        return settings.Limits.Count > 0 ? problem with { Limits = Limits() } : problem;
    }

    /// <summary>Names with commas between them, unless the whole text is one.</summary>
    private static IEnumerable<string> SplitNames(string text, JobNames names) =>
        names.Contains(text)
            ? [names.Standard(text)]
            : text.Split(',', StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries)
                .Select(names.Standard);

    private Problem WithGoals(Problem problem) =>
        problem with
        {
            AgentCosts = AgentCosts(),
            Cost = settings.One(Setting.Cost) is { } cost ? Cost.Parse(cost) : null,
            Objectives = [.. settings.All(Setting.Objective).Select(text => ParseObjective(text, problem.List))],
            Focus = [.. settings.All(Setting.Focus).Select(listed.Agents.Of)],
            First = First(new JobNames(problem.List)),
        };

    private List<string> First(JobNames names) =>
        [
            .. settings
                .All(Setting.First)
                .SelectMany(text => SplitNames(text, names))
                .Where(name => names.Contains(name) || !listed.Finished.Contains(name)),
        ];

    private Objective ParseObjective(string text, JobList jobs)
    {
        // An objective that is just one agent's name needs no brackets.
        string agent = listed.Agents.Of(text);
        if (jobs.Agents.Contains(agent) && !agent.All(char.IsLetter))
        {
            string escaped = agent.Replace("]", "]]", StringComparison.Ordinal);
            return Objective.Parse($"[{escaped}]");
        }

        return Objective.Parse(text);
    }

    private Dictionary<string, Cost> AgentCosts()
    {
        Dictionary<string, Cost> costs = [];
        foreach ((string agent, string cost) in settings.AgentCosts)
        {
            costs[listed.Agents.Of(agent)] = Cost.Parse(cost);
        }

        return costs;
    }

    private Dictionary<string, Rational> Limits()
    {
        Dictionary<string, Rational> limits = [];
        foreach ((string agent, string limit) in settings.Limits)
        {
            limits[listed.Agents.Of(agent)] = _parser.Limit(agent, limit);
        }

        return limits;
    }
}
