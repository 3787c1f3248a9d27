using System.Text.Json;
using Turnwise.Formats;
using Turnwise.Planning.Reading.Json;
using Turnwise.Planning.Settings;

namespace Turnwise.Planning.Reading.SecondFiles;

/// <summary>Reads an order from JSON: the schedule of a result, the order of a problem, or a bare array.</summary>
internal sealed class JsonOrderReader(string document)
{
    private readonly JsonValueReader _values = new(document);

    public List<OrderEntry> Read(JsonElement root)
    {
        _values.RequireVersion(root);
        if (FindList(root) is not { ValueKind: JsonValueKind.Array } list)
        {
            throw new InputException(SecondFileMessages.OrderJsonHasNoList(document));
        }

        return [.. list.EnumerateArray().Select(ReadEntry)];
    }

    private static JsonElement? FindList(JsonElement root)
    {
        if (root.ValueKind != JsonValueKind.Object)
        {
            return root;
        }

        if (root.TryGetProperty("schedule", out JsonElement schedule))
        {
            return schedule;
        }

        return root.TryGetProperty(Setting.Order.Name, out JsonElement order) ? order : null;
    }

    private OrderEntry ReadEntry(JsonElement entry)
    {
        if (entry.ValueKind != JsonValueKind.Object)
        {
            return OrderEntry.OfJob(_values.Text(entry, Setting.Order.Name));
        }

        EntryKind kind = TextOrEmpty(entry, "type") switch
        {
            "maintenance" => EntryKind.Maintenance,
            "changeover" => EntryKind.Changeover,
            _ => EntryKind.Job,
        };
        return new OrderEntry(kind, TextOrEmpty(entry, "id"), TextOrEmpty(entry, "end"));
    }

    private string TextOrEmpty(JsonElement entry, string key) =>
        entry.TryGetProperty(key, out JsonElement value) ? _values.Text(value, key) : "";
}
