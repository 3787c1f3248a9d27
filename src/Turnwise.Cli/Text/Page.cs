using System.Text;
using Wcwidth;

namespace Turnwise.Cli.Text;

/// <summary>ANSI styles.</summary>
internal enum Ink
{
    Plain = 0,
    Bold = 1,
    Dim = 2,
    Red = 31,
    Green = 32,
    Yellow = 33,
    Blue = 34,
    Magenta = 35,
    Cyan = 36,
}

/// <summary>Lays out text for a terminal. Everything passes through <see cref="Terminal.Harmless"/>, so no user's text can be markup.</summary>
internal sealed class Page(Terminal terminal)
{
    private readonly StringBuilder _text = new();
    private readonly bool _colour = terminal.HasColour;

    public int Width { get; } = terminal.Width;

    /// <summary>The columns that a text takes on screen. Chinese characters take two each.</summary>
    public static int Measure(string text) =>
        Ascii.IsValid(text)
            ? text.Length
            : Terminal.Harmless(text).EnumerateRunes().Sum(rune => Math.Max(0, UnicodeCalculator.GetWidth(rune.Value)));

    public static string Pad(string text, int width, bool right = false) =>
        new string(' ', Math.Max(0, width - Measure(text))) is var space && right ? space + text : text + space;

    public Page Add(string text, Ink ink = Ink.Plain)
    {
        _text.Append(
            _colour && ink != Ink.Plain ? $"\e[{(int)ink}m{Terminal.Harmless(text)}\e[0m" : Terminal.Harmless(text)
        );
        return this;
    }

    public void Line(string text = "", Ink ink = Ink.Plain)
    {
        Add(text, ink);
        while (_text.Length > 0 && _text[^1] == ' ')
        {
            _text.Length--;
        }

        _text.Append('\n');
    }

    public void Heading(string text)
    {
        _text.Append(_text is [.., '\n', '\n'] ? "" : "\n");
        Line(text, Ink.Bold);
    }

    /// <summary>Wraps at spaces, with later lines indented as far as the lead.</summary>
    public void Prose(string text, string lead = "", Ink ink = Ink.Plain)
    {
        string line = "";
        foreach (string word in text.Split(' '))
        {
            if (line != "" && Measure(lead + line + word) + 1 >= Width)
            {
                Add(lead).Line(line, ink);
                (lead, line) = (new string(' ', Measure(lead)), "");
            }

            line += line == "" ? word : $" {word}";
        }

        Add(lead).Line(line, ink);
    }

    /// <summary>Columns that are empty in every row are left out. A row of one cell runs across the table.</summary>
    /// <param name="headers">A leading &gt; aligns the column to the right.</param>
    /// <param name="rows">The cells, and each row's ink.</param>
    public void Table(string[] headers, List<(string[] Cells, Ink Ink)> rows)
    {
        int[] widths =
        [
            .. headers.Select((_, column) => rows.Max(row => row.Cells.Length > 1 ? Measure(row.Cells[column]) : 0)),
        ];
        Line();
        foreach (
            (string[] cells, Ink ink) in rows.Prepend(
                (Array.ConvertAll(headers, header => header.TrimStart('>')), Ink.Bold)
            )
        )
        {
            Line(
                cells.Length == 1
                    ? cells[0]
                    : string.Join(
                            "  ",
                            Enumerable
                                .Range(0, headers.Length)
                                .Where(column => widths[column] > 0)
                                .Select(column =>
                                    Pad(
                                        cells[column],
                                        Math.Max(widths[column], Measure(headers[column].TrimStart('>'))),
                                        headers[column].StartsWith('>')
                                    )
                                )
                        )
                        .TrimEnd(),
                ink
            );
        }
    }

    public void Flush() => terminal.Output.Write(Encoding.UTF8.GetBytes(_text.ToString()));
}
