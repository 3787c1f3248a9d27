using System.Text.Json;
using Turnwise.Formats;
using Turnwise.Formats.Tables;
using Turnwise.Planning.NextSteps;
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

    public Layout FindLayout(JobFile opened) => opened.FindLayout(settings, Notices);

    public Request Read(JobFile opened, Layout layout)
    {
        // A preview lacks the shop's settings, which the machines' own complete. So it only tells of their sheet.
        MachineFile.ReadSheet(opened.Tables, layout, settings, Notices);
        return Request.Read(layout, settings, Notices, token);
    }

    public NextStep? FindNextStep(JobFile opened, InputException refusal) =>
        new NextStepFinder(opened, settings, token).Find(refusal);

    private static Upload FromJson(JsonElement root, CancellationToken token)
    {
        Source file = FileIn(root);
        if (!root.TryGetProperty("settings", out JsonElement form))
        {
            throw new InputException(UseCaseMessages.UploadIsMalformed());
        }

        SettingValues settings = new JsonSettingsReader("").Read(form);
        if (root.TryGetProperty("tables", out JsonElement tables) && tables.ValueKind == JsonValueKind.Array)
        {
            foreach (Source table in tables.EnumerateArray().Select(FileIn))
            {
                AddJoinFile(table, settings);
            }
        }

        return new Upload(file, settings, token);
    }

    /// <summary>A second table is named by its file's name, or as FILE#SHEET.</summary>
    private static void AddJoinFile(Source table, SettingValues settings)
    {
        settings.JoinFiles[table.Name] = table;
        string prefix = $"{table.Name}#";
        foreach (
            string value in settings
                .All(Setting.Join)
                .Where(value => value.StartsWith(prefix, StringComparison.Ordinal))
        )
        {
            settings.JoinFiles[value] = table with { Sheet = value[prefix.Length..] };
        }
    }

    private static Source FileIn(JsonElement holder)
    {
        if (
            holder.ValueKind != JsonValueKind.Object
            || !holder.TryGetProperty("name", out JsonElement name)
            || name.ValueKind != JsonValueKind.String
            || !holder.TryGetProperty("content", out JsonElement content)
            || content.ValueKind != JsonValueKind.String
            || !content.TryGetBytesFromBase64(out byte[]? bytes)
        )
        {
            throw new InputException(UseCaseMessages.UploadIsMalformed());
        }

        return new Source(name.GetString() ?? "", bytes);
    }
}
