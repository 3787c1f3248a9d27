using System.Net;
using static Turnwise.Formats.Output.DisplayText;

namespace Turnwise.Web.Hosting;

/// <summary>Keeps other sites out, since any page in the user's browser can send requests to a local server.</summary>
internal sealed class OriginFilter(ServerOptions options)
{
    private const string ContentSecurityPolicy =
        "default-src 'none'; script-src 'self'; style-src 'self'; img-src 'self'; connect-src 'self'; "
        + "base-uri 'none'; form-action 'none'; frame-ancestors 'none'";

    public Task Invoke(HttpContext context, RequestDelegate next)
    {
        IHeaderDictionary headers = context.Response.Headers;
        headers.ContentSecurityPolicy = ContentSecurityPolicy;
        headers.XContentTypeOptions = "nosniff";
        headers.CacheControl = "no-cache";
        headers["Referrer-Policy"] = "same-origin";

        return WhyForeign(context.Request) is { } reason
            ? context.SendRefusal(new Refusal(StatusCodes.Status403Forbidden, reason))
            : next(context);
    }

    private string? WhyForeign(HttpRequest request)
    {
        if (!IsOwnName(request.Host.Host))
        {
            return $"This server does not answer to the name {Quote(request.Host.Host)}. "
                + "Behind a proxy, start it with --allow-host.";
        }

        string? origin = request.Headers.Origin;
        if (origin is not null && !IsOwnOrigin(origin, request.Host))
        {
            return $"Requests from {Quote(origin)} are not allowed.";
        }

        return null;
    }

    private bool IsOwnName(string name)
    {
        if (name.Equals("localhost", StringComparison.OrdinalIgnoreCase) || IsAllowedName(name))
        {
            return true;
        }

        // A name can be pointed at this computer by its owner; an address cannot.
        bool listensToOthers = !IPAddress.IsLoopback(options.Address);
        return IPAddress.TryParse(name, out IPAddress? address) && (IPAddress.IsLoopback(address) || listensToOthers);
    }

    private bool IsOwnOrigin(string origin, HostString host)
    {
        if (!Uri.TryCreate(origin, UriKind.Absolute, out Uri? site))
        {
            return false;
        }

        return IsAllowedName(site.Host) || site.Authority.Equals(host.Value, StringComparison.OrdinalIgnoreCase);
    }

    private bool IsAllowedName(string name) =>
        options.AllowedHosts.Any(allowed =>
            new HostString(allowed).Host.Equals(name, StringComparison.OrdinalIgnoreCase)
        );
}
