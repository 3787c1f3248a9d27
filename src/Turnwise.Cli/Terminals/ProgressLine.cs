using System.Diagnostics;
using Turnwise.Formats;
using Turnwise.Planning.Views;

namespace Turnwise.Cli.Terminals;

/// <summary>One line on a terminal that says what is going on. It appears once the work has taken a while.</summary>
internal sealed class ProgressLine : IProgress<SolveProgress>, IDisposable
{
    private const string SpinnerFrames = "⠋⠙⠹⠸⠼⠴⠦⠧⠇⠏";

    private static readonly TimeSpan FirstDrawDelay = TimeSpan.FromMilliseconds(400);
    private static readonly TimeSpan RedrawInterval = TimeSpan.FromMilliseconds(100);

    private readonly Terminal _terminal;
    private readonly Timer? _timer;
    private readonly Lock _drawLock = new();
    private readonly long _startTimestamp = Stopwatch.GetTimestamp();
    private volatile string? _stage;
    private volatile string? _detail;
    private int _frame;
    private int _shownLength;

    public ProgressLine(Terminal terminal)
    {
        _terminal = terminal;
        if (terminal.ErrorIsScreen)
        {
            _timer = new Timer(_ => Draw(), null, FirstDrawDelay, RedrawInterval);
        }
    }

    /// <summary>Does one stage of the work, and leaves the line clear for whatever is written next.</summary>
    public T During<T>(string stage, Func<T> work)
    {
        _detail = null;
        _stage = stage;
        try
        {
            return work();
        }
        finally
        {
            _stage = null;
            Draw();
        }
    }

    public void Report(SolveProgress value) => _detail = $", {ProgressView.Describe(value, Wording.Default)}";

    /// <summary>Writes a line that stays, in place of this one.</summary>
    public void Tell(string message)
    {
        lock (_drawLock)
        {
            // The terminal has echoed "^C" after the line.
            Clear(_shownLength + "^C".Length);
            _terminal.Tell(message);
        }
    }

    public void Dispose() => _timer?.Dispose();

    private void Draw()
    {
        lock (_drawLock)
        {
            if (_stage is { } stage)
            {
                Show(stage);
            }
            else if (_shownLength > 0)
            {
                Clear(_shownLength);
            }
        }
    }

    private void Clear(int length)
    {
        _terminal.TellRaw($"\r{TerminalText.Spaces(length)}\r");
        _shownLength = 0;
    }

    private void Show(string stage)
    {
        int seconds = (int)Stopwatch.GetElapsedTime(_startTimestamp).TotalSeconds;
        string line = $"{SpinnerFrames[_frame]} {stage}{_detail} ({seconds} s)";
        _terminal.TellRaw($"\r{line.PadRight(_shownLength)}");
        _shownLength = line.Length;
        _frame = (_frame + 1) % SpinnerFrames.Length;
    }
}
