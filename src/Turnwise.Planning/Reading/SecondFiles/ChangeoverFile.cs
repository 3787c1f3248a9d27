using Turnwise.Formats;
using Turnwise.Formats.Tables;
using Turnwise.Planning.Reading.Json;
using Turnwise.Planning.Settings;

namespace Turnwise.Planning.Reading.SecondFiles;

/// <summary>Reads changeover times from a file of their own, into the setting that a JSON problem has inline.</summary>
internal static class ChangeoverFile
{
    public static void Read(Source source, SettingValues settings, NoticeList notices)
    {
        Document document = SecondFile.Open(source, settings, notices);
        List<ChangeoverEntry> entries = document.Json is { } json
            ? json.Read(root => new JsonSettingsReader(source.Name).ReadChangeovers(root, Setting.Changeovers.Name))
            : new ChangeoverTable(document.Tables[0], settings.StatedDecimalMark).Read();
        settings.SetChangeovers(entries);
    }
}
