using System.Text;

namespace Turnwise.Cli.Terminals;

/// <summary>The three streams, and what the screens behind them can do.</summary>
internal sealed class Terminal(Func<Stream> openInput, Stream output, Stream error)
{
    private const int MinWidth = 40;
    private const int MaxWidth = 120;
    private const int DefaultWidth = 100;

    public Stream Input => openInput();

    public Stream Output => output;

    public bool OutputIsScreen { get; init; }

    public bool ErrorIsScreen { get; init; }

    /// <summary>Whether the screen would print an escape code in place of obeying it.</summary>
    public bool ShowsEscapeCodes { get; set; }

    public bool HasColour =>
        OutputIsScreen
        && !ShowsEscapeCodes
        && string.IsNullOrEmpty(Environment.GetEnvironmentVariable("NO_COLOR"))
        && Environment.GetEnvironmentVariable("TERM") != "dumb";

    public int Width
    {
        get
        {
            int screenWidth = OutputIsScreen ? Console.WindowWidth : DefaultWidth;
            return screenWidth < MinWidth ? DefaultWidth : Math.Min(screenWidth, MaxWidth);
        }
    }

    public static Terminal OfProcess()
    {
        bool outputIsScreen = !Console.IsOutputRedirected;
        bool errorIsScreen = !Console.IsErrorRedirected;
        Stream output = outputIsScreen ? OpenScreen(Console.OpenStandardOutput) : Console.OpenStandardOutput();
        Stream error = errorIsScreen ? OpenScreen(Console.OpenStandardError) : Console.OpenStandardError();
        return new Terminal(Console.OpenStandardInput, output, error)
        {
            OutputIsScreen = outputIsScreen,
            ErrorIsScreen = errorIsScreen,
        };
    }

    /// <summary>Names the window.</summary>
    public void SetTitle(string title)
    {
        if (OutputIsScreen)
        {
            Console.Title = title;
        }
    }

    /// <summary>Writes text to standard output as it is.</summary>
    public void Print(string text) => output.Write(Encoding.UTF8.GetBytes(text));

    /// <summary>Writes a line to standard error.</summary>
    public void Tell(string message) => TellRaw(TerminalText.SanitizeLines(message) + "\n");

    public void TellAll(IEnumerable<string> messages)
    {
        foreach (string message in messages)
        {
            Tell(message);
        }
    }

    /// <summary>Writes text to standard error as it is.</summary>
    public void TellRaw(string text)
    {
        try
        {
            error.Write(Encoding.UTF8.GetBytes(text));
        }
        catch (IOException)
        {
            // There is nowhere left to report it, and the exit status still tells.
        }
    }

    /// <summary>
    /// A stream that takes UTF-8. A Windows console is given UTF-16, which it shows in any code page. So the code page,
    /// which the shell shares, is never changed, and is right even after the process is killed.
    /// </summary>
    private static Stream OpenScreen(Func<Stream> open)
    {
        if (!OperatingSystem.IsWindows())
        {
            return open();
        }

        Console.OutputEncoding = Encoding.Unicode;
        return Encoding.CreateTranscodingStream(open(), Encoding.Unicode, Encoding.UTF8);
    }
}
