using System.Text.Json;
using Turnwise.Formats;
using Turnwise.Planning.Reading.Json;
using Turnwise.Planning.Settings;

namespace Turnwise.Planning.Reading.SecondFiles;

/// <summary>Reads an order from JSON: the schedule of a result, the order of a problem, or a bare array.</summary>
internal sealed class JsonOrderReader(string document)
{
    private readonly JsonValueReader _values = new(document);

    /// <summary>The array from which each entry is read.</summary>
    public static JsonElement? FindList(JsonElement root)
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

    public List<OrderEntry> Read(JsonElement root)
    {
        _values.RequireVersion(root);
        if (FindList(root) is not { ValueKind: JsonValueKind.Array } list)
        {
            throw new InputException(SecondFileMessages.OrderJsonHasNoList(document));
        }

        List<OrderEntry> entries = [.. list.EnumerateArray().Select(ReadPlacedEntry)];
        return root.ValueKind == JsonValueKind.Object ? WithMachinesOf(root, entries) : entries;
    }

    private OrderEntry ReadPlacedEntry(JsonElement entry, int index) =>
        ReadEntry(entry) with
        {
            Place = EntryPlace.OfJsonEntry(document, index),
        };

    private OrderEntry ReadEntry(JsonElement entry)
    {
        if (entry.ValueKind != JsonValueKind.Object)
        {
            return OrderEntry.OfJob(_values.Text(entry, Setting.Order.Name));
        }

        EntryKind kind = _values.TextOrEmpty(entry, "type") switch
        {
            "maintenance" => EntryKind.Maintenance,
            "changeover" => EntryKind.Changeover,
            _ => EntryKind.Job,
        };
        return new OrderEntry(
            kind,
            Id: _values.TextOrEmpty(entry, "id"),
            End: _values.TextOrEmpty(entry, "end"),
            Step: _values.TextOrEmpty(entry, "step"),
            Machine: _values.TextOrEmpty(entry, "machine")
        );
    }

    /// <summary>A problem may give the machines of its order in a list of their own.</summary>
    private List<OrderEntry> WithMachinesOf(JsonElement problem, List<OrderEntry> entries)
    {
        string key = Setting.OrderMachines.Name;
        if (!problem.TryGetProperty(key, out JsonElement list) || list.ValueKind == JsonValueKind.Null)
        {
            return entries;
        }

        string[] machines = _values.Texts(list, key);
        if (machines.Length != entries.Count)
        {
            throw _values.Refuse(key, SettingMessages.OrderMachinesDoNotMatch(machines.Length, entries.Count));
        }

        return [.. entries.Zip(machines, (entry, machine) => entry with { Machine = machine })];
    }
}
