using System.Text.Json;
using Turnwise.Formats;
using Turnwise.Formats.Tables;
using Turnwise.Planning.Editing;
using Turnwise.Planning.NextSteps;
using Turnwise.Planning.Reading;
using Turnwise.Planning.Reading.Columns;
using Turnwise.Planning.Reading.Json;
using Turnwise.Planning.Reading.SecondFiles;
using Turnwise.Planning.Settings;

namespace Turnwise.Planning.UseCases;

/// <summary>
/// A shop, as the page sends it with every request: the user's file, whole, the form's settings, the planner's edits
/// and the chosen plan. The settings that a JSON problem brings are not applied, since the page copies them into its
/// form once.
/// </summary>
internal sealed class Upload(Source file, SettingValues settings, CancellationToken token)
{
    public NoticeList Notices { get; } = [];

    public ListEdits Edits { get; private init; } = ListEdits.None;

    public ChosenPlan? Plan { get; private init; }

    /// <summary>Those of a sheet beside the jobs, once a preview has read it.</summary>
    public ListedMachines? SheetMachines { get; private set; }

    public static Upload Parse(ReadOnlyMemory<byte> body, CancellationToken token) =>
        new JsonText("The request", body).Read(root => FromJson(root, document: "", token));

    public Request Read()
    {
        Plan?.ApplyTo(settings);
        return ListEditor.Apply(ReadUnedited(), Edits);
    }

    public Request ReadUnedited() => Request.Read(Open(), settings, Notices, token);

    /// <summary>Opens the list for the tool. The shop's settings and plan fill the gaps in its options.</summary>
    public JobFile OpenUnder(SettingValues options, NoticeList notices)
    {
        Plan?.ApplyTo(settings);
        options.AddDefaults(settings);
        foreach ((string name, Source table) in settings.JoinFiles)
        {
            options.JoinFiles.TryAdd(name, table);
        }

        return JobFile.Open(file, options, notices, token);
    }

    // The three steps of reading, for a preview that shows how far it got.
    public JobFile Open() => JobFile.Open(file, settings, Notices, token);

    public Layout FindLayout(JobFile opened) => opened.FindLayout(settings, Notices);

    public Request Read(JobFile opened, Layout layout)
    {
        // A preview lacks the shop's settings, which the machines' own complete. So it only tells of their sheet.
        SheetMachines = MachineFile.ReadSheet(opened.Tables, layout, settings, Notices);
        return Request.Read(layout, settings, Notices, token);
    }

    public NextStep? FindNextStep(JobFile opened, InputException refusal) =>
        new NextStepFinder(opened, settings, token).Find(refusal);

    /// <param name="root">The shop.</param>
    /// <param name="document">What messages call it. Empty for the page's own request.</param>
    /// <param name="token">Stops the reading of the list.</param>
    public static Upload FromJson(JsonElement root, string document, CancellationToken token)
    {
        Source file = FileIn(root);
        if (!root.TryGetProperty("settings", out JsonElement form))
        {
            throw new InputException(UseCaseMessages.UploadIsMalformed());
        }

        // On a later day, a setting may well be about a customer or a job that is gone.
        var reader = new JsonSettingsReader(document);
        bool isLaterDay = form.ValueKind == JsonValueKind.Object && form.TryGetProperty(Setting.Previous.Name, out _);
        SettingValues settings = isLaterDay ? reader.ReadSaved(form) : reader.Read(form);
        if (root.TryGetProperty("tables", out JsonElement tables) && tables.ValueKind == JsonValueKind.Array)
        {
            foreach (Source table in tables.EnumerateArray().Select(FileIn))
            {
                AddJoinFile(table, settings);
            }
        }

        return new Upload(file, settings, token)
        {
            Edits = root.TryGetProperty(JsonEditsReader.Key, out JsonElement edits)
                ? new JsonEditsReader(document).Read(edits)
                : ListEdits.None,
            Plan =
                root.TryGetProperty("plan", out JsonElement plan) && plan.ValueKind == JsonValueKind.Object
                    ? ChosenPlan.Read(plan, document)
                    : null,
        };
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
