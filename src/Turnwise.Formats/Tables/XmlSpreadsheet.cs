using System.Globalization;
using System.Xml;
using System.Xml.Linq;

namespace Turnwise.Formats.Tables;

/// <summary>Reads an "XML Spreadsheet 2003", which SAP and many web programs export as .xls.</summary>
internal sealed class XmlSpreadsheet(string fileName, OpenOptions options)
{
    public const string Namespace = "urn:schemas-microsoft-com:office:spreadsheet";

    // Far more than a cell's text in several fonts needs.
    private const int MaxDepth = 100;

    private static readonly XNamespace Names = Namespace;
    private static readonly CellFormat General = new("0.#");
    private static readonly CellFormat Day = new("d");
    private static readonly CellFormat Time = new("h:mm");

    private readonly Dictionary<string, CellFormat> _formatByStyle = [];
    private readonly Dictionary<int, string> _styleByColumn = [];
    private readonly List<Table> _tables = [];
    private SheetBuilder? _sheet;
    private int _nextColumn;

    /// <summary>At least one sheet.</summary>
    public List<Table> Read(string xml, CancellationToken token)
    {
        try
        {
            var settings = new XmlReaderSettings { DtdProcessing = DtdProcessing.Prohibit, CheckCharacters = false };
            using var reader = XmlReader.Create(new StringReader(xml.TrimStart()), settings);
            while (!reader.EOF)
            {
                token.ThrowIfCancellationRequested();
                ReadNode(reader);
            }
        }
        catch (Exception fault)
            when (fault is XmlException or FormatException or OverflowException or ArgumentException)
        {
            throw new InputException(TableMessages.WorkbookIsDamaged(fileName));
        }

        return _tables.Count > 0 ? _tables : throw new InputException(TableMessages.WorkbookIsDamaged(fileName));
    }

    /// <summary>As <see cref="XNode.ReadFrom"/>, whose time grows with the square of the depth.</summary>
    private static XElement ReadElement(XmlReader reader)
    {
        if (reader.Depth > MaxDepth)
        {
            throw new XmlException("The elements are nested too deep.");
        }

        var element = new XElement(XName.Get(reader.LocalName, reader.NamespaceURI));
        bool isEmpty = reader.IsEmptyElement;
        while (reader.MoveToNextAttribute())
        {
            if (reader.NamespaceURI is Namespace or "")
            {
                element.SetAttributeValue(XName.Get(reader.LocalName, reader.NamespaceURI), reader.Value);
            }
        }

        reader.Read();
        if (isEmpty)
        {
            return element;
        }

        while (reader.NodeType != XmlNodeType.EndElement)
        {
            element.Add(reader.NodeType == XmlNodeType.Element ? ReadElement(reader) : XNode.ReadFrom(reader));
        }

        reader.Read();
        return element;
    }

    private static string? Attribute(XElement? element, string name) =>
        (string?)(element?.Attribute(Names + name) ?? element?.Attribute(name));

    /// <summary>A place or a count. One that is too large for a sheet is as good as damage.</summary>
    private static int? Number(XElement element, string name) =>
        Attribute(element, name) is { } text ? checked((int)XmlConvert.ToUInt32(text)) : null;

    /// <summary>The place from 0 of a cell or a column. One that goes back would silently replace another.</summary>
    private static int PlaceOf(XElement element, int next)
    {
        int place = Number(element, "Index") - 1 ?? next;
        return place >= next ? place : throw new FormatException("The index goes back.");
    }

    private static bool IsHidden(XElement element) => Attribute(element, "Hidden") is "1" or "true";

    private static CellFormat FormatNamed(string name) =>
        name switch
        {
            "General Date" or "Short Date" or "Medium Date" or "Long Date" => Day,
            "Short Time" or "Medium Time" or "Long Time" => Time,
            "General" or "General Number" or "Fixed" or "Standard" or "Currency" or "Euro Currency" => General,
            "Yes/No" => General,
            _ => new CellFormat(name),
        };

    /// <summary>Some programs write a date or a time as the number of days that Excel holds.</summary>
    private static CellValue FromNumber(double number, CellFormat format)
    {
        if (format.ShowsDay)
        {
            return format.Write(DateTime.FromOADate(number));
        }

        return format.ShowsClock ? CellFormat.Write(TimeSpan.FromDays(number)) : format.Write(number);
    }

    /// <summary>Reads a style, a column or a row whole, and otherwise moves on by one node.</summary>
    private void ReadNode(XmlReader reader)
    {
        bool isOurs = reader.NodeType == XmlNodeType.Element && reader.NamespaceURI == Namespace;
        switch (isOurs ? reader.LocalName : null)
        {
            case "Style":
                AddStyle(ReadElement(reader));
                break;
            case "Column" when _sheet is not null:
                AddColumn(_sheet, ReadElement(reader));
                break;
            case "Row" when _sheet is not null:
                AddRow(_sheet, ReadElement(reader));
                break;
            case "Worksheet":
                StartSheet(reader.GetAttribute("Name", Namespace) ?? $"Sheet{_tables.Count + 1}");
                reader.Read();
                break;
            default:
                reader.Read();
                break;
        }
    }

    private void StartSheet(string name)
    {
        _sheet = new SheetBuilder(SheetBuilder.NameOf(fileName, name), name, options.HiddenCells);
        _tables.Add(_sheet.Table);
        _styleByColumn.Clear();
        _nextColumn = 0;
    }

    private void AddStyle(XElement style)
    {
        CellFormat? format = style.Element(Names + "NumberFormat") is { } own
            ? FormatOrNull(Attribute(own, "Format"))
            : _formatByStyle.GetValueOrDefault(Attribute(style, "Parent") ?? "");
        if (Attribute(style, "ID") is { } id && format is not null)
        {
            _formatByStyle[id] = format;
        }

        static CellFormat? FormatOrNull(string? name) => name is null ? null : FormatNamed(name);
    }

    private void AddColumn(SheetBuilder sheet, XElement column)
    {
        int first = PlaceOf(column, _nextColumn);
        _nextColumn = Math.Min(checked(first + 1 + (Number(column, "Span") ?? 0)), Table.MaxColumns);
        for (int place = first; place < _nextColumn; place++)
        {
            if (IsHidden(column))
            {
                sheet.HideColumn(place);
            }

            if (Attribute(column, "StyleID") is { } style)
            {
                _styleByColumn[place] = style;
            }
        }
    }

    private void AddRow(SheetBuilder sheet, XElement row)
    {
        int number = Number(row, "Index") ?? sheet.RowNumber;
        if (number > SheetReader.MaxRows)
        {
            throw new InputException(TableMessages.SheetReachesTooFar(sheet.Table.Name, number, columns: 1));
        }

        sheet.SkipTo(number);
        string? rowStyle = Attribute(row, "StyleID");
        int column = 0;
        foreach (XElement cell in row.Elements(Names + "Cell"))
        {
            column = PlaceOf(cell, column);
            int width = checked(1 + (Number(cell, "MergeAcross") ?? 0));

            // Excel leaves out a cell's style where its row or its column has it.
            string? style = Attribute(cell, "StyleID") ?? rowStyle ?? _styleByColumn.GetValueOrDefault(column);
            sheet.SetCell(column, ValueOf(cell, _formatByStyle.GetValueOrDefault(style ?? "")));
            sheet.MergeDown(column, height: checked(1 + (Number(cell, "MergeDown") ?? 0)));
            column = checked(column + width);
        }

        sheet.EndRow(IsHidden(row) ? Visibility.Hidden : Visibility.Shown);
    }

    private static CellValue ValueOf(XElement cell, CellFormat? format)
    {
        if (cell.Element(Names + "Data") is not { } data)
        {
            return Attribute(cell, "Formula") is null ? CellValue.Blank : new CellValue(SpreadsheetErrors.Uncalculated);
        }

        string text = string.Concat(data.DescendantNodes().OfType<XText>().Select(part => part.Value));
        return Attribute(data, "Type") switch
        {
            "Number" when double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out double number) =>
                FromNumber(number, format ?? General),
            "DateTime" when text != "" => (format ?? Day).Write(
                XmlConvert.ToDateTime(text, XmlDateTimeSerializationMode.Unspecified)
            ),
            _ => new CellValue(text),
        };
    }
}
