using System.Text;

namespace Turnwise.Formats.Tables;

/// <summary>An input opened by what it holds, whatever its name: a JSON value, or one table for each sheet.</summary>
internal sealed class Document
{
    private Document(IReadOnlyList<Table> tables, JsonText? json = null)
    {
        Tables = tables;
        Json = json;
    }

    /// <summary>At least one, unless the input is JSON.</summary>
    public IReadOnlyList<Table> Tables { get; }

    public JsonText? Json { get; }

    private static ReadOnlySpan<byte> WhiteSpace => " \t\r\n"u8;

    public static Document Open(
        Source source,
        OpenOptions options,
        NoticeList notices,
        CancellationToken token = default
    )
    {
        if (source.Sheet is not { } sheet)
        {
            return OpenWhole(source, options, notices, token);
        }

        IReadOnlyList<Table> tables = OpenWhole(
            source,
            options with
            {
                IncludeHiddenSheets = true,
            },
            notices,
            token
        ).Tables;
        Table? named = tables.FirstOrDefault(table => sheet.Equals(table.Sheet, StringComparison.OrdinalIgnoreCase));
        if (named is null)
        {
            string[] names = [.. tables.Select(table => table.Sheet).OfType<string>()];
            throw new InputException(TableMessages.FileLacksSheet(source.Name, sheet, names));
        }

        return new Document([named]);
    }

    private static Document OpenWhole(Source source, OpenOptions options, NoticeList notices, CancellationToken token)
    {
        if (!source.MustBeJson && Workbook.IsWorkbook(source.Bytes.Span))
        {
            return new Document(Workbook.Read(source, options, token));
        }

        ForeignFiles.RefuseBySignature(source);
        ReadOnlyMemory<byte> utf8 = TextEncoding.ToUtf8(source, options, notices);
        ReadOnlySpan<byte> content = utf8.Span.TrimStart(WhiteSpace);
        if (content.IsEmpty)
        {
            throw new InputException(TableMessages.InputIsEmpty(source.Name));
        }

        if (source.MustBeJson || LooksLikeJson(content))
        {
            return new Document([], new JsonText(source.Name, utf8));
        }

        if (
            content.StartsWith("<"u8)
            && Markup.TryRead(source.Name, Encoding.UTF8.GetString(content), options, token) is { } tables
        )
        {
            return new Document(tables);
        }

        return new Document([DelimitedText.Read(source.Name, utf8, options.HeaderWords, notices)]);
    }

    // A bracket alone is not enough, since a header may be written as [Order].
    private static bool LooksLikeJson(ReadOnlySpan<byte> content)
    {
        if (content.StartsWith("["u8))
        {
            return StartsWithAny(content[1..].TrimStart(WhiteSpace), "{\"]"u8);
        }

        return content.StartsWith("{"u8);
    }

    private static bool StartsWithAny(ReadOnlySpan<byte> text, ReadOnlySpan<byte> characters) =>
        !text.IsEmpty && characters.Contains(text[0]);
}
