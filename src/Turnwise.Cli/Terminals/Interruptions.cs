using System.Runtime.InteropServices;
using Turnwise.Formats.Output;

namespace Turnwise.Cli.Terminals;

/// <summary>
/// The signals that end a command. They end the process at once as they always do, but without leaving half a file
/// behind. Only on a terminal, and once the search has begun, does the first Ctrl+C ask for the best so far instead.
/// </summary>
internal sealed class Interruptions : IDisposable
{
    private static readonly PosixSignal[] EndingSignals = [PosixSignal.SIGINT, PosixSignal.SIGTERM, PosixSignal.SIGHUP];

    private readonly Terminal _terminal;
    private readonly ProgressLine _progress;
    private readonly PosixSignalRegistration[] _handlers;

    /// <summary>Null while Ctrl+C would end the process.</summary>
    private CancellationTokenSource? _finish;

    public Interruptions(Terminal terminal, ProgressLine progress)
    {
        _terminal = terminal;
        _progress = progress;
        _handlers = Array.ConvertAll(EndingSignals, signal => PosixSignalRegistration.Create(signal, Handle));
    }

    /// <summary>From now on, the first Ctrl+C on a terminal cancels this token and no more.</summary>
    public CancellationToken BeginSearch()
    {
        if (!_terminal.ErrorIsScreen)
        {
            return CancellationToken.None;
        }

        var finish = new CancellationTokenSource();
        Volatile.Write(ref _finish, finish);
        return finish.Token;
    }

    public void Dispose()
    {
        foreach (PosixSignalRegistration handler in _handlers)
        {
            handler.Dispose();
        }

        TakeFinish()?.Dispose();
    }

    private void Handle(PosixSignalContext context)
    {
        using CancellationTokenSource? finish = context.Signal == PosixSignal.SIGINT ? TakeFinish() : null;
        if (finish is null)
        {
            OutputFile.DeleteUnfinished();
            return;
        }

        context.Cancel = true;
        _progress.Tell("Finishing with the best so far. Press Ctrl+C again to abort.");
        finish.Cancel();
    }

    private CancellationTokenSource? TakeFinish() => Interlocked.Exchange(ref _finish, null);
}
