using System.Text;

namespace Turnwise.Cli;

/// <summary>The three streams, and what the screens behind them can do.</summary>
internal sealed class Terminal(Func<Stream> input, Stream output, Stream error)
{
    public Stream Input => input();

    public Stream Output => output;

    public bool OutputIsScreen { get; init; }

    public bool ErrorIsScreen { get; init; }

    public bool HasColour =>
        OutputIsScreen
        && Environment.GetEnvironmentVariable("NO_COLOR") is null or ""
        && Environment.GetEnvironmentVariable("TERM") != "dumb";

    public int Width => OutputIsScreen && Console.WindowWidth is >= 40 and var width ? Math.Min(width, 120) : 100;

    public static Terminal OfProcess()
    {
        if (OperatingSystem.IsWindows() && !(Console.IsOutputRedirected && Console.IsErrorRedirected))
        {
            Console.OutputEncoding = Encoding.UTF8;
        }

        return new(Console.OpenStandardInput, Console.OpenStandardOutput(), Console.OpenStandardError())
        {
            OutputIsScreen = !Console.IsOutputRedirected,
            ErrorIsScreen = !Console.IsErrorRedirected,
        };
    }

    /// <summary>Users' text with nothing left in it that a terminal would act on.</summary>
    public static string Harmless(string text, bool keepLines = false) =>
        string.Create(text.Length, (text, keepLines), static (harmless, given) =>
        {
            for (int i = 0; i < harmless.Length; i++)
            {
                char c = given.text[i];
                harmless[i] =
                    c == '\n' && given.keepLines ? c
                    : c is '\n' or '\r' or '\t' ? ' '
                    : char.IsControl(c)
                    || c is (>= '\u202a' and <= '\u202e') or (>= '\u2066' and <= '\u2069') or '\u2028' or '\u2029'
                        ? '\ufffd'
                    : c;
            }
        });

    /// <summary>Writes a line to standard error.</summary>
    public void Tell(string message) => TellRaw(Harmless(message, keepLines: true) + "\n");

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
