using System.Text.RegularExpressions;
using Turnwise.Messages;

namespace Turnwise.Formats.Output;

/// <summary>Gives one workbook's sheets names that Excel takes: short, distinct and without its signs.</summary>
internal sealed partial class SheetNames
{
    private const int MaxLength = 31;

    private readonly HashSet<string> _taken = new(StringComparer.OrdinalIgnoreCase);

    /// <summary>A name that is taken gets the next free number, from 2.</summary>
    public string Add(string wanted)
    {
        string valid = Forbidden().Replace(wanted, "-");
        string name = Phrases.Shorten(valid, MaxLength);
        for (int number = 2; !_taken.Add(name); number++)
        {
            string suffix = $" {number}";
            name = Phrases.Shorten(valid, MaxLength - suffix.Length) + suffix;
        }

        return name;
    }

    // Excel's signs, an apostrophe at either end, and what a workbook would have to escape.
    [GeneratedRegex(@"[\\/?*:\[\]\t\n]|^'|'\z|" + WorkbookText.EscapedCharacter)]
    private static partial Regex Forbidden();
}
