using Turnwise.Formats;
using Turnwise.Planning.Reading.Jobs;
using Turnwise.Planning.Settings;
using Turnwise.Problems;

namespace Turnwise.Planning.Reading;

/// <summary>
/// Sets aside what saved settings say of agents and jobs that today's list lacks. In any other setting, such a name is
/// a mistake, which the library refuses.
/// </summary>
internal sealed class SavedNames(ListedJobs listed, JobList jobs, SettingValues settings)
{
    private readonly List<GoneName> _gone = [];

    public IReadOnlyList<string> Focus => field ??= FindFocus();

    private Agents AgentsInFocus => field ??= Agents.Of(jobs, Focus);

    /// <summary>Whether an agent's own cost, or its limit, is to be passed on.</summary>
    public bool Keeps(Setting setting, string agent) =>
        !settings.IsSavedFor(setting, agent) || NoteUnlessKnown(setting, agent, IsKnown(listed.Agents.Of(agent)));

    /// <summary>Whether a pin of a job that the list lacks is to be passed on.</summary>
    public bool KeepsUnknownPin(string name) =>
        !settings.IsSaved(Setting.First) || NoteUnlessKnown(Setting.First, name, isKnown: false);

    /// <summary>The formula in which an agent that is gone costs 0. Null where it names no other.</summary>
    public string? Objective(string formula)
    {
        if (!settings.IsSaved(Setting.Objective))
        {
            return formula;
        }

        List<string> names = ObjectiveText.NamesIn(formula);
        var variables = new AgentVariables(AgentsInFocus);
        if (ObjectiveText.IsBareName(formula) && names.TrueForAll(name => variables.IndexOf(name) is null))
        {
            _gone.Add(new GoneName(Setting.Objective, formula.Trim()));
            return null;
        }

        HashSet<string> gone =
        [
            .. names.Where(name => !NoteUnlessKnown(Setting.Objective, name, variables.IndexOf(name) >= 0)),
        ];
        return ObjectiveText.WithoutAgents(formula, gone);
    }

    public void AddNotices(NoticeList notices)
    {
        foreach (IGrouping<Setting, string> names in _gone.Distinct().GroupBy(gone => gone.Setting, gone => gone.Name))
        {
            if (names.Key == Setting.First)
            {
                notices.Add(SavedSettingMessages.SavedPinsAreGone(names));
            }
            else if (names.Key == Setting.Objective)
            {
                notices.Add(SavedSettingMessages.SavedObjectiveLacksAgents(names));
            }
            else
            {
                notices.Add(SavedSettingMessages.SavedAgentsAreGone(names.Key, names));
            }
        }
    }

    private List<string> FindFocus()
    {
        List<string> focus = [.. settings.All(Setting.Focus).Select(listed.Agents.Of)];
        if (focus.Count == 0 || !settings.IsSaved(Setting.Focus))
        {
            return focus;
        }

        Agents all = Agents.Of(jobs, focus: []);
        return focus.FindAll(agent => NoteUnlessKnown(Setting.Focus, agent, all.Find(agent) is not null));
    }

    private bool IsKnown(string agent) => AgentsInFocus.Find(agent) is not null;

    /// <summary>Gives back whether the name is known.</summary>
    private bool NoteUnlessKnown(Setting setting, string name, bool isKnown)
    {
        if (!isKnown)
        {
            _gone.Add(new GoneName(setting, name));
        }

        return isKnown;
    }

    private sealed record GoneName(Setting Setting, string Name);
}
