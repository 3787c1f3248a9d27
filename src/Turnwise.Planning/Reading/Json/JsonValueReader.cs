using System.Text.Json;
using Turnwise.Formats;
using Turnwise.Messages;

namespace Turnwise.Planning.Reading.Json;

/// <summary>Takes values of the expected kinds out of one JSON document, and refuses others by their path.</summary>
/// <param name="document">What messages call the document.</param>
internal sealed class JsonValueReader(string document)
{
    public const string RootPath = "";

    public JsonElement.ObjectEnumerator Properties(JsonElement value, string path)
    {
        if (value.ValueKind != JsonValueKind.Object)
        {
            throw Unexpected(path, JsonMessages.AJsonObject(), value);
        }

        return value.EnumerateObject();
    }

    /// <summary>A string, or a number as it is written.</summary>
    public string Text(JsonElement value, string path)
    {
        if (value.ValueKind is not (JsonValueKind.String or JsonValueKind.Number))
        {
            throw Unexpected(path, JsonMessages.AJsonScalar(), value);
        }

        return value.ToString();
    }

    /// <summary>The text under an object's key, which may be absent or null.</summary>
    public string TextOrEmpty(JsonElement entry, string key) =>
        entry.TryGetProperty(key, out JsonElement value) && value.ValueKind != JsonValueKind.Null
            ? Text(value, key)
            : "";

    /// <summary>The texts of an array, or the one text that stands in its place.</summary>
    public string[] Texts(JsonElement value, string path) =>
        value.ValueKind == JsonValueKind.Array
            ? [.. value.EnumerateArray().Select(item => Text(item, path))]
            : [Text(value, path)];

    /// <summary>Refuses a problem or a result that states another version than ours.</summary>
    public void RequireVersion(JsonElement root)
    {
        if (
            root.ValueKind != JsonValueKind.Object
            || !root.TryGetProperty(JsonProblem.VersionKey, out JsonElement stated)
        )
        {
            return;
        }

        if (!Rational.TryParse(stated.ToString(), out Rational version) || version != JsonProblem.Version)
        {
            Message complaint = JsonMessages.UnknownJsonVersion(stated.GetRawText(), JsonProblem.Version);
            throw Refuse(JsonProblem.VersionKey, complaint);
        }
    }

    public InputException Unexpected(string path, Message expected, JsonElement found) =>
        Refuse(path, JsonMessages.UnexpectedJsonValue(expected, found.GetRawText()));

    public InputException UnknownKey(string path, string key, string[] known) =>
        Refuse(path, JsonMessages.UnknownJsonKey(key, known));

    public InputException Refuse(string path, Message complaint)
    {
        Message reason =
            path == RootPath
                ? JsonMessages.FaultInJsonDocument(document, complaint)
                : JsonMessages.FaultAtJsonPath(document, path, complaint);
        return new InputException(reason);
    }
}
