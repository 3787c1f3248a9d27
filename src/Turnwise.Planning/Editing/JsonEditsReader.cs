using System.Text.Json;
using Turnwise.Planning.Reading.Json;

namespace Turnwise.Planning.Editing;

/// <summary>Reads a shop's edits. <c>shop.js</c> describes their JSON.</summary>
/// <param name="document">What messages call the document.</param>
internal sealed class JsonEditsReader(string document)
{
    public const string Key = "edits";

    private readonly JsonValueReader _values = new(document);

    public ListEdits Read(JsonElement edits) =>
        new(List(edits, "jobs", ReadJob), List(edits, "added", ReadOrder), List(edits, "downtime", ReadDowntime));

    private JobEdit ReadJob(JsonElement edit) =>
        new(_values.TextOrEmpty(edit, "job"))
        {
            Duration = Text(edit, "duration"),
            Due = Text(edit, "due"),
            IsDone = edit.TryGetProperty("done", out JsonElement done) && done.ValueKind == JsonValueKind.True,
            DoneOn = Text(edit, "doneOn"),
            LockStart = Text(edit, "lockStart"),
            LockMachine = Text(edit, "lockMachine"),
            NotBefore = Text(edit, "notBefore"),
        };

    private AddedOrder ReadOrder(JsonElement order) =>
        new(
            _values.TextOrEmpty(order, "id"),
            _values.TextOrEmpty(order, "customer"),
            Text(order, "due"),
            Text(order, "family"),
            List(order, "steps", step => new AddedStep(Text(step, "machine"), _values.TextOrEmpty(step, "duration")))
        );

    private Downtime ReadDowntime(JsonElement down) =>
        new(Text(down, "machine"), _values.TextOrEmpty(down, "from"), _values.TextOrEmpty(down, "to"));

    private string? Text(JsonElement holder, string key) =>
        holder.TryGetProperty(key, out JsonElement value) && value.ValueKind != JsonValueKind.Null
            ? _values.Text(value, $"{Key}.{key}")
            : null;

    private List<T> List<T>(JsonElement holder, string key, Func<JsonElement, T> read)
    {
        if (!RequireObject(holder, Key).TryGetProperty(key, out JsonElement items))
        {
            return [];
        }

        string path = $"{Key}.{key}";
        if (items.ValueKind != JsonValueKind.Array)
        {
            throw _values.Unexpected(path, EditMessages.AListOfEdits(), items);
        }

        return [.. items.EnumerateArray().Select(item => read(RequireObject(item, path)))];
    }

    private JsonElement RequireObject(JsonElement value, string path) =>
        value.ValueKind == JsonValueKind.Object
            ? value
            : throw _values.Unexpected(path, JsonMessages.AJsonObject(), value);
}
