using System.Text.Json;
using Turnwise.Messages;

namespace Turnwise.Formats.Tables;

/// <summary>UTF-8 that is meant to be JSON, and the name that messages call it by.</summary>
internal sealed class JsonText(string name, ReadOnlyMemory<byte> utf8)
{
    private static readonly JsonDocumentOptions Options = new()
    {
        AllowTrailingCommas = true,
        CommentHandling = JsonCommentHandling.Skip,
        AllowDuplicateProperties = false,
    };

    /// <summary>Parses the text and hands its value to <paramref name="read"/>, which must not keep it.</summary>
    public T Read<T>(Func<JsonElement, T> read)
    {
        try
        {
            using JsonDocument document = JsonDocument.Parse(utf8, Options);
            return read(document.RootElement);
        }
        catch (JsonException fault)
        {
            throw new InputException(Describe(fault));
        }
        catch (InvalidOperationException fault) when (IsFromParser(fault))
        {
            // Some faults, such as half of a surrogate pair, show only when a value is asked for.
            throw new InputException(TableMessages.InvalidJson(name, fault.Message));
        }
    }

    private static bool IsFromParser(Exception fault) =>
        fault.Source is { } library && library.StartsWith("System.Text.Json", StringComparison.Ordinal);

    private Message Describe(JsonException fault)
    {
        // The parser's own text ends with the place, counted from 0.
        string reason = fault.Message.Split(" LineNumber:")[0];
        return fault.LineNumber is long line
            ? TableMessages.InvalidJsonAt(name, line + 1, fault.BytePositionInLine + 1, reason)
            : TableMessages.InvalidJson(name, reason);
    }
}
