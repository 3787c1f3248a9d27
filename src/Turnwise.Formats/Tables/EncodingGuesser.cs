using System.Buffers;
using System.Text;

namespace Turnwise.Formats.Tables;

/// <summary>Tells the encoding of a text file that has no byte order mark from its bytes.</summary>
internal static class EncodingGuesser
{
    private const int SampleBytes = 4096;
    private const byte FirstHighByte = 0x80;
    private const int MaxSampleWords = 400;
    private const int MaxWordBytes = 200;

    // The odds against each code page but the most usual one, which decide where the bytes say little.
    private const double LessUsualBits = 3;

    // In no code page is one of these a part of another character.
    private static readonly SearchValues<byte> WordEnds = SearchValues.Create("\t\n\r !\"#$%&'()*+,-./:;<=>?"u8);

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

    /// <summary>The name of the legacy code page in which the words outside ASCII are the most likely.</summary>
    public static string LikeliestCodePage(ReadOnlySpan<byte> bytes)
    {
        List<byte[]> words = SampleWords(bytes);
        return CodePage.All.OrderBy(Bits).First().Name;

        double Bits(CodePage page) => words.Sum(page.Bits) + (page == CodePage.All[0] ? 0 : LessUsualBits);
    }

    /// <summary>The first words that have bytes outside ASCII, each once, so that no repeated name decides.</summary>
    private static List<byte[]> SampleWords(ReadOnlySpan<byte> bytes)
    {
        List<byte[]> words = [];
        HashSet<string> seen = [];
        while (words.Count < MaxSampleWords)
        {
            int high = bytes.IndexOfAnyInRange(FirstHighByte, byte.MaxValue);
            if (high < 0)
            {
                break;
            }

            bytes = bytes[(bytes[..high].LastIndexOfAny(WordEnds) + 1)..];
            int length = bytes.IndexOfAny(WordEnds);
            ReadOnlySpan<byte> whole = length < 0 ? bytes : bytes[..length];
            ReadOnlySpan<byte> word = whole[..Math.Min(whole.Length, MaxWordBytes)];
            if (seen.Add(Encoding.Latin1.GetString(word)))
            {
                words.Add(word.ToArray());
            }

            bytes = bytes[whole.Length..];
        }

        return words;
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
