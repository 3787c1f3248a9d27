using Turnwise.Formats.Cells;
using Turnwise.Formats.Words;

namespace Turnwise.Planning.Reading.Rows;

/// <summary>
/// Tells the status that a cell states. No word is taken from a phrase, or "Almost done" would be done.
/// </summary>
internal static class StatusText
{
    private const int MaxCodeLength = 4;
    private const StringSplitOptions Tidy = StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries;

    private static readonly char[] PartSeparators = [.. ",;/|()，；、（）"];
    private static readonly char[] Digits = [.. "0123456789"];
    private static readonly Dictionary<string, JobStatus> StatusByWord = IndexWords(word => true);
    private static readonly Dictionary<string, JobStatus> StatusByCode = IndexWords(IsCode);

    public static JobStatus Read(string cell)
    {
        JobStatus whole = ReadPart(cell);
        if (whole != JobStatus.Unknown)
        {
            return whole;
        }

        JobStatus[] parts = Array.ConvertAll(cell.Split(PartSeparators, Tidy), ReadPart);
        if (parts.Length > 0 && !parts.Contains(JobStatus.Unknown))
        {
            return parts.Max();
        }

        return ReadCodes(cell);
    }

    // A number before the word, as in "30 - Released", only sorts it.
    private static JobStatus ReadPart(string text) =>
        StatusByWord.GetValueOrDefault(WordText.Fold(text).TrimStart(Digits));

    /// <summary>SAP lists all that holds of an order, as in "REL PCNF PRT", and most of it is of no concern.</summary>
    private static JobStatus ReadCodes(string cell)
    {
        string[] codes = cell.Split([' ', '\u00a0', '*', '.', .. PartSeparators], Tidy);
        return codes.Length > 0 && codes.All(IsCode)
            ? codes.Max(code => StatusByCode.GetValueOrDefault(WordText.Fold(code)))
            : JobStatus.Unknown;
    }

    private static bool IsCode(string word) =>
        word.Length <= MaxCodeLength && word.All(letter => char.IsUpper(letter) || char.IsDigit(letter));

    private static Dictionary<string, JobStatus> IndexWords(Func<string, bool> isWanted)
    {
        Dictionary<string, JobStatus> statuses = [];
        foreach (JobStatus status in Enum.GetValues<JobStatus>())
        {
            foreach (string word in Vocabulary.Words($"status.{status}".ToLowerInvariant()).Where(isWanted))
            {
                statuses[WordText.Fold(word)] = status;
            }
        }

        return statuses;
    }
}
