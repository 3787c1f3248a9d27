namespace Turnwise.Formats.Tables;

/// <summary>Finds a text file's separator by reading its start with each of the usual ones.</summary>
internal static class SeparatorGuesser
{
    private const string Candidates = ",;\t|";
    private const int SampleBytes = 32 * 1024;
    private const int SampleRows = 60;

    /// <summary>The separator that gives the best header, and then the most rows that fit under it.</summary>
    public static char Guess(string name, ReadOnlyMemory<byte> utf8, IHeaderWords headerWords)
    {
        ReadOnlyMemory<byte> sample = utf8[..Math.Min(utf8.Length, SampleBytes)];
        if (HasOnlyCommas(sample.Span))
        {
            return ',';
        }

        return Candidates
            .Select(separator => Try(separator, name, sample, headerWords))
            .OrderByDescending(trial => trial.HeaderScore)
            .ThenByDescending(trial => trial.HeaderWidth > 1)
            .ThenByDescending(trial => trial.FittingRows)
            .ThenByDescending(trial => trial.HeaderWidth)
            .First()
            .Separator;
    }

    private static bool HasOnlyCommas(ReadOnlySpan<byte> sample)
    {
        int firstLineEnd = sample.IndexOfAny("\r\n"u8);
        return firstLineEnd >= 0 && sample[..firstLineEnd].Contains((byte)',') && !sample.ContainsAny(";\t|"u8);
    }

    private static Trial Try(char separator, string name, ReadOnlyMemory<byte> sample, IHeaderWords headerWords)
    {
        Table table = new DelimitedParser(name, sample, separator).ReadOneRowPerLine(SampleRows);
        HeaderGuess header = headerWords.FindHeader(table);
        int headerWidth = table.RowCount == 0 ? 0 : table.Width(header.Row);
        int fittingRows = 0;
        for (int row = header.Row; row < table.RowCount; row++)
        {
            if (table.Width(row) <= headerWidth)
            {
                fittingRows++;
            }
        }

        return new Trial(separator, header.Score, headerWidth, fittingRows);
    }

    private sealed record Trial(char Separator, int HeaderScore, int HeaderWidth, int FittingRows);
}
