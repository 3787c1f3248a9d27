using System.Diagnostics;
using Turnwise.Planning.Output;

namespace Turnwise.Cli;

/// <summary>One line on a terminal that says what is going on. It appears only once the work has taken a while.</summary>
internal sealed class ProgressLine : IProgress<SolveProgress>, IDisposable
{
    private const string Frames = "⠋⠙⠹⠸⠼⠴⠦⠧⠇⠏";

    private readonly Terminal _terminal;
    private readonly Timer? _timer;
    private readonly Lock _gate = new();
    private readonly long _start = Stopwatch.GetTimestamp();
    private volatile string? _stage,
        _detail;
    private int _frame,
        _shown;

    public ProgressLine(Terminal terminal)
    {
        _terminal = terminal;
        _timer = terminal.ErrorIsScreen ? new Timer(_ => Draw(), null, 400, 100) : null;
    }

    /// <summary>Does one stage of the work, and leaves the line clear for whatever is written next.</summary>
    public T During<T>(string stage, Func<T> work)
    {
        (_stage, _detail) = (stage, null);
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

    public void Report(SolveProgress value) => _detail = $", {Summary.Progress(value)}";

    public void Dispose() => _timer?.Dispose();

    private void Draw()
    {
        lock (_gate)
        {
            string line = _stage is { } stage
                ? $"{Frames[_frame++ % Frames.Length]} {stage}{_detail} ({(int)Stopwatch.GetElapsedTime(_start).TotalSeconds} s)"
                : "";
            if (line != "" || _shown > 0)
            {
                _terminal.TellRaw($"\r{line.PadRight(_shown)}{(line == "" ? "\r" : "")}");
                _shown = line.Length;
            }
        }
    }
}
