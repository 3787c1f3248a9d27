using Turnwise.Planning.Reading;
using Turnwise.Planning.UseCases;

namespace Turnwise.Web.Hosting;

/// <summary>An HTTP request that the <see cref="SolveLimiter"/> has let in, with its body read.</summary>
internal sealed class SolveCall(
    ReadOnlyMemory<byte> body,
    HttpResponse response,
    int maxSeconds,
    CancellationToken token
)
{
    public ReadOnlyMemory<byte> Body => body;

    public CancellationToken Token => token;

    /// <summary>A planner that keeps to the server's cap on time, and stops when the caller leaves.</summary>
    public Planner PlannerFor(Request request) => new(request, OptionsFor(request), token: token);

    /// <summary>The request's options, within the server's cap on time.</summary>
    public SolveOptions OptionsFor(Request request) => SearchOptions.Capped(request, maxSeconds);

    public Stream Respond(string contentType)
    {
        response.ContentType = contentType;
        return response.Body;
    }
}
