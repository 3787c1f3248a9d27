using System.Net;
using System.Text.Json.Nodes;
using Microsoft.AspNetCore.WebUtilities;
using Turnwise.Messages;

namespace Turnwise.Web;

/// <summary>Keeps other sites out, since any page in the user's browser can send requests to a local server. Every error leaves as problem details.</summary>
internal sealed class Guard(ServerOptions options)
{
    private const string Policy =
        "default-src 'none'; script-src 'self'; style-src 'self'; img-src 'self'; connect-src 'self'; base-uri 'none'; form-action 'none'; frame-ancestors 'none'";

    public static Task Refuse(HttpContext context, int status, string detail, string? setting = null)
    {
        var problem = new JsonObject
        {
            ["type"] = "about:blank",
            ["title"] = ReasonPhrases.GetReasonPhrase(status),
            ["status"] = status,
            ["detail"] = detail,
        };
        if (setting is not null)
        {
            problem["setting"] = setting;
        }

        (context.Response.StatusCode, context.Response.ContentType) = (status, "application/problem+json");
        return context.Response.WriteAsync(problem.ToJsonString());
    }

    public async Task Check(HttpContext context, RequestDelegate next)
    {
        IHeaderDictionary headers = context.Response.Headers;
        (headers.ContentSecurityPolicy, headers.XContentTypeOptions, headers.CacheControl, headers["Referrer-Policy"]) =
            (Policy, "nosniff", "no-cache", "same-origin");
        HostString host = context.Request.Host;
        string? origin = context.Request.Headers.Origin;
        if (!IsOwn(host.Host))
        {
            await Refuse(
                context,
                StatusCodes.Status403Forbidden,
                $"This server does not answer to the name {Phrases.Quote(host.Host)}. Behind a proxy, start it with --allow-host."
            );
        }
        else if (
            origin is not null
            && !(
                Uri.TryCreate(origin, UriKind.Absolute, out Uri? from)
                && (IsAllowed(from.Host) || from.Authority.Equals(host.Value, StringComparison.OrdinalIgnoreCase))
            )
        )
        {
            await Refuse(
                context,
                StatusCodes.Status403Forbidden,
                $"Requests from {Phrases.Quote(origin)} are not allowed."
            );
        }
        else
        {
            await next(context);
            if (
                !context.Response.HasStarted
                && context.Response.StatusCode is StatusCodes.Status404NotFound or StatusCodes.Status405MethodNotAllowed
            )
            {
                await Refuse(context, context.Response.StatusCode, "The routes are listed at /openapi/v1.json.");
            }
        }
    }

    private bool IsAllowed(string name) =>
        options.AllowedHosts.Any(allowed =>
            new HostString(allowed).Host.Equals(name, StringComparison.OrdinalIgnoreCase)
        );

    // A name can be pointed at this computer by its owner; an address cannot.
    private bool IsOwn(string name) =>
        name.Equals("localhost", StringComparison.OrdinalIgnoreCase)
        || IsAllowed(name)
        || (
            IPAddress.TryParse(name, out IPAddress? address)
            && (IPAddress.IsLoopback(address) || !IPAddress.IsLoopback(options.Address))
        );
}
