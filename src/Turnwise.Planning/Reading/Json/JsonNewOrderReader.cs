using System.Globalization;
using System.Text.Json;
using Turnwise.Planning.Reading.Columns;
using Turnwise.Planning.Settings;

namespace Turnwise.Planning.Reading.Json;

/// <summary>
/// Reads a new order as the command line has it, in texts of the form FIELD=VALUE. In JSON it may also be an object, or
/// an array with one for each step.
/// </summary>
internal sealed class JsonNewOrderReader(string document)
{
    private const char ChoiceSeparator = '|';

    private static readonly string Path = Setting.NewOrder.Name;

    private readonly JsonValueReader _values = new(document);

    public string[] Read(JsonElement order)
    {
        if (order.ValueKind == JsonValueKind.Object)
        {
            return [.. Cells(order)];
        }

        bool hasSteps =
            order.ValueKind == JsonValueKind.Array
            && order.EnumerateArray().Any(step => step.ValueKind == JsonValueKind.Object);
        if (!hasSteps)
        {
            return _values.Texts(order, Path);
        }

        return order.GetArrayLength() == 1 ? [.. Cells(order[0])] : [.. order.EnumerateArray().SelectMany(CellsOfStep)];
    }

    private static bool IsStep(string cell) =>
        cell.StartsWith($"{Field.Step.Name}=", StringComparison.OrdinalIgnoreCase);

    /// <summary>The step's number comes first, and is its place where it has none.</summary>
    private IEnumerable<string> CellsOfStep(JsonElement step, int index)
    {
        List<string> cells = [.. Cells(step)];
        string number = cells.Find(IsStep) ?? $"{Field.Step.Name}={(index + 1).ToString(CultureInfo.InvariantCulture)}";
        return cells.Where(cell => !IsStep(cell)).Prepend(number);
    }

    private IEnumerable<string> Cells(JsonElement job) =>
        _values
            .Properties(job, Path)
            .Where(cell => cell.Value.ValueKind != JsonValueKind.Null)
            .Select(cell => $"{cell.Name}={string.Join(ChoiceSeparator, Parts(cell))}");

    private IEnumerable<string> Parts(JsonProperty cell)
    {
        string path = $"{Path}.{cell.Name}";
        if (cell.NameEquals(Field.Durations.JsonName))
        {
            return _values
                .Properties(cell.Value, path)
                .Select(machine => $"{machine.Name}{MachineCell.DurationSign}{_values.Text(machine.Value, path)}");
        }

        return _values.Texts(cell.Value, path);
    }
}
