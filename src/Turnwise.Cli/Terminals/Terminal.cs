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

    public bool HasColour =>
        OutputIsScreen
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
        if (OperatingSystem.IsWindows() && (outputIsScreen || errorIsScreen))
        {
            Console.OutputEncoding = Encoding.UTF8;
        }

        return new Terminal(Console.OpenStandardInput, Console.OpenStandardOutput(), Console.OpenStandardError())
        {
            OutputIsScreen = outputIsScreen,
            ErrorIsScreen = errorIsScreen,
        };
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
}
