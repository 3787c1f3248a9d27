using System.Globalization;
using Turnwise.Formats.Tables;

namespace Turnwise.Planning.Reading.Jobs;

/// <summary>
/// Finds a job by the number behind its id. A spreadsheet shows 7 as 00007 or PO-0007 in one column, and not in all.
/// </summary>
internal sealed class NumberedIds
{
    // Null for a number that several ids have.
    private readonly Dictionary<long, string?> _idByNumber = [];

    public NumberedIds(Table table, int idColumn, Dictionary<string, int> rowById)
    {
        if (table.IsJson)
        {
            return;
        }

        foreach ((string id, int row) in rowById)
        {
            if ((table.Marks?.StoredNumber(row, idColumn) ?? AsNumber(id)) is long number)
            {
                _idByNumber[number] = _idByNumber.ContainsKey(number) ? null : id;
            }
        }
    }

    /// <summary>The one id that the digits stand for, if there is one.</summary>
    public string? Find(string reference) =>
        AsNumber(reference) is long number ? _idByNumber.GetValueOrDefault(number) : null;

    private static long? AsNumber(string text) =>
        long.TryParse(text, NumberStyles.None, CultureInfo.InvariantCulture, out long number) ? number : null;
}
