using System.Text;
using System.Text.RegularExpressions;

namespace Turnwise.Formats.Tables;

/// <summary>Text files that are HTML or XML, whatever they are called.</summary>
internal static partial class Markup
{
    private const int DeclarationBytes = 2048;

    /// <summary>The name of the encoding that a page or an XML file states for itself, if any.</summary>
    public static string? DeclaredEncoding(ReadOnlySpan<byte> bytes)
    {
        string start = Encoding.Latin1.GetString(bytes[..Math.Min(bytes.Length, DeclarationBytes)]);
        Match declaration = Declaration().Match(start);
        return start.AsSpan().TrimStart().StartsWith('<') && declaration.Success
            ? declaration.Groups["name"].Value
            : null;
    }

    /// <summary>At least one table. Null where the text is not markup, although it starts with a &lt;.</summary>
    public static List<Table>? TryRead(string name, string text, OpenOptions options, CancellationToken token)
    {
        if (WorkbookTag().IsMatch(text) && text.Contains(XmlSpreadsheet.Namespace, StringComparison.Ordinal))
        {
            return new XmlSpreadsheet(name, options).Read(text, token);
        }

        ForeignFiles.RefuseMarkup(name, text);
        bool hasTable = TableTag().IsMatch(text);
        if (hasTable && new HtmlTables(name, options.HiddenCells).Read(text, token) is [_, ..] tables)
        {
            return tables;
        }

        // <?xml, <!DOCTYPE or <html.
        bool isMarkup = hasTable || text is [_, '?' or '!' or 'h' or 'H', ..];
        return isMarkup ? throw new InputException(TableMessages.InputIsMarkup(name)) : null;
    }

    [GeneratedRegex(
        """<(?:meta\s[^<>]*charset|\?xml\s[^<>]*encoding)\s*=\s*["']?(?<name>[\w-]+)""",
        RegexOptions.IgnoreCase
    )]
    private static partial Regex Declaration();

    [GeneratedRegex(@"<(?:\w+:)?Workbook[\s>]")]
    private static partial Regex WorkbookTag();

    [GeneratedRegex(@"<table[\s>]", RegexOptions.IgnoreCase)]
    private static partial Regex TableTag();
}
