using System.Text.Json;
using Turnwise.Formats;
using Turnwise.Formats.Tables;
using Turnwise.Planning.Reading.Columns;
using Turnwise.Planning.Reading.Json;
using Turnwise.Planning.Reading.SecondFiles;
using Turnwise.Planning.Settings;

namespace Turnwise.Planning.Reading;

/// <summary>A job list or a JSON problem, opened but not yet understood.</summary>
/// <param name="Tables">Its tables, one of which holds the jobs.</param>
/// <param name="OwnSettings">The settings that it brings, if it is a JSON problem.</param>
internal sealed record JobFile(IReadOnlyList<Table> Tables, SettingValues? OwnSettings)
{
    public static JobFile Open(Source source, SettingValues settings, NoticeList notices, CancellationToken token)
    {
        var options = new OpenOptions(HeaderFinder.Default)
        {
            Encoding = settings.One(Setting.Encoding),
            IncludeHiddenSheets = settings.Has(Setting.Sheet),
            HiddenCells = settings.HiddenCells,
        };
        Document document = Document.Open(source, options, notices, token);
        return document.Json is { } json
            ? json.Read(root => FromJson(source.Name, root))
            : new JobFile(document.Tables, OwnSettings: null);
    }

    /// <summary>A problem's own settings fill the gaps in <paramref name="settings"/>.</summary>
    public static JobFile OpenWithOwnSettings(
        Source source,
        SettingValues settings,
        NoticeList notices,
        CancellationToken token
    )
    {
        JobFile file = Open(source, settings, notices, token);
        if (file.OwnSettings is not null)
        {
            settings.AddDefaults(file.OwnSettings);
        }

        return file;
    }

    /// <summary>Finds the table that holds the jobs, joins any second tables to it, and reads its header.</summary>
    public Layout FindLayout(SettingValues settings, NoticeList notices)
    {
        Layout layout = settings.Has(Setting.Join)
            ? TableJoin.Apply(Tables, settings, notices)
            : Layout.Of(Tables, settings, notices);
        layout.Sheets = [.. Tables.Select(table => table.Sheet).OfType<string>()];
        return layout;
    }

    private static JobFile FromJson(string name, JsonElement root)
    {
        SettingValues settings =
            root.ValueKind == JsonValueKind.Array
                ? new SettingValues(new SettingOrigin(name))
                : new JsonSettingsReader(name).Read(root);
        return new JobFile([new JsonJobsReader(name).Read(root)], settings);
    }
}
