using Turnwise.Formats;
using Turnwise.Formats.Output;

namespace Turnwise.Web.Hosting;

/// <summary>Runs requests within the caps on number, size and time, and stops one when its caller leaves.</summary>
internal sealed class SolveLimiter(ServerOptions options, Action<string> log, CancellationToken stopping) : IDisposable
{
    // A solve ends by its own time limit. This much more is for reading and writing.
    private const int GraceSeconds = 30;

    private const string RetryAfterSeconds = "5";

    private readonly SemaphoreSlim _freeSlots = new(options.MaxSolves);

    public int RunningCount => options.MaxSolves - _freeSlots.CurrentCount;

    /// <summary>A handler that does the work, and gives any refusal of its input in this wording.</summary>
    public RequestDelegate Limit(Action<SolveCall> work, Wording wording) => context => Serve(context, work, wording);

    public void Dispose() => _freeSlots.Dispose();

    private async Task Serve(HttpContext context, Action<SolveCall> work, Wording wording)
    {
        if (!await _freeSlots.WaitAsync(options.MaxWait, CancellationToken.None))
        {
            context.Response.Headers.RetryAfter = RetryAfterSeconds;
            await context.SendRefusal(Busy());
            return;
        }

        using var cancellation = CancellationTokenSource.CreateLinkedTokenSource(context.RequestAborted, stopping);
        try
        {
            cancellation.CancelAfter(TimeSpan.FromSeconds(options.MaxSeconds + GraceSeconds));
            await Run(context, work, cancellation.Token);
        }
        catch (Exception fault)
        {
            await Fail(context, Describe(fault, wording, cancellation.Token));
        }
        finally
        {
            _freeSlots.Release();
        }
    }

    private async Task Run(HttpContext context, Action<SolveCall> work, CancellationToken token)
    {
        var buffer = new MemoryStream();
        await context.Request.Body.CopyToAsync(buffer, token);
        ReadOnlyMemory<byte> body = buffer.GetBuffer().AsMemory(0, (int)buffer.Length);
        var call = new SolveCall(body, context.Response, options.MaxSeconds, token);

        // A thread of its own, so that long solves never starve the pool that answers the other requests.
        await Task.Factory.StartNew(() => work(call), token, TaskCreationOptions.LongRunning, TaskScheduler.Default);
    }

    private static async Task Fail(HttpContext context, Refusal refusal)
    {
        if (context.Response.HasStarted)
        {
            context.Abort();
        }
        else
        {
            await context.SendRefusal(refusal);
        }
    }

    private Refusal Describe(Exception fault, Wording wording, CancellationToken token)
    {
        switch (fault)
        {
            case InputException input:
                return new Refusal(StatusCodes.Status400BadRequest, wording.Describe(input), input.Setting);
            case RequestException:
                return new Refusal(StatusCodes.Status400BadRequest, fault.Message);
            case BadHttpRequestException { StatusCode: StatusCodes.Status413PayloadTooLarge }:
                return TooLarge();
            case BadHttpRequestException bad:
                return new Refusal(bad.StatusCode, bad.Message);
            case OutOfMemoryException or IOException:
            case OperationCanceledException when token.IsCancellationRequested:
                return Stopped();
            default:
                log($"A request failed through a fault in Turnwise itself. ({fault.GetType().Name}: {fault.Message})");
                return OwnFault();
        }
    }

    private Refusal Busy() =>
        new(
            StatusCodes.Status429TooManyRequests,
            $"The server is busy with {DisplayText.Count(options.MaxSolves, "solve")}, which is its limit. "
                + "Try again shortly."
        );

    private Refusal TooLarge() =>
        new(
            StatusCodes.Status413PayloadTooLarge,
            $"The request is larger than {options.MaxBodyMegabytes} MB, which is this server's limit. "
                + "Use the command line, or raise --max-body."
        );

    private static Refusal Stopped() =>
        new(
            StatusCodes.Status503ServiceUnavailable,
            "The work was stopped: it took more time or memory than this server allows."
        );

    private static Refusal OwnFault() =>
        new(
            StatusCodes.Status500InternalServerError,
            "A fault in Turnwise itself stopped the work. Please report it with the request."
        );
}
