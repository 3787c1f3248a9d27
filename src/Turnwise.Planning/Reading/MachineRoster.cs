using System.Text.RegularExpressions;
using Turnwise.Messages;
using Turnwise.Planning.Reading.Columns;
using Turnwise.Planning.Settings;
using Turnwise.Problems;

namespace Turnwise.Planning.Reading;

/// <summary>Settles which machines the shop has, from the settings and from those that the jobs name.</summary>
internal sealed partial class MachineRoster(Job[] jobs, SettingValues settings)
{
    // Shorter names differ in one character without being misspelt.
    private const int MinMisspeltLength = 3;

    /// <summary>All machines, or none where the settings leave them to the jobs.</summary>
    public IReadOnlyList<MachineEntry> Entries()
    {
        if (SettingParser.MachineCount(settings, Setting.Machines) is int count)
        {
            return LikeMachines(count);
        }

        if (settings.Machines is not { } listed)
        {
            return [];
        }

        return listed.Source is null ? [.. listed.Entries, .. UnlistedMachines(listed)] : listed.Entries;
    }

    private static MachineEntry Plain(string name) => new(name, new SettingValues(), Copies: 1);

    /// <summary>The numbers and one-letter labels in "Lathe 12", "L2" and "PressA".</summary>
    [GeneratedRegex(@"\d+|(?<!\p{L})\p{L}(?!\p{L})|(?<=\p{Ll})\p{Lu}(?!\p{L})")]
    private static partial Regex Labels();

    private static bool DifferOnlyInLabels(string first, string second) =>
        HeaderText.Fold(first) != HeaderText.Fold(second)
        && HeaderText.Fold(Labels().Replace(first, "")) == HeaderText.Fold(Labels().Replace(second, ""));

    private static bool IsMistakenFor(string name, MachineEntry listed)
    {
        // "Lathe 4" is no further machine beside three copies of Lathe.
        if (DifferOnlyInLabels(name, listed.Name))
        {
            return listed.Copies > 1 && name.StartsWith(listed.Name, StringComparison.OrdinalIgnoreCase);
        }

        return Math.Max(name.Length, listed.Name.Length) >= MinMisspeltLength
            && Phrases.Nearest(name, [listed.Name]) is not null
            && Phrases.Nearest(listed.Name, [name]) is not null;
    }

    private MachineEntry[] LikeMachines(int count)
    {
        if (Array.Find(jobs, job => job.Machines.Count > 0) is { } job)
        {
            throw settings.Refuse(Setting.Machines, SettingMessages.ListNamesItsMachines(job.Machines[0]));
        }

        return [.. Enumerable.Range(1, count).Select(number => Plain($"M{number}"))];
    }

    private List<MachineEntry> UnlistedMachines(ListedMachines listed)
    {
        string[] named = [.. jobs.SelectMany(job => job.Machines).Distinct()];
        string[] unlisted = Array.FindAll(named, name => !listed.Contains(name));
        // The library refuses any past the limit.
        foreach (string name in unlisted.Take(MachineList.MaxMachines))
        {
            if (listed.Entries.FirstOrDefault(entry => IsMistakenFor(name, entry)) is { } meant)
            {
                throw RefuseAsUnknown(name, Phrases.DidYouMean(meant.Name));
            }
        }

        // The rows that a filter leaves out may be those that use a listed machine.
        if (unlisted.Length > 0 && !settings.Has(Setting.Where))
        {
            RequireAllUsed(listed, [.. named], unlisted);
        }

        return [.. unlisted.Select(Plain)];
    }

    /// <summary>A listed machine that no job names is likely the one that an unlisted name means.</summary>
    private void RequireAllUsed(ListedMachines listed, HashSet<string> named, string[] unlisted)
    {
        string[] unused =
        [
            .. listed.Entries.Where(entry => !entry.Names.Any(named.Contains)).Select(entry => entry.Name),
        ];
        if (unused.Length > 0)
        {
            string name = Phrases.Nearest(unused[0], unlisted) ?? unlisted[0];
            throw RefuseAsUnknown(name, Phrases.Suggest(name, unused));
        }
    }

    private InvalidProblemException RefuseAsUnknown(string name, string suggestion) =>
        new(
            SettingMessages.MachineIsNotListed(name, suggestion),
            Array.FindIndex(jobs, job => job.Machines.Contains(name)),
            nameof(Job.Machines)
        );
}
