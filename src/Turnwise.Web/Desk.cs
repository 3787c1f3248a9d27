using Turnwise.Formats;
using Turnwise.Messages;
using Turnwise.Planning.Settings;

namespace Turnwise.Web;

/// <summary>One request's turn at the solver.</summary>
internal sealed record Turn(
    ReadOnlyMemory<byte> Body,
    HttpContext Context,
    ServerOptions Server,
    CancellationToken Token
)
{
    public SolveOptions Options(SettingValues settings) =>
        SolveOptionsBuilder.Build(settings) with
        {
            MaxSeconds = Server.MaxSeconds,
        };

    public Stream Respond(string contentType)
    {
        Context.Response.ContentType = contentType;
        return Context.Response.Body;
    }
}

/// <summary>Runs the work of requests within the caps on number, size and time, and stops it when its caller leaves.</summary>
internal sealed class Desk(ServerOptions options, Action<string> log, CancellationToken stopping) : IDisposable
{
    // A solve ends by its own time limit. This much more is for reading, writing and the searches that add context.
    private const int GraceSeconds = 30;

    private readonly SemaphoreSlim _turns = new(options.MaxSolves);

    public int Busy => options.MaxSolves - _turns.CurrentCount;

    public RequestDelegate Serve(Action<Turn> work) =>
        async context =>
        {
            if (!await _turns.WaitAsync(options.Patience, CancellationToken.None))
            {
                context.Response.Headers.RetryAfter = "5";
                await Guard.Refuse(
                    context,
                    StatusCodes.Status429TooManyRequests,
                    $"The server is busy with {Phrases.Count(options.MaxSolves, "solve")}, which is its limit. Try again shortly."
                );
                return;
            }

            using var cancellation = CancellationTokenSource.CreateLinkedTokenSource(context.RequestAborted, stopping);
            try
            {
                cancellation.CancelAfter(TimeSpan.FromSeconds(options.MaxSeconds + GraceSeconds));
                var body = new MemoryStream();
                await context.Request.Body.CopyToAsync(body, cancellation.Token);

                // A thread of its own, so that long solves never starve the pool that answers the other requests.
                var turn = new Turn(
                    body.GetBuffer().AsMemory(0, (int)body.Length),
                    context,
                    options,
                    cancellation.Token
                );
                await Task.Factory.StartNew(
                    () => work(turn),
                    cancellation.Token,
                    TaskCreationOptions.LongRunning,
                    TaskScheduler.Default
                );
            }
            catch (Exception fault)
            {
                (int status, string detail) = Describe(fault, cancellation.IsCancellationRequested);
                if (context.Response.HasStarted)
                {
                    context.Abort();
                    return;
                }

                await Guard.Refuse(context, status, detail, (fault as InputException)?.Setting);
            }
            finally
            {
                _turns.Release();
            }
        };

    public void Dispose() => _turns.Dispose();

    private (int Status, string Detail) Describe(Exception fault, bool cancelled)
    {
        switch (fault)
        {
            case InputException:
                return (StatusCodes.Status400BadRequest, fault.Message);
            case BadHttpRequestException { StatusCode: StatusCodes.Status413PayloadTooLarge }:
                return (
                    StatusCodes.Status413PayloadTooLarge,
                    $"The request is larger than {options.MaxBodyBytes >> 20} MB, which is this server's limit. Use the command line, or raise --max-body."
                );
            case BadHttpRequestException bad:
                return (bad.StatusCode, bad.Message);
            case OutOfMemoryException or IOException:
            case OperationCanceledException when cancelled:
                return (
                    StatusCodes.Status503ServiceUnavailable,
                    "The work was stopped: it took more time or memory than this server allows."
                );
            default:
                log($"A request failed through a fault in Turnwise itself. ({fault.GetType().Name}: {fault.Message})");
                return (
                    StatusCodes.Status500InternalServerError,
                    "A fault in Turnwise itself stopped the work. Please report it with the request."
                );
        }
    }
}
