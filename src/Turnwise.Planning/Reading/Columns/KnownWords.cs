namespace Turnwise.Planning.Reading.Columns;

/// <summary>
/// The words that are looked for in a list, other than the headers of each <see cref="Field"/>. Unless a list says
/// otherwise, they are as <see cref="HeaderText.Fold"/> gives them.
/// </summary>
internal static class KnownWords
{
    /// <summary>Headers that name the duration by little more than its unit.</summary>
    public static readonly string[] UnitsAsDurationHeaders =
    [
        "hours",
        "hrs",
        "minutes",
        "mins",
        "seconds",
        "runhours",
        "runhrs",
        "machinehours",
        "machinehrs",
        "小时",
        "分钟",
    ];

    /// <summary>What may stand in brackets after a duration's header without being a unit.</summary>
    public static readonly string[] ClockFormats = ["hmm", "hhmm", "hhmmss", "hmmss"];

    public static readonly string[] MachineHeaders =
    [
        "machine",
        "workcenter",
        "workcentre",
        "resource",
        "line",
        "maschine",
        "arbeitsplatz",
        "机器",
        "设备",
        "机台",
    ];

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
