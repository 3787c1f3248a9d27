using System.Buffers;
using System.Text;

namespace Turnwise.Formats.Tables;

/// <summary>Tells the encoding of a text file that has no byte order mark from its bytes.</summary>
internal static class EncodingGuesser
{
    private const string Chinese = "GB18030";
    private const string Western = "Windows-1252";
    private const int SampleBytes = 4096;
    private const byte FirstHighByte = 0x80;

    /// <summary>The name of the kind of UTF-16 that the bytes are in, if any.</summary>
    public static string? UnmarkedUtf16(ReadOnlySpan<byte> bytes)
    {
        // Digits, separators and line ends leave a zero in every other byte.
        ReadOnlySpan<byte> sample = Sample(bytes);
        int evenZeros = ZerosInEveryOtherByte(sample, first: 0);
        int oddZeros = ZerosInEveryOtherByte(sample, first: 1);
        int more = Math.Max(evenZeros, oddZeros);
        int fewer = Math.Min(evenZeros, oddZeros);
        bool areFrequent = more > sample.Length / 8;
        bool areOnOneSide = more > 4 * fewer;
        if (!areFrequent || !areOnOneSide)
        {
            return null;
        }

        return oddZeros > evenZeros ? "utf-16" : "utf-16BE";
    }

    /// <summary>
    /// Other encodings seldom form UTF-8 sequences by chance, so a file that has mostly those is UTF-8 with a bad byte.
    /// </summary>
    public static bool IsDamagedUtf8(ReadOnlySpan<byte> bytes)
    {
        long valid = 0;
        long invalid = 0;
        while (true)
        {
            int start = bytes.IndexOfAnyInRange(FirstHighByte, byte.MaxValue);
            if (start < 0)
            {
                return valid >= 3 * invalid;
            }

            if (Rune.DecodeFromUtf8(bytes[start..], out _, out int length) == OperationStatus.Done)
            {
                valid++;
            }
            else
            {
                invalid++;
            }

            bytes = bytes[(start + length)..];
        }
    }

    /// <summary>The name of the legacy code page that fits best. Code pages must have been registered.</summary>
    public static string CodePage(ReadOnlySpan<byte> bytes, IHeaderWords headerWords) =>
        HasChineseHeader(bytes, headerWords) || HighBytesArePaired(bytes) ? Chinese : Western;

    // Known header words are the best evidence.
    private static bool HasChineseHeader(ReadOnlySpan<byte> bytes, IHeaderWords headerWords)
    {
        string sample = Encoding.GetEncoding(Chinese).GetString(Sample(bytes));
        string[] cells = sample.Split([',', ';', '\t', '|', '\n', '\r']);
        return cells.Any(cell => IsChineseWord(cell) && headerWords.IsKnown(cell));
    }

    private static bool IsChineseWord(string cell) => cell.Any(IsIdeograph) && !char.IsAsciiLetter(cell.Trim('"')[0]);

    private static bool IsIdeograph(char character) => character is >= '\u4e00' and <= '\u9fff';

    // Chinese has its high bytes in pairs, and Western text has them alone.
    private static bool HighBytesArePaired(ReadOnlySpan<byte> bytes)
    {
        int pairs = 0;
        int singles = 0;
        for (int i = 0; i < bytes.Length; i++)
        {
            if (bytes[i] < FirstHighByte)
            {
                continue;
            }

            if (i + 1 < bytes.Length && bytes[i + 1] >= FirstHighByte)
            {
                pairs++;
                i++;
            }
            else
            {
                singles++;
            }
        }

        return pairs > 2 * singles;
    }

    private static int ZerosInEveryOtherByte(ReadOnlySpan<byte> bytes, int first)
    {
        int zeros = 0;
        for (int i = first; i < bytes.Length; i += 2)
        {
            if (bytes[i] == 0)
            {
                zeros++;
            }
        }

        return zeros;
    }

    private static ReadOnlySpan<byte> Sample(ReadOnlySpan<byte> bytes) => bytes[..Math.Min(bytes.Length, SampleBytes)];
}
