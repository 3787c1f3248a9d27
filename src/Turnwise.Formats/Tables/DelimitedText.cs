using System.Text;

namespace Turnwise.Formats.Tables;

/// <summary>Reads CSV and its relatives, whatever the separator.</summary>
internal static class DelimitedText
{
    private static ReadOnlySpan<byte> HintPrefix => "sep="u8;

    public static Table Read(string name, ReadOnlyMemory<byte> utf8, IHeaderWords headerWords, NoticeList notices)
    {
        DelimitedParser parser;
        if (HintedSeparator(utf8.Span) is char hinted)
        {
            parser = new DelimitedParser(name, AfterHint(utf8), hinted, firstRowNumber: 2);
        }
        else
        {
            parser = new DelimitedParser(name, utf8, SeparatorGuesser.Guess(name, utf8, headerWords));
        }

        return parser.Read(notices);
    }

    /// <summary>The separator that a first line such as <c>sep=;</c> states for Excel.</summary>
    private static char? HintedSeparator(ReadOnlySpan<byte> utf8)
    {
        if (utf8.Length < HintPrefix.Length + 2 || !Ascii.EqualsIgnoreCase(utf8[..HintPrefix.Length], HintPrefix))
        {
            return null;
        }

        char separator = (char)utf8[HintPrefix.Length];
        char next = (char)utf8[HintPrefix.Length + 1];
        bool canSeparate = char.IsAscii(separator) && separator is not ('"' or '\r' or '\n');
        return canSeparate && next is '\r' or '\n' ? separator : null;
    }

    private static ReadOnlyMemory<byte> AfterHint(ReadOnlyMemory<byte> utf8)
    {
        ReadOnlyMemory<byte> fromLineEnd = utf8[(HintPrefix.Length + 1)..];
        int lineEndLength = fromLineEnd.Span.StartsWith("\r\n"u8) ? 2 : 1;
        return fromLineEnd[lineEndLength..];
    }
}
