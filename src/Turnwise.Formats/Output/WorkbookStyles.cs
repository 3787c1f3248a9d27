using System.Drawing;
using SpreadCheetah;
using SpreadCheetah.Styling;

namespace Turnwise.Formats.Output;

/// <summary>How a cell's value is shown.</summary>
internal enum ValueFormat
{
    General,
    Text,
    Day,
    Minute,
    Second,
}

/// <summary>A workbook's styles: one for each kind of row and format of value that it uses.</summary>
internal sealed class WorkbookStyles(Spreadsheet book)
{
    private const double TitleSize = 14;
    private const string DayHeadingPattern = "ddd d mmm yyyy";

    private static readonly Color HeaderFill = Color.FromArgb(0xD9, 0xE1, 0xF2);
    private static readonly Color HeadingFill = Color.FromArgb(0xED, 0xED, 0xED);
    private static readonly Color MarkedFill = Color.FromArgb(0xFD, 0xE4, 0xE1);
    private static readonly Color MarkedText = Color.FromArgb(0x9C, 0x00, 0x06);
    private static readonly Color MutedText = Color.FromArgb(0x66, 0x66, 0x66);
    private static readonly Color WarningFill = Color.FromArgb(0xFF, 0xEB, 0x9C);

    private readonly Dictionary<StyleKey, StyleId> _styles = [];

    public static ValueFormat FormatOfDate(OutputCell cell)
    {
        if (!cell.HasTime)
        {
            return ValueFormat.Day;
        }

        return cell.Date?.Ticks % TimeSpan.TicksPerMinute == 0 ? ValueFormat.Minute : ValueFormat.Second;
    }

    public static string PatternOf(ValueFormat dateFormat) =>
        dateFormat switch
        {
            ValueFormat.Day => "yyyy-mm-dd",
            ValueFormat.Minute => "yyyy-mm-dd hh:mm",
            _ => "yyyy-mm-dd hh:mm:ss",
        };

    /// <summary>Null for a cell that needs no style.</summary>
    public StyleId? Of(RowKind kind, ValueFormat format)
    {
        if (kind == RowKind.Plain && format == ValueFormat.General)
        {
            return null;
        }

        var key = new StyleKey(kind, format);
        if (!_styles.TryGetValue(key, out StyleId? id))
        {
            Style style = StyleOf(kind);
            style.Format = NumberFormatOf(kind, format);
            if (format is not (ValueFormat.General or ValueFormat.Text))
            {
                // A date at the right would run into the text beside it.
                style.Alignment.Horizontal = HorizontalAlignment.Left;
            }

            id = book.AddStyle(style);
            _styles.Add(key, id);
        }

        return id;
    }

    private static NumberFormat? NumberFormatOf(RowKind kind, ValueFormat format) =>
        format switch
        {
            ValueFormat.General => null,
            ValueFormat.Text => NumberFormat.Standard(StandardNumberFormat.Text),
            ValueFormat.Day when kind == RowKind.Heading => NumberFormat.Custom(DayHeadingPattern),
            _ => NumberFormat.Custom(PatternOf(format)),
        };

    private static Style StyleOf(RowKind kind) =>
        kind switch
        {
            RowKind.Header => new Style { Font = { Bold = true }, Fill = { Color = HeaderFill } },
            RowKind.Heading => new Style
            {
                Font = { Bold = true },
                Fill = { Color = HeadingFill },
                Border = { Top = { BorderStyle = BorderStyle.Thin } },
            },
            RowKind.Listed => new Style { Alignment = { Horizontal = HorizontalAlignment.Left } },
            RowKind.Marked => new Style { Font = { Bold = true, Color = MarkedText }, Fill = { Color = MarkedFill } },
            RowKind.Muted => new Style { Font = { Italic = true, Color = MutedText } },
            RowKind.Sentence => new Style { Alignment = Wrapped() },
            RowKind.Title => new Style { Font = { Bold = true, Size = TitleSize }, Alignment = Wrapped() },
            RowKind.Warning => new Style
            {
                Font = { Bold = true },
                Fill = { Color = WarningFill },
                Alignment = Wrapped(),
            },
            _ => new Style(),
        };

    private static Alignment Wrapped() =>
        new()
        {
            WrapText = true,
            Horizontal = HorizontalAlignment.Left,
            Vertical = VerticalAlignment.Top,
        };

    private readonly record struct StyleKey(RowKind Kind, ValueFormat Format);
}
