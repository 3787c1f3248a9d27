using System.Globalization;
using System.Text;
using AngleSharp.Html;
using AngleSharp.Html.Parser;
using AngleSharp.Html.Parser.Tokens;
using AngleSharp.Text;

namespace Turnwise.Formats.Tables;

/// <summary>
/// Reads the tables of a web page, which is what many programs export as .xls. It takes AngleSharp's tokens and builds
/// no tree, so that a long list needs little memory.
/// </summary>
internal sealed class HtmlTables(string fileName, HiddenCells hiddenCells)
{
    private const int MaxTables = 10_000;

    private readonly List<Table> _tables = [];

    // A cell may hold another table.
    private readonly Stack<OpenTable> _open = [];

    /// <summary>The tables that have rows, as sheets called "Table 1" and so on.</summary>
    public List<Table> Read(string html, CancellationToken token)
    {
        using var source = new TextSource(html);
        using var tokenizer = new HtmlTokenizer(source, HtmlEntityProvider.ResolverExtended);
        for (HtmlToken next = tokenizer.Get(); next.Type != HtmlTokenType.EndOfFile; next = tokenizer.Get())
        {
            token.ThrowIfCancellationRequested();
            if (next is HtmlTagToken { Type: HtmlTokenType.StartTag, Name: "script" or "style" })
            {
                SkipRawText(tokenizer);
            }
            else
            {
                Take(next);
            }
        }

        while (_open.Count > 0)
        {
            _open.Pop().EndRow();
        }

        return _tables.FindAll(table => table.RowCount > 0);
    }

    private static void SkipRawText(HtmlTokenizer tokenizer)
    {
        tokenizer.State = HtmlParseMode.Rawtext;
        HtmlToken next = tokenizer.Get();
        while (next.Type == HtmlTokenType.Character)
        {
            next = tokenizer.Get();
        }

        tokenizer.State = HtmlParseMode.PCData;
    }

    /// <summary>As in a browser, the leading digits count. Null where there are none.</summary>
    private static int? Span(HtmlTagToken cell, string attribute)
    {
        ReadOnlySpan<char> text = cell.GetAttribute(attribute).AsSpan().TrimStart();
        int end = text.IndexOfAnyExceptInRange('0', '9');
        ReadOnlySpan<char> digits = end < 0 ? text : text[..end];
        if (digits.IsEmpty)
        {
            return null;
        }

        return int.TryParse(digits, CultureInfo.InvariantCulture, out int span) ? span : int.MaxValue;
    }

    private static int WidthOf(HtmlTagToken cell) => Math.Clamp(Span(cell, "colspan") ?? 1, 1, Table.MaxColumns);

    /// <summary>A span of zero reaches to the end of the table's head or body.</summary>
    private static int HeightOf(HtmlTagToken cell)
    {
        int height = Span(cell, "rowspan") ?? 1;
        return height == 0 ? int.MaxValue : height;
    }

    private static Visibility VisibilityOf(HtmlTagToken tag)
    {
        string style = tag.GetAttribute("style").Replace(" ", "", StringComparison.Ordinal);
        bool isHidden =
            style.Contains("display:none", StringComparison.OrdinalIgnoreCase)
            || tag.Attributes.Any(attribute => attribute.Name == "hidden");
        return isHidden ? Visibility.Hidden : Visibility.Shown;
    }

    private void Take(HtmlToken next)
    {
        if (next is HtmlTagToken { Type: HtmlTokenType.StartTag, Name: "table" })
        {
            StartTable();
            return;
        }

        if (!_open.TryPeek(out OpenTable? table))
        {
            return;
        }

        switch (next)
        {
            case { Type: HtmlTokenType.Character }:
                table.Append(next.Data);
                break;
            case HtmlTagToken { Name: "br" or "p" or "div" or "li" }:
                table.Append(" ");
                break;
            case HtmlTagToken { Type: HtmlTokenType.StartTag, Name: "tr" } row:
                table.StartRow(VisibilityOf(row));
                break;
            case HtmlTagToken { Type: HtmlTokenType.StartTag, Name: "td" or "th" } cell:
                table.StartCell(cell);
                break;
            case HtmlTagToken { Name: "td" or "th" }:
                table.EndCell();
                break;
            case HtmlTagToken { Name: "tr" }:
                table.EndRow();
                break;
            case HtmlTagToken { Name: "thead" or "tbody" or "tfoot" }:
                table.EndSection();
                break;
            case HtmlTagToken { Name: "table" }:
                _open.Pop().EndRow();
                break;
        }
    }

    private void StartTable()
    {
        if (_tables.Count == MaxTables)
        {
            throw new InputException(TableMessages.TooManyHtmlTables(fileName, MaxTables));
        }

        string sheet = $"Table {_tables.Count + 1}";
        var builder = new SheetBuilder(SheetBuilder.NameOf(fileName, sheet), sheet, hiddenCells);
        _tables.Add(builder.Table);
        _open.Push(new OpenTable(builder));
    }

    /// <summary>A table that is being read. HTML lets the end of a cell or a row go unwritten.</summary>
    private sealed class OpenTable(SheetBuilder builder)
    {
        private static readonly char[] HtmlSpaces = [' ', '\t', '\r', '\n', '\f'];

        private readonly StringBuilder _text = new();
        private HtmlTagToken? _cell;
        private Visibility? _row;
        private int _column;

        public void StartRow(Visibility visibility)
        {
            EndRow();
            _row = visibility;
        }

        public void StartCell(HtmlTagToken cell)
        {
            EndCell();
            _row ??= Visibility.Shown;
            _cell = cell;
            _text.Clear();
        }

        public void Append(string text) => _text.Append(text);

        public void EndCell()
        {
            if (_cell is null)
            {
                return;
            }

            while (builder.IsCovered(_column))
            {
                _column++;
            }

            if (_cell.Name == "th" && VisibilityOf(_cell) == Visibility.Hidden)
            {
                builder.HideColumn(_column);
            }

            string[] words = _text.ToString().Split(HtmlSpaces, StringSplitOptions.RemoveEmptyEntries);
            builder.SetCell(_column, new CellValue(string.Join(' ', words)));
            builder.MergeDown(_column, HeightOf(_cell), WidthOf(_cell));
            _column += WidthOf(_cell);
            _cell = null;
        }

        /// <summary>No cell reaches from a table's head into its body, whatever its span.</summary>
        public void EndSection()
        {
            EndRow();
            builder.EndMerges();
        }

        public void EndRow()
        {
            EndCell();
            if (_row is { } visibility)
            {
                builder.EndRow(visibility);
            }

            _row = null;
            _column = 0;
        }
    }
}
