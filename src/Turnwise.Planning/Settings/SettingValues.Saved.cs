using Turnwise.Formats.Cells;

namespace Turnwise.Planning.Settings;

// Settings that were saved on another day, which lie under all others.
internal sealed partial class SettingValues
{
    private readonly HashSet<string> _savedCosts = new(StringComparer.OrdinalIgnoreCase);
    private readonly HashSet<string> _savedLimits = new(StringComparer.OrdinalIgnoreCase);

    /// <summary>Whether the machines are listed, and only by saved settings.</summary>
    public bool HasSavedMachineList { get; private set; }

    public bool IsSaved(Setting setting) => OriginOf(setting).IsSaved;

    /// <summary>Whether an agent's own cost, or its limit, is a saved one.</summary>
    public bool IsSavedFor(Setting setting, string agent) =>
        origin.IsSaved || (setting == Setting.Cost ? _savedCosts : _savedLimits).Contains(agent);

    /// <summary>Takes over one saved setting, unless it is given.</summary>
    public void AddSaved(SettingValues saved, Setting setting)
    {
        if (saved._given.TryGetValue(setting, out Given? given))
        {
            _given.TryAdd(setting, given);
        }
    }

    /// <summary>Takes over all saved settings that these lack. Columns are taken field by field.</summary>
    public void AddSaved(SettingValues saved)
    {
        if (!Has(Setting.Cost))
        {
            _savedCosts.UnionWith(saved.AgentCosts.Keys.Where(agent => !AgentCosts.ContainsKey(agent)));
        }

        // So that a bad limit is blamed on the file.
        if (Limits.Count == 0 && saved.Limits.Count > 0)
        {
            _given[Setting.Limit] = new Given([], saved.Origin);
        }

        _savedLimits.UnionWith(saved.Limits.Keys.Where(agent => !Limits.ContainsKey(agent)));
        HasSavedMachineList = !GivesMachines && saved.Machines is not null;
        AddSavedColumns(saved);

        // What is given nowhere is still asked for as an option, or as a key of the problem.
        SettingOrigin? defaultsOrigin = _defaultsOrigin;
        AddDefaults(saved);
        _defaultsOrigin = defaultsOrigin;
    }

    private static bool AreAlike(string name, string other) =>
        string.Equals(Letters(name), Letters(other), StringComparison.OrdinalIgnoreCase);

    private static string Letters(string name) => string.Concat(NameText.Standard(name).Where(char.IsLetterOrDigit));

    private void AddSavedColumns(SettingValues saved)
    {
        if (!Has(Setting.Column))
        {
            return;
        }

        List<NamedValue> chosen = NamedValues(Setting.Column);
        IEnumerable<string> others = saved
            .NamedValues(Setting.Column)
            .Where(choice => !chosen.Exists(own => Replaces(own, choice)))
            .Select(choice => $"{choice.Name}={choice.Value}");
        Given given = _given[Setting.Column];
        _given[Setting.Column] = given with { Values = [.. others, .. given.Values] };

        static bool Replaces(NamedValue own, NamedValue choice) =>
            AreAlike(own.Name, choice.Name) || (own.Value != "" && AreAlike(own.Value, choice.Value));
    }
}
