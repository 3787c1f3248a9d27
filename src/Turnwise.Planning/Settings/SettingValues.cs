using Turnwise.Formats;
using Turnwise.Formats.Cells;
using Turnwise.Formats.Tables;
using Turnwise.Messages;

namespace Turnwise.Planning.Settings;

/// <summary>A setting's value of the form NAME=VALUE.</summary>
internal sealed record NamedValue(string Name, string Value);

/// <summary>The time from one family to another, as text.</summary>
internal sealed record ChangeoverEntry(string From, string To, string Time)
{
    /// <summary>The time of a change that is forbidden.</summary>
    public const string Never = "never";

    public static bool IsNever(string? time) => Never.Equals(time?.Trim(), StringComparison.OrdinalIgnoreCase);
}

/// <summary>Settings as text, before they meet a job list.</summary>
internal sealed partial class SettingValues(SettingOrigin origin)
{
    private readonly Dictionary<Setting, Given> _given = [];

    // The origin of a JSON problem's own settings, once those lie under these.
    private SettingOrigin? _defaultsOrigin;

    public SettingValues()
        : this(SettingOrigin.CommandLine) { }

    public Dictionary<string, string> AgentCosts { get; } = new(StringComparer.OrdinalIgnoreCase);

    public Dictionary<string, string> Limits { get; } = new(StringComparer.OrdinalIgnoreCase);

    public List<ChangeoverEntry> Changeovers { get; } = [];

    /// <summary>Where each job of the order to check stands in its file. Empty where it comes from none.</summary>
    public List<EntryPlace> OrderPlaces { get; } = [];

    /// <summary>
    /// The files to join that the command line or its saved settings name. A problem can have none opened.
    /// </summary>
    public Dictionary<string, Source> JoinFiles { get; } = [];

    /// <summary>The previous plan, where it comes as a file. Otherwise the setting holds it as JSON.</summary>
    public Source? PreviousFile { get; set; }

    /// <summary>The machines, where they are listed and not just counted.</summary>
    public ListedMachines? Machines { get; set; }

    public bool GivesMachines => Machines is not null || Has(Setting.Machines);

    /// <summary>These settings, and then each listed machine's own.</summary>
    public IEnumerable<SettingValues> ShopAndMachines =>
        (Machines?.Entries ?? []).Select(machine => machine.Settings).Prepend(this);

    public WearCount WearCount =>
        One(Setting.Count) switch
        {
            "pieces" => WearCount.Pieces,
            "time" => WearCount.Time,
            _ => WearCount.Jobs,
        };

    /// <summary>Whether any machine does.</summary>
    public bool CountsPieces => ShopAndMachines.Any(own => own.WearCount == WearCount.Pieces);

    /// <summary>Whether any machine does.</summary>
    public bool UsesFamilies =>
        ShopAndMachines.Any(own =>
            own.Has(Setting.Changeover) || own.Changeovers.Count > 0 || own.IsOn(Setting.MaintainOnChange)
        );

    public DecimalMark? StatedDecimalMark =>
        One(Setting.Decimal) switch
        {
            null => null,
            "point" => DecimalMark.Point,
            _ => DecimalMark.Comma,
        };

    public DateOrder? StatedDateOrder =>
        One(Setting.DateOrder) switch
        {
            null => null,
            "dmy" => DateOrder.DayFirst,
            _ => DateOrder.MonthFirst,
        };

    public HiddenCells HiddenCells =>
        One(Setting.Hidden) switch
        {
            "skip" => HiddenCells.LeaveOut,
            "skip-rows" => HiddenCells.LeaveOutRows,
            _ => HiddenCells.Read,
        };

    private SettingOrigin Origin => origin;

    public bool Has(Setting setting) => All(setting).Count > 0;

    /// <summary>Whether the setting is given, even if with no value.</summary>
    public bool Mentions(Setting setting) => _given.ContainsKey(setting);

    public IReadOnlyList<string> All(Setting setting) =>
        _given.TryGetValue(setting, out Given? given) ? given.Values : [];

    /// <summary>The last value, if there is any.</summary>
    public string? One(Setting setting) => Has(setting) ? All(setting)[^1] : null;

    public bool IsOn(Setting setting) => One(setting) == "true";

    public List<NamedValue> NamedValues(Setting setting)
    {
        List<NamedValue> values = [];
        foreach (string text in All(setting))
        {
            if (text.Split('=', 2, StringSplitOptions.TrimEntries) is not [var name, var value])
            {
                throw Refuse(setting, SettingMessages.NotOfTheForm(setting.Placeholder, text));
            }

            values.Add(new NamedValue(name, value));
        }

        return values;
    }

    /// <summary>Replaces a setting's values. A choice is checked, and kept in its standard spelling.</summary>
    public void Set(Setting setting, params IReadOnlyList<string> values)
    {
        if (setting.Choices.Length > 0)
        {
            values = [.. values.Select(typed => StandardChoice(setting, typed))];
        }

        _given[setting] = new Given(values, origin);
    }

    public void SetChangeovers(IEnumerable<ChangeoverEntry> entries)
    {
        Changeovers.AddRange(entries);
        Set(Setting.Changeovers);
    }

    /// <summary>Takes AGENT=VALUE for the cost or the limit, or else a cost for all agents.</summary>
    public void SetForAgent(Setting setting, string text)
    {
        // A name may hold =, and a value never does.
        int equals = text.LastIndexOf('=');
        if (equals < 0)
        {
            SetForAllAgents(setting, text);
            return;
        }

        string agent = text[..equals].Trim();
        Dictionary<string, string> byAgent = setting == Setting.Cost ? AgentCosts : Limits;
        if (!byAgent.TryAdd(agent, text[(equals + 1)..]))
        {
            throw Refuse(setting, SettingMessages.GivenTwiceForAgent(agent));
        }
    }

    /// <summary>
    /// Takes over those of a file's settings that these lack. A cost for all agents replaces the file's costs for
    /// single ones too.
    /// </summary>
    public void AddDefaults(SettingValues file)
    {
        if (!Has(Setting.Cost))
        {
            AddMissing(AgentCosts, file.AgentCosts);
        }

        bool givesMachines = GivesMachines;
        AddMissing(_given, file._given.Where(given => given.Key != Setting.Machines || !givesMachines));
        if (!givesMachines)
        {
            Machines = file.Machines;
        }

        AddMissing(Limits, file.Limits);
        if (Changeovers.Count == 0)
        {
            Changeovers.AddRange(file.Changeovers);
        }

        _defaultsOrigin = file.Origin;
    }

    /// <summary>Settings to try out changes on.</summary>
    public SettingValues Copy()
    {
        var copy = new SettingValues(origin);
        copy.AddDefaults(this);
        AddMissing(copy.JoinFiles, JoinFiles);
        copy.PreviousFile = PreviousFile;
        copy._defaultsOrigin = _defaultsOrigin;
        copy.HasSavedMachineList = HasSavedMachineList;
        copy._savedCosts.UnionWith(_savedCosts);
        copy._savedLimits.UnionWith(_savedLimits);
        return copy;
    }

    /// <summary>An offer of a value. It is a key where the setting belongs in a JSON document.</summary>
    public SettingReference Offer(Setting setting, string text)
    {
        SettingReference offer =
            setting.Kind == SettingKind.Flag ? setting.Reference with { Text = text } : setting.Offer(text);
        return offer with { IsKey = OriginOf(setting).Document is not null };
    }

    /// <summary>A machine's own settings, with the shop's for those that it does not mention.</summary>
    public SettingValues Over(SettingValues shop)
    {
        var resolved = new SettingValues(
            origin == SettingOrigin.CommandLine ? shop.OriginOf(Setting.Machines) : origin
        );
        AddMissing(resolved._given, _given);
        AddMissing(resolved._given, shop._given);
        resolved.Changeovers.AddRange(Mentions(Setting.Changeovers) ? Changeovers : shop.Changeovers);
        return resolved;
    }

    /// <summary>A refusal that names the setting as it was given.</summary>
    public InputException Refuse(Setting setting, Message complaint) => Refuse(OriginOf(setting), setting, complaint);

    private static InputException Refuse(SettingOrigin from, Setting setting, Message complaint) =>
        new(from.Blame(setting, complaint)) { Setting = from.Holder(setting).Name };

    private static void AddMissing<TKey, TValue>(
        Dictionary<TKey, TValue> values,
        IEnumerable<KeyValuePair<TKey, TValue>> defaults
    )
        where TKey : notnull
    {
        foreach ((TKey key, TValue value) in defaults)
        {
            values.TryAdd(key, value);
        }
    }

    private SettingOrigin OriginOf(Setting setting)
    {
        if (_given.TryGetValue(setting, out Given? given))
        {
            return given.Origin;
        }

        return origin == SettingOrigin.CommandLine ? _defaultsOrigin ?? origin : origin;
    }

    private string StandardChoice(Setting setting, string typed)
    {
        string? choice = Array.Find(setting.Choices, known => known.Equals(typed, StringComparison.OrdinalIgnoreCase));
        if (choice is null && setting == Setting.Unit)
        {
            choice = TimeUnit.Find(typed)?.Name;
        }

        return choice ?? throw Refuse(origin, setting, SettingMessages.NotAChoice(setting.Choices, typed));
    }

    private void SetForAllAgents(Setting setting, string text)
    {
        if (setting != Setting.Cost)
        {
            throw Refuse(setting, SettingMessages.NotOfTheForm(setting.Placeholder, text));
        }

        if (Has(setting))
        {
            throw Refuse(setting, SettingMessages.CommonCostGivenTwice());
        }

        Set(setting, text);
    }

    private sealed record Given(IReadOnlyList<string> Values, SettingOrigin Origin);
}
