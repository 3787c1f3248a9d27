using System.Text.Json;
using Turnwise.Formats.Tables;

namespace Turnwise.Planning.Reading.Json;

/// <summary>Reads a second table that is written as an array of objects, one for each row.</summary>
internal sealed class JsonTableReader(string document)
{
    private const int HeaderRowNumber = 0;

    private readonly JsonValueReader _values = new(document);

    /// <summary>
    /// The values of a setting whose tables are inline. Each stays JSON text on one line, which a form can hold like
    /// any other value.
    /// </summary>
    public string[] Texts(JsonElement value, string path)
    {
        if (value.ValueKind != JsonValueKind.Array)
        {
            return [_values.Text(value, path)];
        }

        bool isOneTable = value.GetArrayLength() > 0 && value[0].ValueKind == JsonValueKind.Object;
        IEnumerable<JsonElement> tables = isOneTable ? [value] : value.EnumerateArray();
        return
        [
            .. tables.Select(table =>
                table.ValueKind == JsonValueKind.Array
                    ? table.GetRawText().Replace('\n', ' ').Replace('\r', ' ')
                    : _values.Text(table, path)
            ),
        ];
    }

    public Table Read(JsonElement rows)
    {
        if (rows.ValueKind != JsonValueKind.Array)
        {
            throw _values.Unexpected(JsonValueReader.RootPath, JsonMessages.AJsonTable(), rows);
        }

        string[] headers = [.. rows.EnumerateArray().SelectMany((row, index) => KeysOf(row, index + 1)).Distinct()];
        var table = new Table(document);
        foreach (string header in headers)
        {
            table.Add(header);
        }

        table.EndRow(HeaderRowNumber);
        foreach ((int index, JsonElement row) in rows.EnumerateArray().Index())
        {
            foreach (string header in headers)
            {
                bool isNumber =
                    row.TryGetProperty(header, out JsonElement cell) && cell.ValueKind == JsonValueKind.Number;
                table.Add(_values.TextOrEmpty(row, header), isNumber ? CellKind.Number : CellKind.Text);
            }

            table.EndRow(index + 1);
        }

        return table;
    }

    private IEnumerable<string> KeysOf(JsonElement row, int number) =>
        _values.Properties(row, $"row {number}").Select(property => property.Name);
}
