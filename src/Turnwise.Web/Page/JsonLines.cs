using System.Text.Json;
using Turnwise.Formats.Output;

namespace Turnwise.Web.Page;

/// <summary>A response of one JSON object a line, each sent at once.</summary>
internal sealed class JsonLines(Stream stream)
{
    public void Send(Action<Utf8JsonWriter> writeProperties)
    {
        using (Utf8JsonWriter json = JsonOutput.CompactWriter(stream))
        {
            json.WriteStartObject();
            writeProperties(json);
            json.WriteEndObject();
        }

        stream.Write("\n"u8);
        stream.Flush();
    }
}
