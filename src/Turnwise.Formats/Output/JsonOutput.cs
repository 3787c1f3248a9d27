using System.Text.Encodings.Web;
using System.Text.Json;

namespace Turnwise.Formats.Output;

/// <summary>Writes JSON as a stream, with every number exact.</summary>
internal static class JsonOutput
{
    private const int FlushBytes = 64 * 1024;

    // Names stay readable. Control characters are escaped all the same, so the output is safe on a terminal.
    private static readonly JsonWriterOptions Compact = new()
    {
        NewLine = "\n",
        Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping,
        SkipValidation = true,
    };

    public static Utf8JsonWriter CompactWriter(Stream stream) => new(stream, Compact);

    public static Utf8JsonWriter IndentedWriter(Stream stream) => new(stream, Compact with { Indented = true });

    public static void WriteExactNumber(this Utf8JsonWriter json, string name, Rational value)
    {
        json.WritePropertyName(name);
        if (value.IsLong(out long whole))
        {
            json.WriteNumberValue(whole);
        }
        else
        {
            json.WriteRawValue(value.ToString(), skipInputValidation: true);
        }
    }

    public static void WriteStrings(this Utf8JsonWriter json, string name, IEnumerable<string> texts) =>
        json.WriteArray(name, texts, json.WriteStringValue);

    public static void WriteArray<T>(this Utf8JsonWriter json, string name, IEnumerable<T> items, Action<T> writeValue)
    {
        json.WriteStartArray(name);
        foreach (T item in items)
        {
            writeValue(item);
            json.FlushWhenFull();
        }

        json.WriteEndArray();
    }

    /// <summary>Writes an array with an object for each item.</summary>
    public static void WriteObjects<T>(
        this Utf8JsonWriter json,
        string name,
        IEnumerable<T> items,
        Action<T> writeProperties
    )
    {
        json.WriteArray(name, items, WriteObject);

        void WriteObject(T item)
        {
            json.WriteStartObject();
            writeProperties(item);
            json.WriteEndObject();
        }
    }

    /// <summary>Left to itself, the writer would hold the whole document in memory.</summary>
    public static void FlushWhenFull(this Utf8JsonWriter json)
    {
        if (json.BytesPending > FlushBytes)
        {
            json.Flush();
        }
    }
}
