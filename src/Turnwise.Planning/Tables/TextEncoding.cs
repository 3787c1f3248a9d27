using System.Text;
using System.Text.Unicode;
using Turnwise.Formats;
using Turnwise.Messages;
using Turnwise.Planning.Lists;

namespace Turnwise.Planning.Tables;

/// <summary>Turns the bytes of a text file into UTF-8, and says so where it had to guess.</summary>
internal static class TextEncoding
{
    public static ReadOnlyMemory<byte> ToUtf8(Source source, string? stated, List<Message> notices)
    {
        ReadOnlySpan<byte> bytes = source.Bytes.Span;
        Encoding? named = stated is null ? null : Named(stated);
        (string? marked, int mark) = bytes switch
        {
            [0xEF, 0xBB, 0xBF, ..] => ("utf-8", 3),
            [0xFF, 0xFE, 0, 0, ..] => ("utf-32", 4),
            [0xFF, 0xFE, ..] => ("utf-16", 2),
            [0xFE, 0xFF, ..] => ("utf-16BE", 2),
            _ => (null, 0),
        };
        ReadOnlyMemory<byte> text = source.Bytes[mark..];
        string? wide = marked ?? (named is null ? Utf16(bytes) : null);
        if ((wide == "utf-8" || (wide ?? stated) is null) && Utf8.IsValid(text.Span))
        {
            return IsText(text.Span) ? text : throw NotText(source, text.Span);
        }

        Encoding encoding = wide is not null
            ? Named(wide)
            : named ?? (IsDamagedUtf8(bytes) ? Named("utf-8") : Guess(source, notices));
        try
        {
            byte[] converted = Encoding.UTF8.GetBytes(encoding.GetString(text.Span));
            return IsText(converted) ? converted : throw NotText(source, converted);
        }
        catch (DecoderFallbackException fault)
        {
            int line = text.Span[..Math.Clamp(fault.Index, 0, text.Length)].Count((byte)'\n') + 1;
            throw new InputException(
                $"{source.Name}, line {line}: this is not {encoding.WebName} text. Name the file's encoding with --encoding, or save it as CSV UTF-8."
            )
            {
                Setting = "encoding",
            };
        }
    }

    public static void UseCodePages() => Encoding.RegisterProvider(CodePagesEncodingProvider.Instance);

    private static bool IsText(ReadOnlySpan<byte> utf8) => !utf8.Contains((byte)0);

    private static InputException NotText(Source source, ReadOnlySpan<byte> utf8) =>
        new(
            $"{source.Name} is not a text file or a workbook: line {utf8[..utf8.IndexOf((byte)0)].Count((byte)'\n') + 1} holds a zero byte. Expected CSV, Excel (.xlsx or .xls) or JSON."
        );

    private static Encoding Named(string name)
    {
        UseCodePages();
        string known = name.ToUpperInvariant().Replace("-", "", StringComparison.Ordinal) switch
        {
            "UTF8" or "UTF8SIG" => "utf-8",
            "UTF16" => "utf-16",
            "ANSI" => "windows-1252",
            ['C', 'P', '1', '2', '5', var last] => $"windows-125{last}",
            ['1', '2', '5', var last] => $"windows-125{last}",
            _ => name,
        };
        try
        {
            return Encoding.GetEncoding(known, EncoderFallback.ExceptionFallback, DecoderFallback.ExceptionFallback);
        }
        catch (Exception fault) when (fault is ArgumentException or NotSupportedException)
        {
            throw new InputException(
                $"There is no encoding {Phrases.Quote(name)}. Expected a name such as utf-8, utf-16, windows-1252 or gb18030."
            )
            {
                Setting = "encoding",
            };
        }
    }

    // Digits, separators and line ends leave a zero in every other byte.
    private static string? Utf16(ReadOnlySpan<byte> bytes)
    {
        bytes = bytes[..Math.Min(bytes.Length, 4096)];
        Span<int> zeros = [0, 0];
        for (int i = 0; i < bytes.Length; i++)
        {
            zeros[i & 1] += bytes[i] == 0 ? 1 : 0;
        }

        return Math.Max(zeros[0], zeros[1]) <= Math.Max(bytes.Length / 8, 4 * Math.Min(zeros[0], zeros[1])) ? null
            : zeros[1] > zeros[0] ? "utf-16"
            : "utf-16BE";
    }

    // Other encodings seldom form UTF-8 sequences by chance, so a file that has mostly those is UTF-8 with a bad byte.
    private static bool IsDamagedUtf8(ReadOnlySpan<byte> bytes)
    {
        (long good, long bad) = (0, 0);
        for (
            int length;
            bytes.IndexOfAnyInRange((byte)0x80, (byte)0xFF) is int next and >= 0;
            bytes = bytes[(next + length)..]
        )
        {
            _ =
                Rune.DecodeFromUtf8(bytes[next..], out _, out length) == System.Buffers.OperationStatus.Done
                    ? good++
                    : bad++;
        }

        return good >= 3 * bad;
    }

    // Known header words are the best evidence. Failing them, Chinese has its high bytes in pairs and Western text has them alone.
    private static Encoding Guess(Source source, List<Message> notices)
    {
        ReadOnlySpan<byte> bytes = source.Bytes.Span;
        int paired = 0,
            alone = 0;
        for (int i = 0; i < bytes.Length; i++)
        {
            if (bytes[i] >= 0x80)
            {
                bool pair = i + 1 < bytes.Length && bytes[i + 1] >= 0x80;
                (paired, alone, i) = pair ? (paired + 1, alone, i + 1) : (paired, alone + 1, i);
            }
        }

        UseCodePages();
        string start = Encoding.GetEncoding("gb18030").GetString(bytes[..Math.Min(bytes.Length, 4096)]);
        bool chinese =
            paired > 2 * alone
            || start
                .Split([',', ';', '\t', '|', '\n', '\r'])
                .Any(word =>
                    !Ascii.IsValid(word)
                    && word.Any(c => c is >= '\u4e00' and <= '\u9fff')
                    && !char.IsAsciiLetter(word.Trim('"')[0])
                    && Header.Read(word).Field is not null
                );
        notices.Add(
            $"{source.Name} is not UTF-8, so it was read as {(chinese ? "GB18030" : "Windows-1252")}. If names look wrong, use --encoding."
        );
        return Named(chinese ? "gb18030" : "windows-1252");
    }
}
