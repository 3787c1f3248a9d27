using Turnwise.Planning.Settings;

namespace Turnwise.Planning.Reading.Columns;

/// <summary>
/// The words that are looked for in a list, other than the headers of each <see cref="Field"/>. Unless a list says
/// otherwise, they are as <see cref="HeaderText.Fold"/> gives them.
/// </summary>
internal static class KnownWords
{
    /// <summary>What may stand in brackets after a duration's header without being a unit.</summary>
    public static readonly string[] ClockFormats = ["hmm", "hhmm", "hhmmss", "hmmss"];

    /// <summary>As written: what stands in place of a machine where any will do.</summary>
    public static readonly string[] AnyMachine = ["-", "–", "*", "any", "Any", "ANY", "beliebig", "任意"];

    /// <summary>The names of a sheet that lists the machines.</summary>
    public static readonly string[] MachineSheets = ["machines", "maschinen", "机器", "设备", "機器", "設備"];

    /// <summary>Further headers of the names in a table of machines.</summary>
    public static readonly string[] NameHeaders = ["name", "id", "名称", "编号"];

    /// <summary>The headers of a table of machines, other than the settings' own names.</summary>
    public static readonly Dictionary<Setting, string[]> MachineSettingHeaders = new()
    {
        [Setting.Copies] = ["anzahl", "台数"],
        [Setting.MaintainEvery] = ["maintenanceinterval", "wartungsintervall", "保养间隔", "维护间隔"],
        [Setting.Maintenance] = ["maintenancetime", "maintenanceduration", "wartungsdauer", "保养时间", "维护时间"],
        [Setting.Changeover] = ["changeovertime", "umrüstzeit", "换型时间"],
        [Setting.Shifts] = ["shift", "workinghours", "schichten", "班次"],
        [Setting.Closed] = ["closures", "geschlossen"],
    };

    /// <summary>What takes a setting of the shop away from one machine.</summary>
    public static readonly string[] None = ["none", "keine", "kein", "无"];

    public static readonly string[] Yes = ["yes", "y", "true", "1", "x", "ja", "wahr", "是"];

    public static readonly string[] No = ["no", "n", "false", "0", "nein", "falsch", "否"];

    public static readonly string[] TotalLabels =
    [
        "total",
        "totals",
        "sum",
        "subtotal",
        "grandtotal",
        "summe",
        "gesamt",
        "gesamtsumme",
        "zwischensumme",
        "gesamtergebnis",
        "合计",
        "总计",
        "小计",
        "总和",
        "共计",
    ];

    /// <summary>As written: what German Excel puts after a group's name in its subtotal.</summary>
    public static readonly string[] SubtotalWords = ["Ergebnis"];

    /// <summary>As written: how a total's label ends in Chinese, which has no spaces to find a word by.</summary>
    public static readonly string[] TotalEndings = ["合计", "总计", "小计", "汇总"];

    /// <summary>As written: the first word of "Page 2 of 7", "Seite 2 von 7" and "第 2 页".</summary>
    public static readonly string[] PageWords = ["Page", "Seite", "第"];

    /// <summary>Whether the text is one of the words, without making a string of it.</summary>
    public static bool IsOneOf(ReadOnlySpan<char> text, string[] words)
    {
        foreach (string word in words)
        {
            if (text.SequenceEqual(word))
            {
                return true;
            }
        }

        return false;
    }
}
