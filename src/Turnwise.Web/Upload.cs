using System.Text.Json;
using Turnwise.Formats;
using Turnwise.Messages;
using Turnwise.Planning;
using Turnwise.Planning.Lists;
using Turnwise.Planning.Settings;
using Turnwise.Planning.Tables;

namespace Turnwise.Web;

/// <summary>What the page sends with every request: the user's file, whole, and the form's settings.</summary>
internal sealed class Upload
{
    private readonly Source _file;
    private readonly CancellationToken _token;

    public Upload(Turn turn)
    {
        _token = turn.Token;
        (_file, Settings) = new Document("The request", [], turn.Body).ReadJson(root =>
            root.ValueKind == JsonValueKind.Object
            && root.TryGetProperty("name", out JsonElement name)
            && root.TryGetProperty("settings", out JsonElement settings)
            && root.TryGetProperty("content", out JsonElement content)
            && content.TryGetBytesFromBase64(out byte[]? bytes)
                ? (new Source(name.GetString() ?? "", bytes), new JsonProblem("").Settings(settings))
                : throw new InputException("Expected a file's name and content, and settings.")
        );
    }

    public SettingValues Settings { get; }

    /// <summary>The settings that a JSON problem brings. The page copies them into its form once, so they are not applied here.</summary>
    public SettingValues? OwnSettings { get; private set; }

    public List<Message> Notices { get; } = [];

    public List<Table> Tables()
    {
        (List<Table> tables, OwnSettings) = Request.Open(_file, Settings, Notices, _token);
        return tables;
    }

    public Request Read(Layout? layout = null) =>
        Request.Read(layout ?? Layout.Of(Tables(), Settings, Notices), Settings, Notices, _token);
}
