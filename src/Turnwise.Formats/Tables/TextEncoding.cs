using System.Text;
using System.Text.Unicode;

namespace Turnwise.Formats.Tables;

/// <summary>Turns the bytes of a text file into UTF-8, and says so where it had to guess.</summary>
internal static class TextEncoding
{
    // The mark of UTF-32 begins with that of UTF-16, and so is tried first.
    private static readonly ByteOrderMark[] ByteOrderMarks =
    [
        new(EncodingNames.Utf8, [0xEF, 0xBB, 0xBF]),
        new("utf-32", [0xFF, 0xFE, 0, 0]),
        new("utf-16", [0xFF, 0xFE]),
        new("utf-16BE", [0xFE, 0xFF]),
    ];

    /// <summary>A byte order mark decides, then the encoding that the user states, then the bytes themselves.</summary>
    public static ReadOnlyMemory<byte> ToUtf8(Source source, OpenOptions options, NoticeList notices)
    {
        Encoding? stated = options.Encoding is null ? null : EncodingNames.Find(options.Encoding);
        ByteOrderMark? mark = Array.Find(ByteOrderMarks, known => source.Bytes.Span.StartsWith(known.Bytes));
        if (mark is not null)
        {
            ReadOnlyMemory<byte> text = source.Bytes[mark.Bytes.Length..];
            return mark.Encoding == EncodingNames.Utf8 && Utf8.IsValid(text.Span)
                ? RequireText(source.Name, text)
                : Transcode(source.Name, text.Span, EncodingNames.Find(mark.Encoding));
        }

        ReadOnlySpan<byte> bytes = source.Bytes.Span;
        if (stated is not null)
        {
            return Transcode(source.Name, bytes, stated);
        }

        if (EncodingGuesser.UnmarkedUtf16(bytes) is { } utf16)
        {
            return Transcode(source.Name, bytes, EncodingNames.Find(utf16));
        }

        if (Utf8.IsValid(bytes))
        {
            return RequireText(source.Name, source.Bytes);
        }

        if (EncodingGuesser.IsDamagedUtf8(bytes))
        {
            // This fails, and names the line of the bad byte.
            return Transcode(source.Name, bytes, EncodingNames.Find(EncodingNames.Utf8));
        }

        if (LegacyEncoding(Markup.DeclaredEncoding(bytes)) is { } declared)
        {
            return Transcode(source.Name, bytes, declared);
        }

        string codePage =
            options.LikelyEncoding is { } likely && LegacyEncoding(likely) is not null
                ? likely
                : EncodingGuesser.LikeliestCodePage(bytes);
        notices.Add(TableMessages.GuessedEncoding(source.Name, codePage));
        return Transcode(source.Name, bytes, EncodingNames.Find(codePage));
    }

    /// <summary>Null for no name, an unknown one, and for Unicode, which the bytes would have shown.</summary>
    private static Encoding? LegacyEncoding(string? name)
    {
        Encoding? encoding = name is null ? null : EncodingNames.TryFind(name);
        return encoding is UTF8Encoding or UnicodeEncoding or UTF32Encoding or ASCIIEncoding ? null : encoding;
    }

    private static ReadOnlyMemory<byte> Transcode(string name, ReadOnlySpan<byte> bytes, Encoding encoding)
    {
        try
        {
            return RequireText(name, Encoding.UTF8.GetBytes(encoding.GetString(bytes)));
        }
        catch (DecoderFallbackException fault)
        {
            int line = LineAt(bytes, Math.Clamp(fault.Index, 0, bytes.Length));
            throw new InputException(TableMessages.NotInEncoding(name, line, encoding.WebName))
            {
                Setting = TableMessages.EncodingSetting.Name,
            };
        }
    }

    private static ReadOnlyMemory<byte> RequireText(string name, ReadOnlyMemory<byte> utf8)
    {
        int zero = utf8.Span.IndexOf((byte)0);
        if (zero >= 0)
        {
            throw new InputException(TableMessages.InputIsBinary(name, LineAt(utf8.Span, zero)));
        }

        return utf8;
    }

    private static int LineAt(ReadOnlySpan<byte> bytes, int index) => bytes[..index].Count((byte)'\n') + 1;

    private sealed record ByteOrderMark(string Encoding, byte[] Bytes);
}
