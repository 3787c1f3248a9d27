using Turnwise.Planning.Reading.Jobs;
using Turnwise.Planning.Settings;
using Turnwise.Problems;

namespace Turnwise.Planning.Reading;

/// <summary>Reads the changeovers of the shop, or of one machine, into a problem.</summary>
internal sealed class ChangeoverBuilder(ListedJobs listed, SettingValues settings, Clock clock)
{
    /// <summary>Forbidding every unlisted change takes an entry for each pair of families.</summary>
    private const int MaxFamiliesUnderNever = 1000;

    private readonly SettingParser _parser = new(settings, clock);

    /// <param name="problem">The problem.</param>
    /// <param name="currentFamilies">The families that machines are set up for, which no job may have.</param>
    public Problem ApplyTo(Problem problem, IEnumerable<string> currentFamilies)
    {
        Dictionary<(string From, string To), Rational> times = [];
        HashSet<(string From, string To)> forbidden = [];
        foreach (ChangeoverEntry entry in settings.Changeovers)
        {
            (string From, string To) change = (listed.Families.Of(entry.From), listed.Families.Of(entry.To));
            if (ChangeoverEntry.IsNever(entry.Time))
            {
                forbidden.Add(change);
            }
            else
            {
                times[change] = _parser.Duration(Setting.Changeovers, entry.Time);
            }
        }

        bool forbidsTheRest = ChangeoverEntry.IsNever(settings.One(Setting.Changeover));
        if (forbidsTheRest)
        {
            forbidden.UnionWith(AllChanges(currentFamilies).Where(change => !times.ContainsKey(change)));
        }

        return problem with
        {
            Changeover = forbidsTheRest ? 0 : _parser.Duration(Setting.Changeover) ?? 0,
            Changeovers = times,
            ForbiddenChanges = [.. forbidden],
        };
    }

    private IEnumerable<(string From, string To)> AllChanges(IEnumerable<string> currentFamilies)
    {
        string[] families = [.. listed.Jobs.Select(job => job.Family ?? "").Distinct()];
        if (families.Length > MaxFamiliesUnderNever)
        {
            throw settings.Refuse(
                Setting.Changeover,
                SettingMessages.TooManyFamiliesForNever(families.Length, MaxFamiliesUnderNever)
            );
        }

        if (families is [""])
        {
            throw settings.Refuse(Setting.Changeover, MachineMessages.NoJobHasFamily());
        }

        return families
            .Union(currentFamilies)
            .SelectMany(from => families.Where(to => to != from).Select(to => (from, to)));
    }
}
