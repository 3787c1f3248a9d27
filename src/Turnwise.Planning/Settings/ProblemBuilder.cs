using Turnwise.Messages;
using Turnwise.Planning.Cells;
using Turnwise.Planning.Lists;
using static Turnwise.Messages.Phrases;

namespace Turnwise.Planning.Settings;

/// <summary>How settings become a <see cref="Problem"/>, for the command line, the API and the page alike.</summary>
internal sealed class ProblemBuilder(SettingValues settings, Clock clock, Spellings agents, Spellings families)
{
    public Problem Build(Job[] jobs, List<Message> notices)
    {
        var problem = new Problem(jobs);
        var costs = new Dictionary<string, Cost>();
        foreach ((string agent, string cost) in settings.AgentCosts)
        {
            costs[agents.Of(agent)] = Cost.Parse(cost);
        }

        problem = problem with
        {
            Cost = settings.One(Setting.Cost) is { } text ? Cost.Parse(text) : null,
            AgentCosts = costs,
            Objectives =
            [
                .. settings.All(Setting.Objective).Select(objective => ParseObjective(objective, problem.List)),
            ],
            Focus = [.. settings.All(Setting.Focus).Select(agents.Of)],
            First =
            [
                .. settings
                    .All(Setting.First)
                    .SelectMany(ids =>
                        problem.List.Places.ContainsKey(ids)
                            ? [ids]
                            : ids.Split(',', StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries)
                    ),
            ],
            MaintainEvery = Whole(Setting.MaintainEvery),
            Maintenance = Duration(Setting.Maintenance, settings.One(Setting.Maintenance)),
            WearLimit = Whole(Setting.WearLimit),
            Count = CountsPieces(settings) ? WearCount.Pieces : WearCount.Jobs,
            SinceMaintenance = Whole(Setting.SinceMaintenance) ?? 0,
            Changeover = Duration(Setting.Changeover, settings.One(Setting.Changeover)) ?? 0,
            MaintainOnChange = settings.IsOn(Setting.MaintainOnChange),
            Calendar = clock.Calendar,
        };
        if (problem is { SinceMaintenance: > 0, MaintainEvery: null, WearLimit: null })
        {
            notices.Add("--since-maintenance has no effect without --maintain-every or --wear-limit.");
        }

        problem = settings.Limits.Count == 0 ? problem : WithLimits(problem);
        return settings.Changeovers.Count == 0 ? problem : WithChangeovers(problem);
    }

    public static bool CountsPieces(SettingValues settings) => settings.One(Setting.Count) == "pieces";

    public static bool UsesFamilies(SettingValues settings) =>
        settings.Has(Setting.Changeover) || settings.Changeovers.Count > 0 || settings.IsOn(Setting.MaintainOnChange);

    public static SolveOptions Options(SettingValues settings) =>
        new()
        {
            Prover = new OrTools.CpSat(),
            Method = settings.One(Setting.Method) == "reference" ? Method.Reference : Method.Fast,
            TimeLimit = settings.One(Setting.TimeLimit) switch
            {
                null => null,
                "none" => Timeout.InfiniteTimeSpan,
                var text
                    when new Clock(TimeUnit.Second, null).TrySetting(text, out Rational seconds) && seconds.Sign >= 0 =>
                    TimeSpan.FromSeconds((double)Rational.Min(seconds, 1_000_000_000)),
                var text => throw settings.Refuse(
                    Setting.TimeLimit,
                    $"Expected seconds, zero or more, or none, but found {Quote(text)}."
                ),
            },
        };

    // An objective that is just one agent's name needs no brackets.
    private Objective ParseObjective(string text, JobList list) =>
        Objective.Parse(
            agents.Of(text) is var name && list.Agents.Contains(name) && !name.All(char.IsLetter)
                ? $"[{name.Replace("]", "]]", StringComparison.Ordinal)}]"
                : text
        );

    private Problem WithLimits(Problem problem)
    {
        var limits = new Dictionary<string, Rational>();
        foreach ((string agent, string limit) in settings.Limits)
        {
            limits[agents.Of(agent)] =
                Rational.TryParse(limit, out Rational value)
                || (limit.Any(char.IsLetter) && clock.TrySetting(limit.Trim(), out value))
                    ? value
                    : throw settings.Refuse(
                        Setting.Limit,
                        $"Expected a number such as 12.5 for {Quote(agent)}, but found {Quote(limit)}."
                    );
        }

        return problem with
        {
            Limits = limits,
        };
    }

    private Problem WithChangeovers(Problem problem)
    {
        var times = new Dictionary<(string, string), Rational>();
        foreach (string[] entry in settings.Changeovers)
        {
            times[(families.Of(entry[0]), families.Of(entry[1]))] = Duration(Setting.Changeovers, entry[2]) ?? 0;
        }

        return problem with
        {
            Changeovers = times,
        };
    }

    private long? Whole(Setting setting) =>
        settings.One(setting) is not { } text ? null
        : Rational.TryParse(text, out Rational number) && number.IsLong(out long whole) ? whole
        : throw settings.Refuse(setting, $"Expected a whole number, but found {Quote(text)}.");

    private Rational? Duration(Setting setting, string? text) =>
        text is null ? null
        : clock.TrySetting(text.Trim(), out Rational duration) ? duration
        : throw settings.Refuse(
            setting,
            clock.Unit is null && DurationText.TryRead(text, '.', out _)
                ? $"{Quote(text)} has a unit, but the list's durations have none. Give a bare number, or add --unit."
                : $"Expected a time such as 0.5 or \"30 min\", but found {Quote(text)}."
        );
}
