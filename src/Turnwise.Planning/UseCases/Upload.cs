using System.Text.Json;
using Turnwise.Formats;
using Turnwise.Formats.Tables;
using Turnwise.Planning.Reading;
using Turnwise.Planning.Reading.Columns;
using Turnwise.Planning.Reading.Json;
using Turnwise.Planning.Reading.SecondFiles;
using Turnwise.Planning.Settings;

namespace Turnwise.Planning.UseCases;

/// <summary>
/// What the page sends with every request: the user's file, whole, and the form's settings. The settings that a JSON
/// problem brings are not applied, since the page copies them into its form once.
/// </summary>
internal sealed class Upload(Source file, SettingValues settings, CancellationToken token)
{
    public NoticeList Notices { get; } = [];

    public static Upload Parse(ReadOnlyMemory<byte> body, CancellationToken token) =>
        new JsonText("The request", body).Read(root => FromJson(root, token));

    public Request Read() => Request.Read(Open(), settings, Notices, token);

    // The three steps of reading, for a preview that shows how far it got.
    public JobFile Open() => JobFile.Open(file, settings, Notices, token);

    public Layout FindLayout(JobFile opened) => Layout.Of(opened.Tables, settings, Notices);

    public Request Read(JobFile opened, Layout layout)
    {
        // A preview lacks the shop's settings, which the machines' own complete. So it only tells of their sheet.
        MachineFile.ReadSheet(opened.Tables, layout, settings, Notices);
        return Request.Read(layout, settings, Notices, token);
    }

    private static Upload FromJson(JsonElement root, CancellationToken token)
    {
        if (
            root.ValueKind != JsonValueKind.Object
            || !root.TryGetProperty("name", out JsonElement name)
            || !root.TryGetProperty("settings", out JsonElement settings)
            || !root.TryGetProperty("content", out JsonElement content)
            || !content.TryGetBytesFromBase64(out byte[]? bytes)
        )
        {
            throw new InputException(UseCaseMessages.UploadIsMalformed());
        }

        return new Upload(new Source(name.GetString() ?? "", bytes), new JsonSettingsReader("").Read(settings), token);
    }
}
