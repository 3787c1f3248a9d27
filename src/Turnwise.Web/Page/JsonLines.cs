using System.Text.Json;
using Turnwise.Formats;
using Turnwise.Formats.Output;
using Turnwise.Planning.Views;

namespace Turnwise.Web.Page;

/// <summary>A response of one JSON object a line, each sent at once. Progress may be reported on any thread.</summary>
internal sealed class JsonLines(Stream stream, Wording wording) : IProgress<SolveProgress>
{
    private readonly Lock _writeLock = new();

    public void Report(SolveProgress value) =>
        Send(json => json.WriteString("progress", ProgressView.Describe(value, wording)));

    public void Send(Action<Utf8JsonWriter> writeProperties)
    {
        lock (_writeLock)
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
}
