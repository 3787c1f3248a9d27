using System.Text;

namespace Turnwise.Cli.Terminals;

/// <summary>
/// Lays out text for a terminal. Everything passes through <see cref="TerminalText.Sanitize"/>, so no user's text can
/// be markup.
/// </summary>
internal sealed class ConsoleWriter(Terminal terminal)
{
    private readonly StringBuilder _text = new();
    private readonly bool _hasColour = terminal.HasColour;

    public int Width { get; init; } = terminal.Width;

    /// <summary>Whether a line past <see cref="Width"/> is broken. In a file it is not.</summary>
    public bool IsScreen => terminal.OutputIsScreen;

    public void Write(string text, TextStyle style = TextStyle.Plain)
    {
        string safe = TerminalText.Sanitize(text);
        bool isStyled = _hasColour && style != TextStyle.Plain;
        _text.Append(isStyled ? $"\e[{(int)style}m{safe}\e[0m" : safe);
    }

    /// <summary>Writes the text and ends the line, without any spaces at its end.</summary>
    public void Line(string text = "", TextStyle style = TextStyle.Plain)
    {
        Write(text, style);
        while (_text is [.., ' '])
        {
            _text.Length--;
        }

        _text.Append('\n');
    }

    public void Lines(IEnumerable<string> lines)
    {
        foreach (string line in lines)
        {
            Line(line);
        }
    }

    public void Heading(string text)
    {
        bool followsBlankLine = _text is [.., '\n', '\n'];
        if (!followsBlankLine)
        {
            _text.Append('\n');
        }

        Line(text, TextStyle.Bold);
    }

    /// <summary>Wraps at spaces, with later lines indented as far as the lead.</summary>
    public void Paragraph(string text, string lead = "", TextStyle style = TextStyle.Plain)
    {
        string line = "";
        foreach (string word in text.Split(' '))
        {
            if (line == "")
            {
                line = word;
            }
            else if (TerminalText.Width($"{lead}{line} {word}") < Width)
            {
                line = $"{line} {word}";
            }
            else
            {
                Write(lead);
                Line(line, style);
                lead = TerminalText.Spaces(TerminalText.Width(lead));
                line = word;
            }
        }

        Write(lead);
        Line(line, style);
    }

    public void Flush() => terminal.Print(_text.ToString());
}
