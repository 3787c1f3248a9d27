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
        Problem problem = WithMachine(WithGoals(new Problem(listed.Jobs)));
        if (problem is { SinceMaintenance: > 0, MaintainEvery: null, WearLimit: null })
        {
            notices.Add(SettingMessages.SinceMaintenanceHasNoEffect());
        }

        if (settings.Limits.Count > 0)
        {
            problem = problem with { Limits = Limits() };
        }

        if (settings.Changeovers.Count > 0)
        {
            problem = problem with { Changeovers = Changeovers() };
        }

        return problem;
    }

    /// <summary>Ids with commas between them, unless the whole text is an id.</summary>
    private static string[] SplitIds(string text, JobList jobs) =>
        jobs.Places.ContainsKey(text)
            ? [text]
            : text.Split(',', StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries);

    private Problem WithGoals(Problem problem) =>
        problem with
        {
            AgentCosts = AgentCosts(),
            Cost = settings.One(Setting.Cost) is { } cost ? Cost.Parse(cost) : null,
            Objectives = [.. settings.All(Setting.Objective).Select(text => ParseObjective(text, problem.List))],
            Focus = [.. settings.All(Setting.Focus).Select(listed.Agents.Of)],
            First = [.. settings.All(Setting.First).SelectMany(text => SplitIds(text, problem.List))],
        };

    private Problem WithMachine(Problem problem) =>
        problem with
        {
            MaintainEvery = _parser.Whole(Setting.MaintainEvery),
            Maintenance = _parser.Duration(Setting.Maintenance),
            WearLimit = _parser.Whole(Setting.WearLimit),
            Count = settings.CountsPieces ? WearCount.Pieces : WearCount.Jobs,
            SinceMaintenance = _parser.Whole(Setting.SinceMaintenance) ?? 0,
            Changeover = _parser.Duration(Setting.Changeover) ?? 0,
            MaintainOnChange = settings.IsOn(Setting.MaintainOnChange),
            Calendar = clock.Calendar,
        };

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

    private Dictionary<(string From, string To), Rational> Changeovers()
    {
        Dictionary<(string From, string To), Rational> times = [];
        foreach (ChangeoverEntry entry in settings.Changeovers)
        {
            string from = listed.Families.Of(entry.From);
            string to = listed.Families.Of(entry.To);
            times[(from, to)] = _parser.Duration(Setting.Changeovers, entry.Time);
        }

        return times;
    }
}
