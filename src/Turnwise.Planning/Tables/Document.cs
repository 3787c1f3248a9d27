using System.Text.Json;
using Turnwise.Formats;
using Turnwise.Messages;
using Turnwise.Planning.Settings;

namespace Turnwise.Planning.Tables;

/// <summary>An input opened by what it holds, whatever its name: a JSON value, or one table per sheet.</summary>
internal sealed class Document(string name, List<Table> tables, ReadOnlyMemory<byte>? json = null)
{
    public string Name => name;

    public List<Table> Tables => tables;

    public bool IsJson => json is not null;

    public static Document Open(
        Source source,
        SettingValues settings,
        List<Message> notices,
        CancellationToken token = default
    )
    {
        if (!source.MustBeJson && Workbook.Is(source.Bytes.Span))
        {
            return new(source.Name, Workbook.Read(source, hiddenToo: settings.Has(Setting.Sheet), token));
        }

        ReadOnlyMemory<byte> text = TextEncoding.ToUtf8(source, settings.One(Setting.Encoding), notices);
        ReadOnlySpan<byte> start = text.Span.TrimStart(" \t\r\n"u8);
        bool isJson =
            start is [(byte)'{', ..]
            || (
                start is [(byte)'[', .. var rest]
                && rest.TrimStart(" \t\r\n"u8) is [(byte)'{' or (byte)'"' or (byte)']', ..]
            )
            || source.MustBeJson;
        return start.IsEmpty ? throw new InputException($"{source.Name} is empty.")
            : isJson ? new(source.Name, [], text)
            : start is [(byte)'<', (byte)'?' or (byte)'!' or (byte)'h' or (byte)'H' or (byte)'t', ..]
                ? throw new InputException(
                    $"{source.Name} is a web page or XML, not a table. Open it in Excel and save it as .xlsx or CSV."
                )
            : new(source.Name, [DelimitedText.Read(source.Name, text)]);
    }

    /// <summary>Parses the JSON and hands it to <paramref name="read"/>.</summary>
    public T ReadJson<T>(Func<JsonElement, T> read)
    {
        try
        {
            using JsonDocument document = JsonDocument.Parse(
                json!.Value,
                new JsonDocumentOptions
                {
                    AllowTrailingCommas = true,
                    CommentHandling = JsonCommentHandling.Skip,
                    AllowDuplicateProperties = false,
                }
            );
            return read(document.RootElement);
        }
        catch (JsonException fault)
        {
            string place = fault.LineNumber is long line
                ? $", line {line + 1}, column {fault.BytePositionInLine + 1}"
                : "";
            throw new InputException(
                $"{name}{place}: this is not valid JSON. {fault.Message.Split(" LineNumber:")[0]}"
            );
        }
        catch (InvalidOperationException fault)
            when (fault.Source?.StartsWith("System.Text.Json", StringComparison.Ordinal) == true)
        {
            throw new InputException($"{name}: this is not valid JSON. {fault.Message}");
        }
    }
}
