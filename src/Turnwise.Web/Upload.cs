using System.Text.Json;
using Turnwise.Formats;
using Turnwise.Formats.Tables;
using Turnwise.Planning.Reading;
using Turnwise.Planning.Reading.Columns;
using Turnwise.Planning.Reading.Json;
using Turnwise.Planning.Settings;

namespace Turnwise.Web;

/// <summary>What the page sends with every request: the user's file, whole, and the form's settings.</summary>
internal sealed class Upload
{
    private readonly Source _file;
    private readonly CancellationToken _token;

    public Upload(Turn turn)
    {
        _token = turn.Token;
        (_file, Settings) = new JsonText("The request", turn.Body).Read(root =>
            root.ValueKind == JsonValueKind.Object
            && root.TryGetProperty("name", out JsonElement name)
            && root.TryGetProperty("settings", out JsonElement settings)
            && root.TryGetProperty("content", out JsonElement content)
            && content.TryGetBytesFromBase64(out byte[]? bytes)
                ? (new Source(name.GetString() ?? "", bytes), new JsonSettingsReader("").Read(settings))
                : throw new InputException("Expected a file's name and content, and settings.")
        );
    }

    public SettingValues Settings { get; }

    /// <summary>The settings that a JSON problem brings. The page copies them into its form once, so they are not applied here.</summary>
    public SettingValues? OwnSettings { get; private set; }

    public NoticeList Notices { get; } = [];

    public IReadOnlyList<Table> Tables()
    {
        JobFile file = JobFile.Open(_file, Settings, Notices, _token);
        OwnSettings = file.OwnSettings;
        return file.Tables;
    }

    public Request Read(Layout? layout = null) =>
        Request.Read(layout ?? Layout.Of(Tables(), Settings, Notices), Settings, Notices, _token);
}
